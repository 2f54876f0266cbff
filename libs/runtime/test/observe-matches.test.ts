import { expect, it } from 'vitest';
import { observeMatches } from '../src/observe-matches';
import { thrownBy, tokenManagerOf, tokensOf } from './lexicons';

const Tags = tokenManagerOf({
  SPACE: { pattern: ' ', role: 'SKIP' },
  ID: { pattern: 'xx*' },
  OPEN: { pattern: '<', role: 'MORE', to: 'TAG' },
  INSIDE: { pattern: 'x', role: 'MORE', state: 'TAG' },
  TAG: { pattern: '>', state: 'TAG', to: 'DEFAULT' },
});

function observed(text: string) {
  const manager = new Tags(text);
  const seen: string[] = [];
  observeMatches(manager, (kind, length) =>
    seen.push(
      `${Tags.names[kind] ?? kind} "${manager.input_stream.getSuffix(length)}" in ${manager.curLexState}`,
    ),
  );
  return { manager, seen };
}

// The second run finds the automaton's states built, and so takes the tight loop.
it.each([1, 2])('an observer is told of each match before its rule takes effect, in run %i', () => {
  const { manager, seen } = observed('xx  <xx> x');
  expect(tokensOf(manager).map(({ image }) => image)).toEqual(['xx', '<xx>', 'x', '']);
  expect(seen).toEqual([
    'ID "xx" in 0',
    'SPACE " " in 0',
    'SPACE " " in 0',
    'OPEN "<" in 0',
    'INSIDE "x" in 1',
    'INSIDE "x" in 1',
    'TAG ">" in 1',
    'SPACE " " in 0',
    'ID "x" in 0',
    'EOF "" in 0',
  ]);
});

it('it is told of the text that was tried in vain', () => {
  const { manager, seen } = observed('x?');
  thrownBy(() => tokensOf(manager));
  expect(seen).toEqual(['ID "x" in 0', '-1 "?" in 0']);
});

it('observers are told in the order in which they were added, and stay after ReInit', () => {
  const { manager, seen } = observed('');
  observeMatches(manager, (kind) => seen.push(`then ${kind}`));
  manager.ReInit('x');
  manager.getNextToken();
  expect(seen).toEqual(['ID "x" in 0', 'then 2']);
});
