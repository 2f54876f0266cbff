import { resolve } from 'node:path';
import { findSuites } from './find-suites';
import { failure } from './results';
import type { TestEvent } from './results';
import { runSuite } from './run-suite';
import type { RunOptions } from './run-suite';

/**
 * Runs the golden tests under each path, each test once. A path that yields none is a failure, and so is a run in
 * which all are skipped. Throws `FileError`, before running anything, if a path does not exist.
 */
export async function* runTests(paths: string[], options: RunOptions): AsyncGenerator<TestEvent> {
  const searches = [];
  for (const path of paths) searches.push({ path, ...(await findSuites(path, options.warn)) });

  const seen = new Set<string>();
  const isNew = (...files: string[]): boolean => {
    const key = files.map((file) => resolve(file)).join('\0');
    return !seen.has(key) && Boolean(seen.add(key));
  };
  const statuses = new Set<string>();
  for (const { path, suites, faults } of searches) {
    for (const { file, message, place } of faults) {
      if (isNew(file)) yield failure(file, message, place?.line);
    }
    if (faults.length === 0 && suites.every(({ files }) => files.length === 0)) {
      yield failure(path, 'No tests were found. They go in a folder "tests" beside a .jj or .jjt grammar.');
    }
    for (const { grammar, folder, files } of suites) {
      const suite = { grammar, folder, files: files.filter((file) => isNew(grammar, file)) };
      for await (const event of runSuite(suite, options)) {
        if (event.type === 'case') statuses.add(event.result.status);
        yield event;
      }
    }
  }
  if (statuses.size === 1 && statuses.has('skipped'))
    yield failure(paths[0], 'No test ran: every case is skipped.');
}
