import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileGrammar, isNode } from '@jjlab/engine';
import { describe, expect, test } from 'vitest';
import { readCases } from './cases';

const CASES = fileURLToPath(new URL('../cases/', import.meta.url));

const namesIn = (node) =>
  isNode(node) ? [`${node.name}()`, ...node.children.flatMap(namesIn)] : [node.offset];

async function compareRuns(source, { runs, start = 'Start' }) {
  const { runner, tracer, counter } = await compileGrammar(source);
  for (const { input } of runner ? runs : []) {
    const plain = runner.parse(input, start);
    const trace = tracer().trace(input, { start, tree: true });
    expect(trace.result, input).toEqual(plain);
    expect(counter().runner.parse(input, start), input).toEqual(plain);

    // The trace tells of the same calls and tokens as the tree, and every step can be put into words.
    const steps = [...trace.steps({ detail: 'scans' })];
    expect(
      steps.filter(({ text }) => /\bundefined\b|NaN/.test(text) && !source.grammar.includes('NaN')),
    ).toEqual([]);
    const told = steps.flatMap((it) => (it.type === 'call' ? [it.text] : it.type === 'consume' ? [0] : []));
    if (plain.tree && !/ReInit/.test(source.grammar))
      expect(told, input).toEqual(namesIn(plain.tree).map((it) => (typeof it === 'number' ? 0 : it)));
    if (plain.error && plain.tree) expect(trace.explainFailure(), input).not.toEqual([]);
  }
  return runner !== undefined;
}

describe.each(readdirSync(CASES))('a traced or counted run is the same as a plain one: %s', (folder) => {
  const cases = readCases(CASES + folder).filter(({ recording }) => recording.runs?.length);
  test.each(cases)('$fileName', async ({ grammar, fileName, recording }) => {
    expect(await compareRuns({ grammar, fileName }, recording)).toBe(true);

    // With a bare class, a case without Java in its productions is a TypeScript grammar too.
    const bare = grammar.replace(/PARSER_BEGIN\((\w+)\)[^]*PARSER_END/, 'PARSER_BEGIN($1) PARSER_END');
    const settings = { options: { OUTPUT_LANGUAGE: 'typescript' } };
    const ran = await compareRuns({ grammar: bare, fileName, settings }, recording);
    if (!/\{[^{}]*[;(][^{}]*\}/.test(bare.replace(/"(\\.|[^"\\])*"/g, ''))) expect(ran).toBe(true);
  });
});
