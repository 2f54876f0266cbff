import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { proposeCases, sampleInputs } from '../src';
import { timeGuard } from '../src/node';
import { grammarOf, subjectOf } from './subjects';

const JSON_GRAMMAR = readFileSync(new URL('../../../grammars/json/Json.jj', import.meta.url), 'utf8');
const JAVA_GRAMMAR = '/usr/share/doc/javacc/examples/JavaGrammars/Java1.0.2.jj';

const STATES = grammarOf(`
  MORE : { "'" : QUOTED | "/*" : COMMENT }
  <QUOTED> TOKEN : { <TEXT: "'"> : DEFAULT }
  <COMMENT> SPECIAL_TOKEN : { <REMARK: "*/"> : DEFAULT }
  <QUOTED, COMMENT> MORE : { <~[]> }
  TOKEN : { <IF: "if"> | <ID: (["i", "f"]){2,3}> | <OPEN: "<"> { SwitchTo(TAG); } | <UNUSED: "goto"> }
  <TAG> TOKEN : { <NAME: (["a"-"z", " "])+> | <CLOSE: ">"> : DEFAULT }
  void S() : {} { ( <TEXT> | <IF> <ID> | <OPEN> <NAME> <CLOSE> )+ <EOF> }`);

async function samplesOf(grammar: string, options = {}, guard?) {
  const subject = await subjectOf(grammar, guard);
  const { samples, rejected } = sampleInputs(subject, { count: 20, size: 30, seed: 1, ...options });
  const inputs = samples.map(({ text }) => text);
  for (const input of inputs) expect(subject.runner.parse(input).error, input).toBeUndefined();
  return { inputs, rejected };
}

async function coverOf(grammar: string, covered?) {
  const subject = await subjectOf(grammar);
  const { proposals, missed } = proposeCases(subject, { seed: 1, covered });
  const points = subject.points.list;
  const { hits, runner } = subject.judge;
  hits.fill(0);
  for (const { input, start } of proposals)
    expect((start ? runner.parse(input, start) : runner.tokens(input)).error).toBeUndefined();
  if (!covered)
    expect([...hits.keys()].filter((point) => hits[point] === 0).sort()).toEqual(missed.toSorted());
  return { proposals, points, missed: missed.map((it) => points[it]) };
}

