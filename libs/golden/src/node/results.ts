import type { Diagnostic, Gaps } from '@jjlab/model';
import type { GrammarFile } from '@jjlab/project/node';
import type { GrammarCoverage } from '../coverage';
import type { Mismatch } from '../schemas';
import type { Fault, LoadedCase, LoadedFile } from './load-tests';
import type { Job, JobResult } from './protocol';

/** The result for a case, or for a file or path that yields no case where it should. */
export interface CaseResult extends Partial<Gaps> {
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
}

export interface CaseEvent {
  type: 'case';
  result: CaseResult;
  /** What ran, so that a reporter can show places and make a link. */
  source?: { file: LoadedFile; loaded: LoadedCase; needsDisk: boolean };
}

export type TestEvent =
  | CaseEvent
  /** Comes once, before the first case that the grammar's errors keep from running. */
  | { type: 'broken-grammar'; grammar: GrammarFile; diagnostics: Diagnostic[]; advice?: string }
  /** These come last. */
  | { type: 'coverage'; grammar: GrammarFile; coverage: GrammarCoverage };

export interface UpdateOptions {
  /** Rewrites expectations to what the grammar does now. */
  update?: boolean;
  /** Lets an update turn a case that pins acceptance into a rejection. */
  allowRejections?: boolean;
  /** Tells the user how to do so, as in "add --allow-rejections". */
  howToAllow?: string;
}

export function faultEvent({ file, line, message }: Fault): CaseEvent {
  return { type: 'case', result: { file, line, status: 'failed', mismatches: [{ message }] } };
}

export function jobOf({ grammar }: LoadedFile, { test, input = '' }: LoadedCase): Job {
  const expectations = test.expectations.map(({ aspect, flags, body }) => ({ aspect, flags, body }));
  return { grammar: grammar.given, settings: test.settings, input, expectations };
}

/** A skipped case has no `ran`. The status `updated` means that the file is now to be written. */
export function judge(
  file: LoadedFile,
  loaded: LoadedCase,
  ran: JobResult | undefined,
  { update, allowRejections, howToAllow = 'add --allow-rejections' }: UpdateOptions,
): CaseEvent {
  const { test } = loaded;
  const place = file.stamp ? { file: file.path, line: test.line } : { file: file.file, line: 1 };
  const base = { grammar: file.grammar.name, ...place, name: test.name || undefined };
  if (!ran)
    return { type: 'case', result: { ...base, status: 'skipped', mismatches: [], reason: test.skip } };

  const { actual, became, assumptions, skipped } = ran.outcome;
  const mismatches: CaseResult['mismatches'] = ran.outcome.mismatches.map((mismatch) => ({
    ...mismatch,
    line: test.expectations.find(({ aspect }) => aspect === mismatch.aspect)?.line,
  }));
  if (ran.advice && !(update && actual)) mismatches.push({ message: ran.advice });
  let status: CaseResult['status'] = mismatches.length === 0 ? 'passed' : 'failed';
  if (status === 'failed' && update && actual) {
    if (became !== 'rejected' || allowRejections) status = 'updated';
    else
      mismatches.push({
        message: `It was not updated. If the rejection is intended, ${howToAllow}.`,
      });
  }
  const blocked = status === 'failed' && !actual && ran.build?.diagnostics !== undefined;
  return {
    type: 'case',
    result: { ...base, status, mismatches, became, assumptions, skipped, ...(blocked && { blocked }) },
    source: { file, loaded, needsDisk: Boolean(ran.build?.imports.length || ran.hasReadDisk) },
  };
}
