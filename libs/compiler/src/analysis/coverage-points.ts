import { type Choice, type Expansion, type Production, type Repetition, walk } from '@jjlab/grammar';
import type { CoveragePoint } from '@jjlab/model';
import { describeKind, literalOf } from '../tokens/token-table';
import type { Syntax } from './syntax';

export type Decision = Choice | Repetition;

const OUTCOMES = {
  '?': ['option taken', 'option skipped'],
  '*': ['loop entered', 'loop skipped'],
  '+': ['loop repeated', 'loop not repeated'],
} as const;

/** Numbers the points. A choice has one for each alternative, and an option or a loop two: taken and not taken. */
export class CoveragePoints {
  readonly list: CoveragePoint[] = [];
  /** By kind. EOF and private tokens have none. */
  readonly ofKind = new Map<number, number>();
  private readonly firsts = new Map<Decision | Production, number>();
  private readonly decisions = new Map<number, Decision>();
  private readonly onlyScanned = new Set<Decision | Production>();

  constructor(syntax: Syntax) {
    for (const token of syntax.tokens.kinds) {
      if (!token.regex || !token.span || token.isPrivate) continue;
      const { start, end } = token.span;
      const isNameless = token.label === undefined && literalOf(token) === undefined;
      const label = isNameless
        ? syntax.grammar.text.slice(start, end).replace(/\s*[\r\n]\s*/g, ' ')
        : describeKind(token);
      this.ofKind.set(token.kind, this.list.push({ kind: 'token', label, start, end }) - 1);
    }
    const scanned = findOnlyScanned(syntax);
    for (const production of syntax.productions.values()) {
      const { text, start, end } = production.name;
      const add = (owner: Decision | Production, points: CoveragePoint[]): void => {
        this.firsts.set(owner, this.list.length);
        if (owner.type !== 'production') this.decisions.set(this.list.length, owner);
        if (scanned.has(production)) this.onlyScanned.add(owner);
        for (const point of points) this.list.push(point);
      };
      add(production, [{ kind: 'production', label: text, production: text, start, end }]);
      if (!production.expansion) continue;
      walk(production.expansion, (it, inLookahead) => {
        if (!inLookahead && isDecision(it)) add(it, pointsOf(it, text, this.list.length));
      });
    }
  }

  /** The index of its first point. What is written inside a LOOKAHEAD has none. */
  of(owner: Decision | Production): number {
    return this.firsts.get(owner) ?? -1;
  }

  decisionAt(point: number): Decision | undefined {
    return this.decisions.get(this.list[point]?.decision ?? -1);
  }

  /** Whether it belongs to a production that only LOOKAHEADs call. Scans count for those, and for no others. */
  isOnlyScanned(owner: Decision | Production): boolean {
    return this.onlyScanned.has(owner);
  }
}

export function isDecision(expansion: Expansion): expansion is Decision {
  return expansion.type === 'choice' || expansion.type === 'repetition';
}

function pointsOf(it: Decision, production: string, decision: number): CoveragePoint[] {
  if (it.type === 'choice') {
    return it.alternatives.map(({ start, end }, index) => ({
      kind: 'alternative',
      label: `${production}: alternative ${index + 1}`,
      decision,
      production,
      start,
      end,
    }));
  }
  return OUTCOMES[it.operator].map((outcome, index) => ({
    kind: it.operator === '?' ? 'option' : 'loop',
    label: `${production}: ${outcome}`,
    ...(index > 0 && { skips: true }),
    ...(it.operator === '+' && { isSecondTurn: true }),
    decision,
    production,
    start: it.start,
    end: it.end,
  }));
}

function findOnlyScanned(syntax: Syntax): Set<Production> {
  const callees = new Map([...syntax.productions.values()].map((it): [Production, Production[]] => [it, []]));
  const scanned = new Set<Production>();
  syntax.walkAll((expansion, caller, inLookahead) => {
    const callee = expansion.type === 'call' && syntax.calleeOf(expansion);
    if (callee && inLookahead) scanned.add(callee);
    else if (callee) callees.get(caller)?.push(callee);
  });
  for (const production of scanned) callees.get(production)?.forEach((it) => scanned.add(it));
  const [first] = callees.keys();
  const parsed = new Set([...callees.keys()].filter((it) => it === first || !scanned.has(it)));
  for (const production of parsed) callees.get(production)?.forEach((it) => parsed.add(it));
  return new Set([...scanned].filter((it) => !parsed.has(it)));
}
