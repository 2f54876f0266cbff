import { compileGrammar } from '@jjlab/engine';
import { applyEdits } from '@jjlab/grammar';
import { describe, expect, test } from 'vitest';
import { examineGrammar, fixGrammar, IN_THIS_REALM } from '../src';
import { timeGuard } from '../src/node';
import { grammarOf } from './subjects';

const ID = 'TOKEN : { <ID: (["a"-"z"])+> }';
const examine = (grammar: string, options = {}) =>
  examineGrammar({ grammar }, { code: { ...IN_THIS_REALM, isJavaOnly: true }, ...options });
const guarded = (judge) => ({ follow: (request) => timeGuard(1000)(() => judge.follow(request)) });
const codesOf = async (rules: string) => (await examine(grammarOf(rules))).map(({ code }) => code);

async function accepts(grammar: string, input: string, start?: string) {
  const { ok, unread } = (await compileGrammar({ grammar })).runner!.parse(input, start);
  return ok && !unread;
}

async function fixed(rules: string) {
  const { text } = await fixGrammar({ grammar: grammarOf(rules) });
  return text.slice(grammarOf('').length - 1, -1);
}

describe('a problem comes with an input that fails, and a fix after which it parses', () => {
  test.each([
    [
      'hidden-conflict',
      'new int [ 0 ]',
      'Add LOOKAHEAD(2)',
      `void S() : {} { "new" T() "[" "0" "]" <EOF> } void T() : {} { "int" Q() } void Q() : {} { "[" "]" Q() | {} }`,
    ],
    [
      'dead-alternative',
      'commit and no chain',
      'Add LOOKAHEAD(2)',
      `void S() : {} { "commit" [ "and" "chain" | "and" "no" "chain" ] <EOF> }`,
    ],
    [
      'lookahead-cut-short',
      'b b',
      'Change it to LOOKAHEAD(3)',
      `void S() : {} { (LOOKAHEAD(2) ("f" | {}) "b" "d" | "b" "b") <EOF> }`,
    ],
    [
      'lookahead-too-short',
      'a b c e',
      'Change it to LOOKAHEAD(4)',
      `void S() : {} { (LOOKAHEAD(2) "a" "b" "c" "d" | "a" "b" "c" "e") <EOF> }`,
    ],
    [
      'lookahead-too-short',
      'a b d',
      'Change it to LOOKAHEAD(3)',
      `void S() : {} { (LOOKAHEAD("a" "b") "a" "b" "c" | "a" "b" "d") <EOF> }`,
    ],
    [
      'choice-conflict',
      'a ( )',
      'Add LOOKAHEAD(N() "=")',
      `void S() : {} { (N() "=" N() | N() "(" ")") <EOF> } void N() : {} { "a" ("." "a")* }`,
    ],
    ['choice-conflict', 'a b', 'Add LOOKAHEAD("a" "a")', `void S() : {} { ("a")* "a" "b" <EOF> }`],
    [
      'choice-conflict',
      'a ( )',
      'Move 2 later alternatives before this one, with LOOKAHEAD(2)',
      `${ID} void S() : {} { (<ID> | <ID> "(" ")" | <ID> "[" "]") <EOF> }`,
    ],
    [
      'choice-conflict',
      'a b',
      'Add LOOKAHEAD("a" "a"), and settle the other conflict on the way',
      `void S() : {} { ("a")* "a" ("b")* "b" <EOF> }`,
    ],
    [
      'choice-conflict',
      "'' )",
      'Add LOOKAHEAD(2)',
      `MORE : { "'" : IN } <IN> TOKEN : { <TEXT: "'"> : DEFAULT } void S() : {} { (<TEXT> "(" | <TEXT> ")") <EOF> }`,
    ],
    ['unreachable-alternative', 'k', 'Move it to the end', `void S() : {} { ({} | "k") <EOF> }`],
    [
      'unmatchable-token',
      'if a',
      'Declare "if" before <ID>',
      `${ID} TOKEN : { <IF: "if"> } void S() : {} { <IF> <ID> <EOF> }`,
    ],
    [
      'unmatchable-token',
      'do a',
      'Declare <KEY> before <ID>',
      `${ID} TOKEN : { <KEY: "do" | "od"> } void S() : {} { <KEY> <ID> <EOF> }`,
    ],
  ])('%s on %s', async (code, input, title, rules) => {
    const grammar = grammarOf(rules);
    const { example, fixes } = (await examine(grammar)).find((it) => it.code === code)!;
    expect([example?.input, fixes?.[0].title]).toEqual([input, title]);
    expect(await accepts(grammar, input)).toBe(false);
    expect(await accepts(applyEdits(grammar, fixes![0].edits), input)).toBe(true);
  });

  test('also where the LOOKAHEAD option keeps JavaCC from looking', async () => {
    const grammar = grammarOf(`void S() : {} { ("a" "b" "c" | "a" "b" "d") <EOF> }`, {
      options: 'LOOKAHEAD = 2;',
    });
    expect(await examine(grammar)).toMatchObject([{ code: 'hidden-conflict', example: { input: 'a b d' } }]);
  });
});

