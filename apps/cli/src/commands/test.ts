import {
  planTests,
  CaseScheduler,
  ResultCache,
  runLoadedCase,
  runTests,
  TestWatcher,
} from '@jjlab/golden/node';
import type { Plan, RunCase } from '@jjlab/golden/node';
import { FileError, loadSettings } from '@jjlab/project/node';
import { plural } from '../print/style';
import { reportError, warnAboutFile } from '../report-error';
import { AT_FAULT, FINE, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import { Progress } from '../testing/progress';
import { Report } from '../testing/report';
import type { ReportFlags } from '../testing/report';
import { WORKER_SCRIPT } from '../testing/worker-script';

interface TestFlags extends ReportFlags {
  allowRejections?: boolean;
  filter?: string;
  shard?: { index: number; count: number };
  watch?: boolean;
  workers?: number;
  timeout?: number;
  memory?: number;
  coverage?: boolean;
}

export async function run(given: string[], flags: TestFlags): Promise<number> {
  const { allowRejections, update, watch, shard, minCoverage } = flags;
  if (allowRejections && !update) throw new UsageError('--allow-rejections goes with --update.');
  if (watch && update)
    throw new UsageError('--update does not go with --watch: it would record every half-made edit.');
  if (shard && minCoverage !== undefined)
    throw new UsageError(
      "A shard covers only a part, so --min-coverage cannot judge it. Merge the shards' --lcov files.",
    );
  const namesGrammar =
    given.length === 0 &&
    flags.settings &&
    (await loadSettings(flags.settings, () => undefined, flags)).grammar;
  const paths = given.length > 0 ? given : [(namesGrammar && flags.settings) || '.'];
  if (watch) return runOnEachChange(paths, flags);
  const scheduler = schedulerFor(flags).warmUp();
  try {
    return await runPlan(
      await planFor(paths, flags),
      (file, loaded) => runLoadedCase(scheduler, file, loaded),
      flags,
    );
  } finally {
    scheduler.close();
  }
}

function planFor(paths: string[], { overrides, settings, filter, shard }: TestFlags): Promise<Plan> {
  return planTests(paths, { overrides, settings, filter, shard, warn: warnAboutFile });
}

function schedulerFor({
  overrides,
  settings,
  workers,
  timeout,
  memory,
  coverage,
  lcov,
  minCoverage,
}: TestFlags): CaseScheduler {
  return new CaseScheduler({
    script: WORKER_SCRIPT,
    overrides,
    settings,
    workers,
    seconds: timeout,
    megabytes: memory,
    coverage: coverage || lcov !== undefined || minCoverage !== undefined,
  });
}

async function runPlan(plan: Plan, runCase: RunCase, flags: TestFlags): Promise<number> {
  const progress = new Progress(plan.size);
  const report = new Report(flags, progress);
  const counted: RunCase = (file, loaded) => runCase(file, loaded).finally(() => progress.done++);
  try {
    for await (const event of runTests(plan, counted, flags)) await report.add(event);
    await report.finish();
  } finally {
    progress.stop();
  }
  return report.totals.failed > 0 ? AT_FAULT : FINE;
}

/** Each report is of all cases, though only those run that a change can affect. It ends with the process. */
async function runOnEachChange(paths: string[], flags: TestFlags): Promise<never> {
  const outputs = [flags.junit, flags.lcov].filter((file) => file !== undefined);
  const watcher = new TestWatcher(paths, outputs, (error) =>
    warnAboutFile('jjlab', `Some changes may go unnoticed: ${(error as Error).message}`),
  );
  const cache = new ResultCache();
  const round = async (): Promise<void> => {
    const plan = await planFor(paths, flags);
    await watcher.follow(plan, []);
    const due = await cache.adopt(plan);
    if (due === undefined) return;
    const note = `Running ${due} of ${plural(plan.size, 'case')} at ${new Date().toLocaleTimeString()}`;
    if (flags.json) await stdout.printJson({ type: 'run', running: due, unchanged: plan.size - due });
    else stdout.print(['', stdout.style.bold(note)]);
    // New processes, since Node cannot unload every kind of module.
    const scheduler = schedulerFor(flags);
    try {
      await runPlan(
        plan,
        cache.around((file, loaded) => runLoadedCase(scheduler, file, loaded)),
        flags,
      );
    } finally {
      scheduler.close();
    }
    await watcher.follow(plan, cache.imports.keys());
    stderr.print([stderr.style.dim('Waiting for changes. Ctrl+C ends it.')]);
  };

  try {
    await watcher.start();
    await round();
    for (;;) {
      await watcher.changed();
      // A path that is gone may come back, as when Git changes branches.
      await round().catch((error: unknown) => {
        if (!(error instanceof FileError)) throw error;
        reportError(error);
        cache.forgetReport();
      });
    }
  } finally {
    await watcher.close();
  }
}
