import { stat } from 'node:fs/promises';
import { TestWatcher } from '@jjlab/golden/node';
import { FileError, type LoadOptions, pathsBehind, STDIN } from '@jjlab/project/node';
import { reportError, warnAboutFile } from '../report-error';
import { UsageError } from '../status';
import { stderr } from '../terminal';

export interface Round {
  /** Must be called before the grammars are read, so that no change is missed. */
  follow: (grammars: string[]) => Promise<void>;
  /** Whether the round before ended with a fault, so that this one must report even if nothing is new. */
  followsFault: boolean;
}

/**
 * Runs `work` now and after each change, until the process ends. `work` tells whether it reported anything. A fault is
 * reported and waited out.
 */
export async function watchGrammars(
  paths: string[],
  options: LoadOptions,
  work: (round: Round) => Promise<boolean>,
): Promise<never> {
  if (paths.includes(STDIN)) throw new UsageError('--watch needs files, not standard input.');
  // A path that is wrong from the start is a slip, and nothing to wait for.
  for (const path of paths) {
    await stat(path).catch((cause: unknown) => {
      throw FileError.fromSystem('read', path, cause);
    });
  }
  const watcher = new TestWatcher(paths, [], (error) =>
    warnAboutFile('jjlab', `Some changes may go unnoticed: ${(error as Error).message}`),
  );
  const follow = async (grammars: string[]): Promise<void> => {
    const inputs = await Promise.all(grammars.map((it) => pathsBehind(it, options)));
    await watcher.follow({ suites: [], items: [], size: 0 }, inputs.flat());
  };

  try {
    await watcher.start();
    for (let followsFault = false; ; await watcher.changed()) {
      let hasReported = true;
      try {
        hasReported = await work({ follow, followsFault });
        followsFault = false;
      } catch (error) {
        if (!(error instanceof FileError || error instanceof UsageError)) throw error;
        reportError(error);
        followsFault = true;
      }
      if (hasReported) stderr.print([stderr.style.dim('Waiting for changes. Ctrl+C ends it.')]);
    }
  } finally {
    await watcher.close();
  }
}
