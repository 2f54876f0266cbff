import { fileURLToPath } from 'node:url';
import { compileGrammar, hasErrors, type Runner } from '@jjlab/engine';
import { describe, expect, test } from 'vitest';
import { type Case, readCases, type RecordedRun, tokenLines, treeText } from './cases';

const FOLDERS = ['lexer', 'parser', 'reader', 'diagnostics', 'jjtree', 'actions', 'steering', 'jdk'];

function compareRun({ grammar, recording }: Case, runner: Runner, want: RecordedRun) {
  const on = `on ${JSON.stringify(want.input)}`;
  const scanned = runner.tokens(want.input);
  expect(tokenLines(scanned.tokens), on).toEqual(want.tokens);
  expect(scanned.error?.kind, on).toBe(want.tokensError);

  const { error, output, assumptions, tree, ast } = runner.parse(want.input, recording.start ?? 'Start');
  expect(error?.kind, `${on}: ${error?.message}`).toBe(want.error?.kind);
  expect(output, on).toBe(want.output ?? '');
  expect(assumptions, on).toEqual([]);
  if (!want.error) {
    expect(tree && treeText(tree), on).toBe(want.tree);
    expect(ast?.map(treeText).join(' '), on).toBe(want.ast);
  } else if (want.error.kind === 'action') {
    // Only a message that the grammar itself wrote is compared, not the JDK's or JavaCC's wording.
    const literals = grammar.match(/(?<=throw new \w+\(.*")[^"+]{6,}(?=")/g) ?? [];
    if (literals.some((text) => want.error?.message?.includes(text)))
      expect(error?.message, on).toBe(want.error.message);
  } else if (want.error.kind === 'syntax') {
    expect([error?.line, error?.column], on).toEqual([want.error.line, want.error.column]);
    const kinds = error?.expected?.map(({ kind }) => kind);
    // JavaCC loses the tokens that only a scan expected, so there its list is a lower bound.
    expect(kinds, on).toEqual(
      recording.usesScanning ? expect.arrayContaining(want.error.expected ?? []) : want.error.expected,
    );
  }
}

describe.each(FOLDERS)('%s', (folder) => {
  const cases = readCases(fileURLToPath(new URL(`../cases/${folder}`, import.meta.url)));
  test.each(cases)('$fileName', async (testCase) => {
    const { grammar, fileName, recording } = testCase;
    const { diagnostics, runner } = await compileGrammar({ grammar, fileName });
    expect(!hasErrors(diagnostics), JSON.stringify(diagnostics)).toBe(recording.accepted);
    const found = diagnostics.flatMap(({ code, line, column }) => [
      code,
      `${code} ${line}`,
      `${code} ${line}:${column}`,
    ]);
    expect(found).toEqual(expect.arrayContaining(recording.diagnostics));
    if (!runner) return;
    const conflicts = recording.diagnostics.filter((it) => it.startsWith('choice-conflict'));
    expect(diagnostics.filter((it) => it.code === 'choice-conflict')).toHaveLength(conflicts.length);
    for (const run of recording.runs ?? []) compareRun(testCase, runner, run);
  });
});
