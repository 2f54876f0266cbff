import { compileGrammar } from '@jjlab/engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examineGrammar, fixGrammar } from '../src';

// The oracle knows nothing of jjlab: without recursion, a grammar is a regular expression over one-letter tokens.
const { expansion } = fc.letrec((tie) => ({
  expansion: fc.array(tie('sequence'), { minLength: 1, maxLength: 3 }).map((parts) => ({
    text: parts.map(({ text }) => text).join(' | '),
    pattern: parts.map(({ pattern }) => pattern).join('|'),
  })),
  sequence: fc.array(tie('unit'), { minLength: 1, maxLength: 3 }).map((parts) => ({
    text: parts.map(({ text }) => text).join(' '),
    pattern: parts.map(({ pattern }) => pattern).join(''),
  })),
  unit: fc.oneof(
    { maxDepth: 2 },
    { weight: 8, arbitrary: fc.constantFrom(...'abcde').map((it) => ({ text: `"${it}"`, pattern: it })) },
    { weight: 1, arbitrary: fc.constant({ text: '{}', pattern: '' }) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(tie('expansion'), fc.constantFrom('', '?', '*', '+'))
        .map(([{ text, pattern }, operator]) => ({
          text: `(${text})${operator}`,
          pattern: `(?:${pattern})${operator}`,
        })),
    },
  ),
}));

const INPUTS = [''];
for (const input of INPUTS) if (input.length < 4) INPUTS.push(...[...'abcde'].map((it) => input + it));

test('examples are true, a faulty grammar gets a warning, and safe fixes lose no input', async () => {
  const counts = { rejected: 0, faulty: 0, mended: 0 };
  for (const { text, pattern } of fc.sample(expansion, {
    seed: 7,
    numRuns: 120,
  })) {
    const grammar = `options { OUTPUT_LANGUAGE = "typescript"; } PARSER_BEGIN(P) PARSER_END(P) void S() : {} { (${text}) <EOF> }`;
    const { runner } = await compileGrammar({ grammar });
    if (!runner) continue;
    const language = new RegExp(`^(?:${pattern})$`);
    const allowed = INPUTS.filter((it) => language.test(it));
    const accepted = allowed.filter((it) => runner.parse(it).ok);
    const diagnostics = await examineGrammar({ grammar });
    for (const { example, outcome, message } of diagnostics) {
      if (!example) continue;
      expect(example.input, text).toMatch(language);
      if (outcome === 'rejected') counts.rejected++;
      if (outcome && !message.includes('sooner'))
        expect(runner.parse(example.input).ok, text).toBe(outcome === 'ambiguous');
    }
    if (accepted.length === allowed.length) continue;
    counts.faulty++;
    expect(
      diagnostics.filter(({ severity, outcome }) => severity === 'warning' && outcome !== 'harmless'),
      text,
    ).not.toEqual([]);
    const { text: fixed } = await fixGrammar({ grammar });
    const { runner: mended } = await compileGrammar({ grammar: fixed });
    expect(
      accepted.filter((it) => !mended!.parse(it).ok),
      `${text}\n${fixed}`,
    ).toEqual([]);
    if (allowed.every((it) => mended!.parse(it).ok)) counts.mended++;
  }
  expect(counts.rejected).toBeGreaterThan(20);
  expect(counts.mended).toBeGreaterThan(counts.faulty * 0.6);
});

test('a fix that moves code keeps every comment and gives a grammar, however it is laid out', async () => {
  const gap = fc.constantFrom(' ', '\n', '\n  ', ' /* # */ ', ' // #\n', '\n// #\n', '\r\n');
  const templates = [
    'TOKEN : {~<ID: (["a"-"z"])+>~|~<IF: "if">~|~<DO: "do">~}~TOKEN : {~<OD: "od">~}~void S() : {} { <IF> <DO> <OD> <ID> <EOF> }',
    'void S() : {} { (~{}~|~"a"~|~"b"~) "x" <EOF> }',
    'void S() : {} { (~"a"~|~"a" "b"~|~"a" "c"~) <EOF> }',
    'void S() : {} { E() <EOF> } void E() : {} {~E() "+"~|~"1"~|~E() "-"~}',
  ];
  for (const gaps of fc.sample(fc.array(gap, { minLength: 12, maxLength: 12 }), { seed: 3, numRuns: 25 })) {
    for (const template of templates) {
      let count = 0;
      const rules = template.replace(/~/g, () => gaps[count++].replace('#', `note${count}`));
      const grammar = `options { OUTPUT_LANGUAGE = "typescript"; } PARSER_BEGIN(P) PARSER_END(P) SKIP : { " " } ${rules}`;
      const { text, diagnostics } = await fixGrammar({ grammar });
      expect(diagnostics, `${grammar}\n${text}`).toEqual([]);
      expect(text.match(/note\d+/g)?.sort()).toEqual(grammar.match(/note\d+/g)?.sort());
    }
  }
});
