import type { Expectation, TestCase } from '@jjlab/golden';
import { faultEvent, judge, runLoadedCase, saveUpdates } from '@jjlab/golden/node';
import type { Fault, LoadedFile, CaseScheduler } from '@jjlab/golden/node';
import { afterAll, describe, expect, test } from 'vitest';
import { formatDiagnostics } from '../print/diagnostics';
import type { GapTally } from '../print/gap-tally';
import { PLAIN, printable } from '../print/style';
import { formatDetails, lineOf } from '../print/test-results';
import type { ReportedCase } from '../print/test-results';
import { FailureLinks } from './failure-links';

/** It has no stack, which would only point into jjlab. */
function errorOf(result: ReportedCase, input?: string, more: string[] = []): Error {
  const place = printable(`${result.file}:${lineOf(result) ?? 1}`);
  const text = [place, ...formatDetails(result, input, PLAIN), ...more].join('\n');
  const error = new Error(text);
  error.stack = '';
  return error;
}

export function defineFault(fault: Fault): void {
  test(printable(fault.file), () => {
    throw errorOf(faultEvent(fault).result);
  });
}

export function defineFile(
  file: LoadedFile,
  scheduler: CaseScheduler,
  gaps: GapTally,
  { allowRejections, base }: { allowRejections?: boolean; base?: string },
): void {
  const updates = new Map<TestCase, Expectation[]>();
  const links = new FailureLinks(base);
  describe(printable(file.file), () => {
    afterAll(() => saveUpdates(file, updates));
    for (const loaded of file.cases) {
      const { name, skip } = loaded.test;
      // The scheduler keeps the time, and can stop a case that never yields. Vitest cannot.
      test(printable(name) || 'matches its golden', { skip: skip !== undefined, timeout: 0 }, async () => {
        const update = expect.getState().snapshotState.snapshotUpdateState === 'all';
        const ran = await runLoadedCase(scheduler, file, loaded);
        const event = judge(file, loaded, ran, {
          update,
          allowRejections,
          howToAllow: 'pass { allowRejections: true }',
        });
        gaps.add(file.grammar, event.result);
        const { status, blocked } = event.result;
        if (status === 'updated' && ran.outcome.actual) updates.set(loaded.test, ran.outcome.actual);
        const errors =
          (blocked && ran.build?.diagnostics?.filter(({ severity }) => severity === 'error')) || [];
        if (status === 'failed')
          throw errorOf(await links.add(event), loaded.input, [
            ...formatDiagnostics(file.grammar, errors, PLAIN),
          ]);
        // For those who set `expect.requireAssertions`.
        expect(status).not.toBe('failed');
      });
    }
  });
}
