import { fileURLToPath } from 'node:url';
import { compileGrammar, type Runner } from '@jjlab/engine';
import { hasErrors } from '@jjlab/model';
import { describe, expect, test } from 'vitest';
import { type Case, readCases, type RecordedRun, tokenLines, treeText } from './cases';
import { diagnosticText } from './javacc/diagnostics';

const FOLDERS = ['lexer', 'parser', 'reader', 'diagnostics', 'jjtree', 'actions', 'steering', 'jdk'];

const unnamed = (count: number) => ({ added: Array<string>(count).fill('unnamed-token') });

/** All that jjlab reports and a recording lacks, or the reverse. */
const DIFFERENCES: Record<string, { added?: string[]; dropped?: string[] }> = {
  // JavaCC gives each of these too, but the recordings do not hold its advice to name a token.
  'lexer/inline-patterns-are-never-merged.jj': { added: ['unnamed-token 11', 'unnamed-token 11'] },
  'lexer/kinds-follow-file-order.jj': { added: ['unnamed-token 19'] },
  'jjtree/conditional-node-counts-its-scope.jjt': unnamed(1),
  'jjtree/left-and-right-chains.jjt': unnamed(1),
  'jjtree/lookahead-makes-no-nodes.jjt': unnamed(1),
  'jjtree/multi-keeps-node-names.jjt': unnamed(2),
  'jjtree/node-default-void.jjt': unnamed(3),
  'jjtree/void-passes-children-up.jjt': unnamed(1),
  // JavaCC repeats a warning for each lexical state of the token.
  'lexer/empty-match-repeats-across-states.jj': { dropped: ['empty-token 6'] },
  'diagnostics/alternative-hidden-in-one-state.jj': { dropped: ['unmatchable-token 6'] },
  // JavaCC gives one warning for a chain of empty tokens, and names the others in its text.
  'lexer/empty-match-after-more.jj': { added: ['empty-token 23'] },
  // JavaCC does not warn of an alternative that starts with JAVACODE.
  'diagnostics/empty-alternative-after-javacode.jj': { added: ['unreachable-alternative 6'] },
};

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
    const { added = [], dropped = [] } = DIFFERENCES[`${folder}/${fileName}`] ?? {};
    const found = diagnostics.map((it) =>
      diagnosticText(it.code, fileName.endsWith('.jjt') ? undefined : it),
    );
    expect([...found, ...dropped].sort()).toEqual([...recording.diagnostics, ...added].sort());
    if (!runner) return;
    for (const run of recording.runs ?? []) compareRun(testCase, runner, run);
  });
});
