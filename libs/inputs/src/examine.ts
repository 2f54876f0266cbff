import { checkGrammar, type Diagnostic, type Host } from '@jjlab/engine';
import type { GrammarSource } from '@jjlab/project';

export interface ExamineOptions {
  host?: Host;
  signal?: AbortSignal;
  /** Whether the grammar's own code may run in this realm. */
  runsCode?: boolean;
}

/** All the diagnostics of a grammar, also those that take a search. */
export async function examineGrammar(
  source: GrammarSource,
  { signal }: ExamineOptions = {},
): Promise<Diagnostic[]> {
  const { diagnostics } = await checkGrammar(source);
  signal?.throwIfAborted();
  return diagnostics;
}
