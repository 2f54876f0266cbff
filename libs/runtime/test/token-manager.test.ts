import { describe, expect, it } from 'vitest';
import { LimitError, SimpleCharStream, TokenMgrError } from '../src';
import { Letters, thrownBy, tokenManagerOf, tokensOf } from './lexicons';

const Code = tokenManagerOf({
  SPACE: { pattern: '[ \n\r]', role: 'SKIP' },
  IF: { pattern: 'if' },
  ID: { pattern: '[fix][fix]*' },
  DOT: { pattern: '.' },
  DOTS: { pattern: '...' },
  ARROW: { pattern: '-->' },
  NOTE: { pattern: '#[123]', role: 'SPECIAL' },
  OPEN: { pattern: '<', role: 'MORE', to: 'TAG' },
  INSIDE: { pattern: '[x\n]', role: 'MORE', state: 'TAG' },
  TAG: { pattern: '>', state: 'TAG', to: 'DEFAULT' },
});

/** A stream with only the methods of the interface, so that the token manager cannot read its text directly. */
function foreign(text: string) {
  const stream = new SimpleCharStream(text);
  const names =
    'beginToken readChar backup getImage getSuffix getBeginLine getBeginColumn getEndLine getEndColumn';
  return Object.fromEntries(names.split(' ').map((name) => [name, stream[name].bind(stream)]));
}

function inPieces(text: string) {
  const pieces = [...text];
  return { read: () => pieces.shift() ?? null };
}

describe.each([
  ['a string', (text: string) => text],
  ['a provider of single characters', inPieces],
  ["another's stream", foreign],
])('from %s', (_, open) => {
  const lex = (text: string) => tokensOf(new Code(open(text)));
  const show = (it) =>
    `${Code.names[it.kind]} ${it.image} ${it.beginLine}:${it.beginColumn}-${it.endLine}:${it.endColumn} @${it.beginOffset}`;

  it.each([
    [
      'the longest match wins, and then the first rule',
      'if iff',
      ['IF if 1:1-1:2 @0', 'ID iff 1:4-1:6 @3', 'EOF  1:6-1:6 @6'],
    ],
    [
      'a longer match that fails is given up',
      '..x',
      ['DOT . 1:1-1:1 @0', 'DOT . 1:2-1:2 @1', 'ID x 1:3-1:3 @2', 'EOF  1:3-1:3 @3'],
    ],
    [
      'each kind of line end counts once',
      'x\r\n\r.\n',
      ['ID x 1:1-1:1 @0', 'DOT . 3:1-3:1 @4', 'EOF  3:2-3:2 @6'],
    ],
    [
      'MORE gathers a token through another state',
      ' <x\nx>x',
      ['TAG <x\nx> 1:2-2:2 @1', 'ID x 2:3-2:3 @6', 'EOF  2:3-2:3 @7'],
    ],
  ])('%s', (_, text, tokens) => {
    // The second time, the automaton has its states and the quick loop takes the matches.
    expect([lex(text).map(show), lex(text).map(show)]).toEqual([tokens, tokens]);
  });

  it('chains special tokens both ways, but not to the token that follows', () => {
    const [word, end] = lex('#1 #2 x#3');
    const [second, first] = [word.specialToken, word.specialToken.specialToken];
    expect([first.image, first.specialToken, first.next, second.image, second.next]).toEqual([
      '#1',
      null,
      second,
      '#2',
      null,
    ]);
    expect([end.specialToken.image, end.specialToken.specialToken]).toEqual(['#3', null]);
  });

  it.each([
    ['x\n ?', 'No token matches "?"', 2, 2, 3],
    [' --x', 'No token matches "--x"', 1, 2, 1],
    ['x <x', 'The input ends inside the token that starts with "<x" in lexical state TAG', 1, 3, 2],
  ])('refuses %j', (text, reason, line, column, offset) => {
    const error = thrownBy(() => lex(text));
    expect(error).toBeInstanceOf(TokenMgrError);
    expect(error).toMatchObject({ reason, line, column, offset });
  });

  it('gives an action the text so far, and switches state after it', () => {
    const seen: unknown[] = [];
    const act = (manager, token) =>
      void seen.push([manager.image, manager.lengthOfMatch, manager.curLexState, token?.image]);
    const Acting = tokenManagerOf({
      SPACE: { pattern: ' ', role: 'SKIP', act },
      OPEN: { pattern: '<<', role: 'MORE', to: 'IN', act },
      QUIET: { pattern: 'x', role: 'MORE', state: 'IN' },
      CLOSE: { pattern: '>', state: 'IN', to: 'DEFAULT', act },
    });
    tokensOf(new Acting(open(' <<xx> ')));
    expect(seen).toEqual([
      [' ', 1, 0, undefined],
      ['<<', 2, 0, undefined],
      ['<<xx>', 1, 1, '<<xx>'],
      [' ', 1, 0, undefined],
    ]);
  });
});

it("lets a rule's own switch overrule that of its action", () => {
  const act = (manager) => manager.SwitchTo(1);
  const Switching = tokenManagerOf({
    A: { pattern: 'a', act },
    B: { pattern: 'b', state: 'B', to: 'DEFAULT', act },
  });
  const manager = new Switching('ab');
  expect([1, 2].map(() => (manager.getNextToken(), manager.curLexState))).toEqual([1, 0]);
});

it('starts in a given state, and refuses one that it lacks', () => {
  expect(new Code('>', 1).getNextToken().image).toBe('>');
  expect(() => new Code('').SwitchTo(2)).toThrow(TokenMgrError);
});

it('starts again in the default state after ReInit', () => {
  const manager = new Code('\n<x');
  thrownBy(() => manager.getNextToken());
  manager.ReInit('x');
  expect(manager.getNextToken()).toMatchObject({ kind: 3, image: 'x', beginLine: 1, beginOffset: 0 });
});

it('stops an empty match that would repeat for ever, but not one that leads on', () => {
  const Endless = tokenManagerOf({ AS: { pattern: 'a*' } });
  expect(thrownBy(() => tokensOf(new Endless('ab'))).reason).toBe(
    'Nothing matches here but AS, which is empty and would repeat for ever',
  );
  const Leading = tokenManagerOf({
    AS: { pattern: 'a*', to: 'B' },
    B: { pattern: 'b', state: 'B', to: 'DEFAULT' },
  });
  expect(tokensOf(new Leading('bb')).map((it) => it.kind)).toEqual([1, 2, 1, 2, 0]);
});

it('gives EOF 10,000 times for each input, and then stops the loop that asks', () => {
  const manager = new Letters('');
  for (const input of ['', ' ']) {
    manager.ReInit(input);
    expect(Array.from({ length: 10_000 }, () => manager.getNextToken().kind)).toEqual(Array(10_000).fill(0));
    expect(() => manager.getNextToken()).toThrow(LimitError);
  }
});