describe('samples', () => {
  test('are JSON for JSON.parse too, and repeat with their seed', async () => {
    const { inputs } = await samplesOf(JSON_GRAMMAR);
    expect(new Set(inputs).size).toBe(20);
    for (const input of inputs) expect(() => JSON.parse(input), input).not.toThrow();
    expect((await samplesOf(JSON_GRAMMAR)).inputs).toEqual(inputs);
    expect((await samplesOf(JSON_GRAMMAR, { seed: 2 })).inputs).not.toEqual(inputs);
  });

  test('grow to the size asked for', async () => {
    const { inputs } = await samplesOf(JSON_GRAMMAR, { count: 2, size: 3000 });
    expect(Math.min(...inputs.map((it) => it.split(' ').length))).toBeGreaterThan(500);
  });

  test('go through lexical states, MORE rules and a switch in an action', async () => {
    const all = (await samplesOf(STATES)).inputs.join('\n');
    for (const form of [/'[^' ]+'/, /if (?!if\b)[if]+/, /<[a-z ]+>/]) expect(all).toMatch(form);
  });

  test('leave out what the parser gets wrong or an action refuses, and end with a small language', async () => {
    const rules = `void S() : {} { ("a" "b" | "a" "c" | "d" { if (true) throw new Error(); } | "e" ["f"]) <EOF> }`;
    expect((await samplesOf(grammarOf(rules))).inputs.sort()).toEqual(['a b', 'e', 'e f']);
  });

  test('use the words that a condition asks for', async () => {
    const rules = `TOKEN : { <ID: (["a"-"z"])+> }
      void S() : {} { LOOKAHEAD({ getToken(1).image.equals("module") }) <ID> <ID> <EOF> }`;
    const { inputs } = await samplesOf(grammarOf(rules));
    expect(inputs.filter((it) => it.startsWith('module '))).toHaveLength(20);
  });

  test('are not what only error recovery lets through', async () => {
    const rules = `void S() : {} { try { ("a" "b" | "a" "c") } catch (ParseException e) { getNextToken(); } <EOF> }`;
    expect((await samplesOf(grammarOf(rules))).inputs).toEqual(['a b']);
  });

  test('say why there are none', async () => {
    const rules = `TOKEN : { <ID: (["a"-"z"])+> } void S() : {} { "if" <EOF> }`;
    const { inputs, rejected } = await samplesOf(grammarOf(rules));
    expect([inputs, rejected?.text, rejected?.result.error?.kind]).toEqual([[], 'if', 'syntax']);
  });

  test('survive an action that never ends', async () => {
    const rules = `void S() : {} { "a" ["b" { for (int i = 0; i >= 0; i = 0) {} }] <EOF> }`;
    expect((await samplesOf(grammarOf(rules), { count: 1, size: 10 }, timeGuard(100))).inputs).toEqual(['a']);
  });
});

describe('proposed cases', () => {
  test('cover all of JSON with short inputs', async () => {
    const { proposals, missed } = await coverOf(JSON_GRAMMAR);
    expect(missed).toEqual([]);
    expect(Math.max(...proposals.map(({ input }) => input.length))).toBeLessThan(30);
  });

  test('cover hidden rules, and test a token that nothing reads by the token manager alone', async () => {
    const { proposals, missed } = await coverOf(STATES);
    expect(missed).toEqual([]);
    expect(proposals.filter(({ start }) => !start).map(({ input }) => input)).toEqual(['goto']);
  });

  test('cover the inside of a string that only some places allow', async () => {
    const { missed } = await coverOf(
      grammarOf(`TOKEN : { "=" : VALUE } <VALUE> MORE : { "'" : QUOTED } <QUOTED> MORE : { <"\\\\" ~[]> | <~["'"]> }
        <QUOTED> TOKEN : { <TEXT: "'"> : DEFAULT } void S() : {} { ("k" "=" <TEXT>)* <EOF> }`),
    );
    expect(missed).toEqual([]);
  });

  test('reach other entries and what only a LOOKAHEAD calls, and name what is dead', async () => {
    const { proposals, missed } = await coverOf(
      grammarOf(`
        void S() : {} { (LOOKAHEAD(Peek()) "x" ("=" | ":") "y" | "x" | "x" "z") <EOF> }
        void Peek() : {} { "x" (":" | "=") }
        void Other() : {} { "o" | "p" }`),
    );
    expect(missed.map(({ label }) => label)).toEqual(['"z"', 'S: alternative 3']);
    expect(proposals.filter(({ start }) => start === 'Other').map(({ input }) => input)).toEqual(['o', 'p']);
  });

  test('are only for what the tests miss', async () => {
    const { points } = await coverOf(JSON_GRAMMAR);
    const covered = points.map(({ label }) => Number(label !== 'JsonArray: loop entered'));
    expect((await coverOf(JSON_GRAMMAR, covered)).proposals.map(({ input }) => input)).toEqual([
      '[ "" , "" ]',
    ]);
  });

  const file = [JAVA_GRAMMAR, `${JAVA_GRAMMAR}.gz`].find((it) => existsSync(it));
  test.skipIf(!file)("cover every alternative of JavaCC's Java 1.0.2 grammar", async () => {
    const bytes = readFileSync(file!);
    const { missed } = await coverOf(String(file === JAVA_GRAMMAR ? bytes : gunzipSync(bytes)));
    expect(missed.filter(({ kind }) => kind === 'alternative')).toEqual([]);
  });
});

test('a run in a loop that reads nothing is stopped by its count of branches', async () => {
  const rules =
    'void S() : {} { "a" ( LOOKAHEAD({ getToken(1).kind != EOF }) ( "b" | Junk() ) )* <EOF> } JAVACODE void Junk() {}';
  const subject = await subjectOf(grammarOf(rules), (work) => work());
  expect(subject.run('a b b').result.ok).toBe(true);
  const { result, path } = subject.run('a a');
  expect([result.error?.kind, subject.stops]).toEqual(['limit', 1]);
  expect(path.length).toBeLessThan(110_000);
});
