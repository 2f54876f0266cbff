import type { Expansion, Grammar, Lookahead, Regex, Span } from './model';

const NO_PARTS: readonly Expansion[] = [];

/** The parts of an expansion that are parsed, which leaves out what its LOOKAHEAD scans. */
export function partsOf(expansion: Expansion): readonly Expansion[] {
  switch (expansion.type) {
    case 'sequence':
      return expansion.units;
    case 'choice':
      return expansion.alternatives;
    case 'repetition':
    case 'try':
    case 'node':
      return [expansion.body];
    default:
      return NO_PARTS;
  }
}

export function lookaheadOf(expansion: Expansion): Lookahead | undefined {
  return expansion.type === 'sequence' || expansion.type === 'guard' ? expansion.lookahead : undefined;
}

/** Visits an expansion and all that is written inside it, in file order. */
export function walk(
  expansion: Expansion,
  visit: (expansion: Expansion, inLookahead: boolean) => void,
  inLookahead = false,
): void {
  visit(expansion, inLookahead);
  const scanned = lookaheadOf(expansion)?.expansion;
  if (scanned) walk(scanned, visit, true);
  for (const part of partsOf(expansion)) walk(part, visit, inLookahead);
}

export function partsOfRegex(regex: Regex): readonly Regex[] {
  if (regex.type === 'repeat') return [regex.body];
  return regex.type === 'sequence' || regex.type === 'choice' ? regex.parts : [];
}

/** Where to report what concerns the parser as a whole. */
export function nameSpanOf({ parserName }: Grammar): Span {
  return { start: parserName?.start ?? 0, end: parserName?.end ?? 0 };
}
