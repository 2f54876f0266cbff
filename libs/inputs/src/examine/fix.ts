import { applyEdits, combineFixes } from '@jjlab/grammar';
import { type Diagnostic, type Fix, type GrammarSource, hasErrors } from '@jjlab/model';
import { examineGrammar } from './examine';
import type { ExamineOptions } from './lab';

export interface Fixed {
  text: string;
  /** The line is that of the text at the time of the fix. */
  fixed: { code: string; line: number; title: string }[];
  /** What is left. */
  diagnostics: Diagnostic[];
}

/** One fix can uncover the next: conflicts are looked for only once there is no error. */
const MOST_ROUNDS = 12;

/** Applies the safe fixes. A round that would give a working grammar an error is not kept. */
export async function fixGrammar(source: GrammarSource, options?: ExamineOptions): Promise<Fixed> {
  let state: Fixed = { text: source.grammar, fixed: [], diagnostics: await examineGrammar(source, options) };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const owners = new Map<Fix, Diagnostic>();
    for (const diagnostic of state.diagnostics) {
      const fix = diagnostic.fixes?.find(({ safe }) => safe);
      if (fix && !owners.has(fix)) owners.set(fix, diagnostic);
    }
    // Tokens go first: a conflict that is harmless while a token cannot be matched may not stay so.
    const ofTokens = [...owners].filter(([, { code }]) => code === 'unmatchable-token');
    const { fixes, edits } = combineFixes((ofTokens.length > 0 ? ofTokens : [...owners]).map(([fix]) => fix));
    if (fixes.length === 0) break;
    const text = applyEdits(state.text, edits);
    const diagnostics = await examineGrammar({ ...source, grammar: text }, options);
    if (hasErrors(diagnostics) && !hasErrors(state.diagnostics)) break;
    const done = [...owners].flatMap(([fix, { code, line }]) =>
      fixes.includes(fix) ? [{ code, line, title: fix.title }] : [],
    );
    state = { text, fixed: [...state.fixed, ...done], diagnostics };
  }
  return state;
}