test('a conflict that only an unmatchable token has is harmless', async () => {
  const found = await examine(grammarOf(`${ID} void S() : {} { ("if" "(" | "if" "[" | <ID>) <EOF> }`));
  expect(found.find(({ code }) => code === 'choice-conflict')).toMatchObject({ outcome: 'harmless' });
});

test('a LOOKAHEAD that chooses one of two readings, or has a condition, is left alone', async () => {
  expect(
    await codesOf(`void S() : {} { T() <EOF> } void T() : {} { "if" T() [LOOKAHEAD(1) "else" T()] | "s" }`),
  ).toEqual([]);
  expect(await codesOf(`void S() : {} { (LOOKAHEAD({ true }) "a" "b" | "a" "c") <EOF> }`)).toEqual([]);
});

describe("the grammar's own code", () => {
  const CONFLICT = `void S() : {} { { ACTION } ("a" "b" | "a" "c") <EOF> }`;

  test('does not run in TypeScript unless that is allowed', async () => {
    const rules = CONFLICT.replace('ACTION', '(globalThis as any).hasRun = true;');
    const grammar = `options { OUTPUT_LANGUAGE = "typescript"; } PARSER_BEGIN(P) PARSER_END(P) ${rules}`;
    expect((await examine(grammar))[0]).toMatchObject({
      example: { input: 'ac' },
      message: expect.stringContaining('code was left out'),
    });
    expect(globalThis).not.toHaveProperty('hasRun');
    expect((await examine(grammar, { code: IN_THIS_REALM }))[0].message).not.toContain('left out');
    expect(globalThis).toHaveProperty('hasRun');
  });

  test.each(['for (int i = 0; i == 0;) {}', 'if (true) throw new Error();'])(
    'is left out after %s',
    async (action) => {
      const [found] = await examine(grammarOf(CONFLICT.replace('ACTION', action)), {
        code: { judgeOf: (parser) => guarded(IN_THIS_REALM.judgeOf(parser)!) },
      });
      expect(found).toMatchObject({
        example: { input: 'a c' },
        message: expect.stringContaining('code was left out'),
      });
    },
  );

  test('counts as a use of what it names', async () => {
    const rules = `TOKEN : { <T: "t"> | <U: "u"> { SwitchTo(X); } } <X> SKIP : { "x" }
      void S() : {} { <U> { if (token.kind == T) Other(); } <EOF> } void Other() : {} { <U> }`;
    expect(await codesOf(rules)).toEqual([]);
    const grammar = `options { OUTPUT_LANGUAGE = "typescript"; } PARSER_BEGIN(P) PARSER_END(P)
      void S() : {} { { console.log(\`\${this.Other()}\`); } <EOF> } void Other() : {} { "a" }`;
    expect(await examine(grammar)).toEqual([]);
  });
});

test('a comment silences a code on one line or everywhere, but never an error', async () => {
  const rules = `TOKEN : { <A: "u"> // jjlab-ignore unused-token reserved for later
    | <B: "v"> }
    void S() : {} {
      // jjlab-ignore choice-conflict
      /* more words */
      ("a" "b" | "a" "c")
      ["x"] ["x"] <EOF> }`;
  expect((await examine(grammarOf(rules))).map(({ code, line }) => `${code} ${line}`)).toEqual([
    'unused-token 5',
    'choice-conflict 10',
  ]);
  expect(await codesOf(`${rules} /* jjlab-ignore-all unused-token, choice-conflict */`)).toEqual([]);
  expect(await codesOf(`void S() : {} { T() } // jjlab-ignore undefined-production`)).toEqual([
    'undefined-production',
  ]);
});

test('a comment holds for the production that follows it, and for what its bracket closes', async () => {
  const rules = `TOKEN : {\n<A: "u">\n} // jjlab-ignore unused-token
    // jjlab-ignore choice-conflict
    void S() : {}\n{\n("a" "b" | "a" "c") <EOF> }`;
  expect(await codesOf(rules)).toEqual([]);
});

test('many notes of one code become one', async () => {
  const found = await examine(grammarOf(`TOKEN : { "1" | "2" | "3" | "4" | "5" } void S() : {} { <EOF> }`));
  expect(found.map(({ code, related }) => [code, related?.length])).toEqual([['unused-token', 4]]);
});

