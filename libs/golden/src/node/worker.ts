// The main module of a worker process. `worker-process.ts` is the other side.
import { Worker } from 'node:worker_threads';
import { JobRunner } from './job-runner';
import type { Batch, Setup, WorkerMessage } from './protocol';

/**
 * A thread, since an endless case leaves the main one no turn. It sees memory outside V8's heap, which V8's own limit
 * does not, and it ends a worker whose runner was killed.
 */
const WATCHDOG = `
const { parent, mostBytes } = require('node:worker_threads').workerData;
setInterval(() => {
  const isFull = process.memoryUsage.rss() > mostBytes;
  if (isFull) require('node:fs').writeSync(2, 'out of memory');
  try {
    process.kill(parent, 0);
    if (!isFull && process.ppid === parent) return;
  } catch {}
  process.kill(process.pid, 'SIGKILL');
}, 100);`;

/** Node itself, and room for V8 to collect a heap that is nearly full. */
const OVERHEAD_MEGABYTES = 256;

/** A message costs more than a small case, so results wait this long for others. */
const HOLD_MILLISECONDS = 25;
const PAUSE_MILLISECONDS = 250;

export function answerTestJobs(): void {
  const { setup, megabytes } = JSON.parse(process.argv[2]) as { setup: Setup; megabytes: number };
  const workerData = { parent: process.ppid, mostBytes: (megabytes + OVERHEAD_MEGABYTES) * 2 ** 20 };
  new Worker(WATCHDOG, { eval: true, workerData, execArgv: [] }).unref();

  // Standard error is left to V8's last words. Standard output leads to the runner's standard error.
  process.stderr.write = process.stdout.write.bind(process.stdout);
  // What a case leaves to happen later must not fail whichever case is running by then.
  process.on('uncaughtException', (error) => console.error('Thrown after its case had ended:', error));
  process.on('disconnect', () => process.exit());

  const outbox: WorkerMessage[] = [];
  let holdUntil = 0;
  const flush = (): Promise<void> =>
    new Promise((sent) => process.send?.(outbox.splice(0), undefined, undefined, () => sent()));
  const runner = new JobRunner(setup, async (message) => {
    outbox.push(message);
    if (message.type !== 'result' || performance.now() >= holdUntil) await flush();
  });
  const runAll = async ({ jobs, isCareful }: Batch): Promise<void> => {
    const pauseAt = performance.now() + PAUSE_MILLISECONDS;
    for (const job of jobs) {
      if (job !== jobs[0] && performance.now() > pauseAt) {
        outbox.push({ type: 'pause' });
        return flush();
      }
      if (isCareful || job === jobs.at(-1)) holdUntil = 0;
      else if (outbox.length === 0) holdUntil = performance.now() + HOLD_MILLISECONDS;
      await runner.run(job);
    }
  };
  process.on('message', (batch: Batch) => void runAll(batch));
}
