import { readFileSync } from 'node:fs';
import { compileGrammar } from '@jjlab/engine';
import { expect, test } from 'vitest';
import { jobOf, judge } from './compare/judge';
import { shrink } from './compare/shrink';
import { KNOWN_FAULTS } from './faults';
import { generate } from './generate/generate';
import { EOF, literal, sequence, terminal } from './generate/model';

// These need no JVM. The answers are written here, in the place of JavaCC's.
const sampleOf = (input: string) => ({
  grammar: {
    options: [],
    members: [],
    tokenMembers: [],
    blocks: [{ role: 'TOKEN', rules: [{ regex: literal('a') }, { label: 'HAN', regex: literal('中') }] }],
    productions: [
      { name: 'Start', returns: 'void', parameters: '', body: sequence(terminal(literal('a')), EOF) },
    ],
  },
  inputs: [input],
});
const at = (kind: number, image: string) => ({
  kind,
  image,
  beginLine: 1,
  beginColumn: 1,
  endLine: 1,
  endColumn: 1,
});
const MESSAGE = 'Encountered " "\\u4e2d" "\\u4e2d "" at line 1, column 1.\nWas expecting:\n    "a" ...\n    ';
const answerOf = (image: string, { tokens = {}, parse = {}, error = {}, log = '' } = {}) => ({
  accepted: true,
  log,
  runs: [
    [
      { tokens: [at(2, image), at(0, '')], ...tokens },
      {
        steps: ['Start', null],
        output: '',
        error: { type: 'ParseException', found: at(2, image), expected: [1], message: MESSAGE, ...error },
        ...parse,
      },
    ],
  ],
});
const aspectsOf = ({ mismatches }) => mismatches.map(({ aspect }) => aspect);

test.each([
  [[], {}],
  [['tokens'], { tokens: { tokens: [at(1, '中'), at(0, '')] } }],
  [['tree'], { parse: { steps: ['Start', [2, '中'], null] } }],
  [['output'], { parse: { output: 'x' } }],
  [['error'], { parse: { error: undefined } }],
  [['error position'], { error: { found: { ...at(2, '中'), beginColumn: 2 } } }],
  [['message in a program'], { error: { message: MESSAGE.trim() } }],
  [['expected tokens'], { error: { expected: [] } }],
  [['expected tokens'], { error: { scanExpected: [0] } }],
  [
    ['missing choice-conflict'],
    { log: '\nWarning: Choice conflict in [...] construct at line 9, column 3.' },
  ],
])('the comparison finds %j, and no known fault excuses what stays', async (aspects, change) => {
  const verdict = await judge(sampleOf('中'), async () => answerOf('中', change), KNOWN_FAULTS);
  expect(aspectsOf(verdict)).toEqual(aspects);
  expect(verdict.faults).toEqual([]);
});

test('the comparison finds what differs only in a parser that is used again', async () => {
  const { runs, ...rest } = answerOf('中');
  const [tokens, parse] = runs[0];
  const judgeWith = (reused) =>
    judge(sampleOf('中'), async () => ({ ...rest, runs: [[tokens, parse, reused]] }), KNOWN_FAULTS);
  expect(aspectsOf(await judgeWith(parse))).toEqual([]);
  expect(aspectsOf(await judgeWith({ ...parse, output: 'x' }))).toEqual(['output after ReInit']);
});

test('a known fault excuses a mismatch that goes away with it', async () => {
  const ask = async ({ grammar }) =>
    answerOf('中', grammar.includes('UNICODE_INPUT') ? {} : { tokens: { tokens: [] } });
  expect(await judge(sampleOf('中'), ask, KNOWN_FAULTS)).toMatchObject({
    faults: ['no-unicode-input'],
    mismatches: [],
  });
  expect(aspectsOf(await judge(sampleOf('中'), ask, []))).toEqual(['tokens']);
});

test('a seed always gives the same sample, whose grammar compiles and takes some of its inputs', async () => {
  for (const seed of [1, 2, 3, 4]) {
    expect(generate(seed)).toEqual(generate(seed));
    const job = jobOf(generate(seed));
    const { runner } = await compileGrammar(job);
    expect(
      job.inputs.map((input) => runner!.parse(input, 'Start').ok),
      `seed ${seed}`,
    ).toContain(true);
  }
});

test('shrinking leaves only what the failure needs', async () => {
  const fails = async (sample) =>
    /LOOKAHEAD\(/.test(jobOf(sample).grammar) && sample.inputs.some((it) => it.includes('('));
  const { grammar, inputs } = jobOf(await shrink(generate(2), fails, 2000));
  expect(inputs).toEqual(['(']);
  expect(grammar.match(/LOOKAHEAD/g)).toHaveLength(1);
  expect(grammar.length).toBeLessThan(200);
});

test('the docs list every known fault', () => {
  const docs = readFileSync(new URL('../../../docs/javacc.md', import.meta.url), 'utf8');
  expect(KNOWN_FAULTS.filter(({ name }) => !docs.includes(`\`${name}\``))).toEqual([]);
});
