import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runInJjlab } from './java-runs';
import { mismatchOf } from './random-programs/judge';
import { PROGRAMS, readProgram, readRun, recordedNames } from './random-programs/recorded';

// These hold Java that JavaCC 7 cannot read, and mismatches that `npm run test:java` found.
test.each(recordedNames())('%s prints what it does on a JVM', async (name) => {
  const path = join(PROGRAMS, name);
  const [expected, run] = [readRun(path), await runInJjlab(readProgram(path))];
  expect(run.diagnostics).toEqual([]);
  expect(run.output).toBe(expected.output);
  expect(mismatchOf(expected, run)).toBeUndefined();
});