describe('safe fixes', () => {
  test.each([
    [
      `void E() : {} { E() "+" "1" /* sum */ | "1" | "2" }`,
      `void E() : {} { ( "1" | "2" ) ( "+" "1" /* sum */ )* }`,
    ],
    [
      `void S() : {} { A() "x" } void A() : {} {\n  {} // none\n| "a" // an a\n// the last\n| "b" // a b\n}`,
      `void S() : {} { A() "x" } void A() : {} {\n  "a" // an a\n// the last\n| "b" // a b\n| {} // none\n}`,
    ],
    [
      `${ID} void S() : {} { (\n  <ID> // name\n// with arguments\n| <ID> "(" // call\n) <EOF> }`,
      `${ID} void S() : {} { (\n  // with arguments\n  LOOKAHEAD(2) <ID> "(" // call\n| <ID> // name\n) <EOF> }`,
    ],
    [
      `// names\n${ID}\n/** Keywords */\nTOKEN : { /* w */ <IF: "if"> }\nvoid S() : {} { <IF> <ID> }`,
      `/** Keywords */\nTOKEN : { /* w */ <IF: "if"> }\n// names\n${ID}\nvoid S() : {} { <IF> <ID> }`,
    ],
    [
      `TOKEN : {\n  // names\n  <ID: (["a"-"z"])+> |\n  <IF: "if"> // keyword\n}\nvoid S() : {} { <IF> <ID> }`,
      `TOKEN : {\n  <IF: "if"> | // keyword\n  // names\n  <ID: (["a"-"z"])+>\n}\nvoid S() : {} { <IF> <ID> }`,
    ],
    [
      `void S() : {} { A() "x" <EOF> } void A() : {} { ["m"] | "a" | ["n"] }`,
      `void S() : {} { A() "x" <EOF> } void A() : {} { LOOKAHEAD(["m"] "x") ["m"] | "a" | ["n"] }`,
    ],
    [`void L() : {} { L() "x" | {} }`, `void L() : {} { ( "x" )* }`],
    [`TOKEN : { <A: ["\\u000A", "\\u000d"] "\\u005C"> }`, `TOKEN : { <A: ["\\n", "\\r"] "\\\\"> }`],
    [
      `TOKEN : { <A: ["a", "😀"-"🤯"]> }`,
      `TOKEN : { <A: (["a"] | "\\uD83D" ["\\uDE00"-"\\uDFFF"] | "\\uD83E" ["\\uDC00"-"\\uDD2F"])> }`,
    ],
    [
      `TOKEN : {\n  <ID: (["a"-"z"])+> // names\n| <IF: "if">\n| <DO: "do">\n}\nvoid S() : {} { <IF> <DO> <ID> "od" }`,
      `TOKEN : {\n  <IF: "if">\n| <DO: "do">\n| "od"\n| <ID: (["a"-"z"])+> // names\n}\nvoid S() : {} { <IF> <DO> <ID> "od" }`,
    ],
    [
      `${ID}\nTOKEN [IGNORE_CASE] : { <IF: "if"> }\nvoid S() : {} { <IF> <ID> }`,
      `TOKEN [IGNORE_CASE] : { <IF: "if"> }\n${ID}\nvoid S() : {} { <IF> <ID> }`,
    ],
  ])('%s', async (rules, expected) => expect(await fixed(rules)).toBe(expected));

  test.each([
    `int E() : { int n; } { n = E() "+" { return n + 1; } | "1" { return 1; } }`,
    `${ID} TOKEN : { <GOTO: "goto"> } void S() : {} { <ID> }`,
    `${ID} void S() : {} { ("GET" (<ID> | "all") | "SET" <ID>) <EOF> }`,
    `void E() : {} { "1" ("+" E() | "*" E())* }`,
    `void S() : {} { Lst() } void List() : {} { "a" }`,
    `TOKEN : { <A: "\\u005C\\u005C" "\\u005Cn"> }`,
  ])('leave %s alone', async (rules) => expect(await fixed(rules)).toBe(rules));

  test('give emoji their meaning', async () => {
    const { text } = await fixGrammar({ grammar: grammarOf(`void S() : {} { <E: (["😀"-"🤯"])+> <EOF> }`) });
    const verdicts = await Promise.all(['😀🙏🤯', '🗿', '🤰'].map((input) => accepts(text, input)));
    expect(verdicts).toEqual([true, false, false]);
  });
});

test.each([
  ['a chain of calls', 3000, (next) => `${next}()`],
  ['a doubling', 40, (next) => `${next}() ${next}()`],
])('%s that no input can be made of leaves the quick findings', async (_name, count, body) => {
  const chain = Array.from({ length: count }, (_, i) => `void P${i}() : {} { ${body(`P${i + 1}`)} }`);
  const rules = `void S() : {} { P0() ["x"] ["x" "y"] <EOF> } ${chain.join(' ')} void P${count}() : {} { "a" }`;
  const found = await examine(grammarOf(rules));
  expect(found.map(({ code, outcome }) => [code, outcome === 'harmless'])).toEqual([
    ['choice-conflict', false],
  ]);
});
