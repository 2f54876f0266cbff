import type { Assumption, Diagnostic } from '@jjlab/engine';
import type { GrammarFile } from '@jjlab/project/node';
import type { Mismatch } from '../run-case';

/** The result for a case, or for a file or path that yields no case where it should. */
export interface CaseResult {
  grammar?: string;
  file: string;
  line?: number;
  /** Absent where the file is the case. */
  name?: string;
  status: 'passed' | 'failed' | 'skipped' | 'updated';
  /** Why it failed, or what an update changed. `line` is in `file`. */
  mismatches: (Mismatch & { line?: number })[];
  became?: 'accepted' | 'rejected';
  /** It failed without running, because the grammar has errors. */
  blocked?: true;
  /** The reason for skipping. */
  reason?: string;
  assumptions?: Assumption[];
}

export type TestEvent =
  /** `input` comes with a rejection and `grammar` with assumptions, so that a reporter can show the places. */
  | { type: 'case'; result: CaseResult; input?: string; grammar?: GrammarFile }
  /** Comes once, before the first case that the grammar's errors keep from running. */
  | { type: 'broken-grammar'; grammar: GrammarFile; diagnostics: Diagnostic[] };

export function failure(file: string, message: string, line?: number): TestEvent {
  return { type: 'case', result: { file, line, status: 'failed', mismatches: [{ message }] } };
}
