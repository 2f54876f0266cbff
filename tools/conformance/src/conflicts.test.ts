import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileGrammar } from '@jjlab/engine';
import { applyEdits } from '@jjlab/grammar';
import { examineGrammar, IN_THIS_REALM } from '@jjlab/inputs';
import { expect, test } from 'vitest';
import { readCases } from './cases';

const CASES = fileURLToPath(new URL('../cases/', import.meta.url));
const isConflict = (code: string) => code.startsWith('choice-conflict');
const cases = readdirSync(CASES)
  .flatMap((folder) => readCases(CASES + folder))
  .filter(({ recording }) => recording.accepted && recording.diagnostics.some(isConflict));

test.each(cases)(
  'each conflict of $fileName is proved or cleared, and its fix works',
  async ({ grammar, fileName, recording }) => {
    // The ordinary parser judges, which played no part in the search.
    const accepts = async (text: string, { start, input }) => {
      const { ok, unread } = (await compileGrammar({ grammar: text, fileName })).runner!.parse(input, start);
      return ok && !unread;
    };
    const conflicts = (await examineGrammar({ grammar, fileName }, { code: IN_THIS_REALM })).filter(
      ({ code }) => isConflict(code),
    );
    expect(conflicts).toHaveLength(recording.diagnostics.filter(isConflict).length);
    for (const { outcome, example, fixes, message } of conflicts) {
      if (outcome === 'harmless') continue;
      expect(await accepts(grammar, example!), message).toBe(outcome === 'ambiguous');
      expect(await accepts(applyEdits(grammar, fixes![0].edits), example!), message).toBe(true);
    }
  },
);
