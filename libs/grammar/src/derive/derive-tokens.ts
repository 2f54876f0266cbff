import type { CharRange, Name, Regex, TokenBlock, TokenPattern, TokenRole, TokenRule } from '../model';
import { LAST_UNIT } from '../reader/read-character-list';
import { valueOfString } from '../reader/read-string';
import type { Group } from '../syntax/tree';
import { Parts } from './parts';

export function deriveTokenBlock({ children, start, brokenAt }: Group): TokenBlock {
  const parts = new Parts(children, brokenAt);
  const states = parts.atGroup('states') ? statesOf(parts.enter()) : [];
  const role = parts.takeLeaf().text as TokenRole;
  const ignoreCase = parts.at('[');
  while (!parts.accept(':')) parts.advance();
  const headEnd = parts.end;
  const rules = parts.next ? rulesOf(parts.enter()) : [];
  return { type: 'tokens', role, states, ignoreCase, rules, start, end: brokenAt ? headEnd : parts.end };
}

function statesOf(parts: Parts): TokenBlock['states'] {
  if (parts.at('*')) return 'all';
  const states: Name[] = [];
  do states.push(parts.takeName());
  while (parts.accept(','));
  return states;
}

function rulesOf(parts: Parts): TokenRule[] {
  const rules: TokenRule[] = [];
  for (; parts.next; parts.accept('|')) {
    const pattern = derivePattern(parts);
    const action = parts.atGroup('code') ? parts.takeCode() : undefined;
    const nextState = parts.accept(':') ? parts.takeName() : undefined;
    rules.push({ pattern, action, nextState, start: pattern.start, end: parts.end });
  }
  return rules;
}

export function derivePattern(outer: Parts): TokenPattern {
  if (outer.atLeaf('string')) {
    const regex = unitOf(outer);
    return { type: 'definition', isPrivate: false, regex, start: regex.start, end: regex.end };
  }
  const { children, start, end } = outer.takeGroup();
  const parts = new Parts(children);
  const isPrivate = parts.accept('#');
  const label = parts.atLeaf('token') ? parts.takeName() : undefined;
  if (label && !parts.accept(':'))
    return label.text === 'EOF'
      ? { type: 'eof', start, end }
      : { type: 'reference', name: label, start, end };
  return { type: 'definition', label, isPrivate, regex: regexOf(parts), start, end };
}

function regexOf(parts: Parts): Regex {
  const { start } = parts;
  const choices = [sequenceOf(parts)];
  while (parts.accept('|')) choices.push(sequenceOf(parts));
  return choices.length === 1 ? choices[0] : { type: 'choice', parts: choices, start, end: parts.end };
}

function sequenceOf(parts: Parts): Regex {
  const { start } = parts;
  const units = [unitOf(parts)];
  while (parts.next && !parts.at('|')) units.push(unitOf(parts));
  return units.length === 1 ? units[0] : { type: 'sequence', parts: units, start, end: parts.end };
}

function unitOf(parts: Parts): Regex {
  const { start } = parts;
  if (parts.atLeaf('string'))
    return { type: 'string', text: valueOfString(parts.takeLeaf().text), start, end: parts.end };
  if (parts.atGroup('pattern'))
    return { type: 'reference', name: parts.enter().takeName(), start, end: parts.end };
  if (!parts.atGroup('regex')) {
    const negated = parts.accept('~');
    return { type: 'characters', negated, ranges: rangesOf(parts.enter()), start, end: parts.end };
  }
  const body = regexOf(parts.enter());
  const counts = countsOf(parts);
  return counts ? { type: 'repeat', body, min: counts[0], max: counts[1], start, end: parts.end } : body;
}

/** The reader has reported a string that is not one UTF-16 unit, and a range that ends before it starts. */
function rangesOf(parts: Parts): CharRange[] {
  const takeUnit = (): number =>
    Math.min(valueOfString(parts.takeLeaf().text).codePointAt(0) ?? 0, LAST_UNIT);
  const ranges: CharRange[] = [];
  for (; parts.next; parts.accept(',')) {
    const low = takeUnit();
    ranges.push([low, parts.accept('-') ? Math.max(low, takeUnit()) : low]);
  }
  return ranges;
}

function countsOf(outer: Parts): [min: number, max: number] | undefined {
  if (outer.accept('*')) return [0, Infinity];
  if (outer.accept('+')) return [1, Infinity];
  if (outer.accept('?')) return [0, 1];
  if (!outer.atGroup('count')) return undefined;
  const parts = outer.enter();
  const min = Number(parts.takeLeaf().text);
  if (!parts.accept(',')) return [min, min];
  // JavaCC takes {3,2} as {3}.
  return [min, parts.next ? Math.max(min, Number(parts.takeLeaf().text)) : Infinity];
}
