import { Automaton, prospectsOf } from '@jjlab/runtime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { charSetOf, complement, partition, withOtherCases } from '../../src/tokens/char-set';
import { TokenMatcher } from '../../src/tokens/token-matcher';
import { asciiString, describeKind, imageOf, nameOf } from '../../src/tokens/token-table';
import { textOfRegex } from '../../src/tokens/token-texts';
import { withClass } from '../cases';
import { checkText } from './sections';

function lexerOf(text: string) {
  const { automaton, syntax } = checkText(withClass(text)).checked!;
  return { automaton, tokens: syntax.tokens, matcher: TokenMatcher.of(syntax.tokens, automaton) };
}

/** One regular expression, in JavaCC's syntax and in JavaScript's. */
const { regex } = fc.letrec<{ regex: [string, string] }>((tie) => ({
  regex: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(['"a"', 'a'], ['"bc"', 'bc'], ['["a"-"b"]', '[a-b]'], ['~["a"]', '[^a]'], ['~[]', '[^]']),
    fc.tuple(tie('regex'), tie('regex')).map(([a, b]) => [`${a[0]} ${b[0]}`, a[1] + b[1]]),
    fc.tuple(tie('regex'), tie('regex')).map(([a, b]) => [`(${a[0]} | ${b[0]})`, `(${a[1]}|${b[1]})`]),
    fc
      .tuple(tie('regex'), fc.constantFrom('*', '+', '?', '{2}', '{0,2}', '{1,3}'))
      .map(([body, count]) => [`(${body[0]})${count}`, `(${body[1]})${count}`]),
  ),
}));
const blockOf = (rules: string[][]) =>
  `TOKEN : { ${rules.map(([it], i) => `<T${i}: (${it})+>`).join(' | ')} }`;
const whole = ([, source]: string[], flags = '') => new RegExp(`^(${source})+$`, flags);

describe('the automaton', () => {
  it('takes the longest match, and of those the first rule, as RegExp finds them', () => {
    const rules = fc.array(regex, { minLength: 1, maxLength: 3 });
    const inputs = fc.array(fc.string({ unit: fc.constantFrom(...'abcAB'), maxLength: 5 }), {
      minLength: 10,
    });
    const property = fc.property(rules, inputs, fc.boolean(), (rules, inputs, ignoresCase) => {
      const { matcher } = lexerOf(`options { IGNORE_CASE = ${ignoresCase}; }\n${blockOf(rules)}`);
      for (const input of inputs) {
        let longest = { kind: 0, length: 0 };
        for (let length = 0; length <= input.length; length++) {
          const kind =
            1 + rules.findIndex((it) => whole(it, ignoresCase ? 'i' : '').test(input.slice(0, length)));
          if (kind > 0) longest = { kind, length };
        }
        expect(matcher.match(input, 'DEFAULT'), input).toEqual(longest);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it('matches the text that is made up for a token', () => {
    const property = fc.property(regex, fc.nat(), (rule, pick) => {
      const { tokens } = lexerOf(blockOf([rule]));
      const text = textOfRegex(tokens.kinds[1].regex!, tokens, {
        part: (count) => pick % count,
        turns: (min, max) => Math.min(max, min + (pick % 2)),
        character: (plain) => plain[pick % plain.length],
      });
      expect(text).toMatch(whole(rule));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('keeps states apart, writes references out, and gives a private token no match of its own', () => {
    const { matcher } = lexerOf(
      'TOKEN : { <#D: ["0"-"9"]> | <PAIR: <D> <D>> } <S> TOKEN [IGNORE_CASE] : { "k" }',
    );
    const kindsIn = (state: string) => ['1', '12', '123', 'K'].map((it) => matcher.kindOf(it, state));
    expect([kindsIn('DEFAULT'), kindsIn('S')]).toEqual([
      [0, 2, 0, 0],
      [0, 0, 0, 3],
    ]);
  });

  it('gives a shortest text for each token that can win', () => {
    const { matcher } = lexerOf('TOKEN : { "a" | <AS: ("a")+> | <LOST: "a" "a"> | <OTHER: ["x"-"z"] "!"> }');
    expect(matcher.winnersIn('DEFAULT')).toEqual({
      isComplete: true,
      texts: new Map([
        [1, 'a'],
        [2, 'aa'],
        [4, 'x!'],
      ]),
    });
  });

  it('says so when there are too many states to walk', () => {
    const { matcher } = lexerOf('TOKEN : { <A: (["a","b"])* "a" (["a","b"]){24}> }');
    expect(matcher.winnersIn('DEFAULT').isComplete).toBe(false);
  });

  it("lays out each rule's nodes so that the runtime can tell whose they are", () => {
    const { automaton } = lexerOf('TOKEN : { "ab" | <AS: ("a")+> }');
    expect([...prospectsOf(new Automaton(automaton), 0, 'ab', 0)].at(1)).toEqual({
      length: 1,
      matched: [2],
      possible: [1, 2],
    });
  });
});

describe('sets of characters', () => {
  it('merges ranges that touch or overlap', () => {
    expect(
      charSetOf([
        [7, 9],
        [1, 2],
        [3, 4],
        [8, 8],
        [11, 12],
      ]),
    ).toEqual([
      [1, 4],
      [7, 9],
      [11, 12],
    ]);
  });

  it.each([
    [[], [[0, 0xffff]]],
    [[[0, 4]], [[5, 0xffff]]],
    [
      [
        [2, 3],
        [9, 0xffff],
      ],
      [
        [0, 1],
        [4, 8],
      ],
    ],
  ])('%j and %j are complements', (set, rest) => {
    expect([complement(set), complement(rest)]).toEqual([rest, set]);
  });

  it.each([
    ['a letter', 'aa', 'AA aa'],
    ['a range', 'bd', 'BD bd'],
    ['a letter whose other case is two', 'ßß', 'ßß'],
    ['the Kelvin sign alone', '\u212a\u212a', 'kk \u212a\u212a'],
    ['the Kelvin sign in a range', '\u2129\u212a', '\u2129\u212a'],
  ])('adds the other case of %s', (_, ends, all) => {
    const set = charSetOf(withOtherCases([[ends.charCodeAt(0), ends.charCodeAt(1)]]));
    expect(set.map((range) => String.fromCharCode(...range)).join(' ')).toBe(all);
  });

  it('puts characters that no set tells apart into one class', () => {
    expect(
      partition([
        [
          [10, 19],
          [30, 39],
        ],
        [[15, 19]],
      ]),
    ).toEqual({
      runs: [10, 1, 5, 2, 5, 3, 10, 1, 10, 2, 0x10000 - 40, 1],
      members: [[2, 3], [3]],
    });
  });
});

it('names a token for a result, for a message and for tokenImage', () => {
  const { tokens } = lexerOf(`TOKEN : { <IF: "if"> | "é'\\n" | <ID: ["a"]> | <["b"]> }`);
  expect(tokens.kinds.map((it) => [nameOf(it), describeKind(it), imageOf(it)])).toEqual([
    ['EOF', '<EOF>', '<EOF>'],
    ['IF', '"if"', '"if"'],
    [`"é'\\n"`, `"é'\\n"`, `"\\u00e9\\'\\n"`],
    ['ID', '<ID>', '<ID>'],
    ['<token of kind 4>', '<token of kind 4>', '<token of kind 4>'],
  ]);
  expect(asciiString('\u2028😀')).toBe('"\\u2028\\ud83d\\ude00"');
});
