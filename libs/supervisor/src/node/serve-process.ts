import { Worker } from 'node:worker_threads';
import { serve } from '../serve';

/**
 * A thread, since an endless job leaves the main one no turn. It sees memory outside V8's heap, and it ends a worker
 * whose supervisor was killed.
 */
const WATCHDOG = `
const { parent, mostBytes } = require('node:worker_threads').workerData;
setInterval(() => {
  try {
    process.kill(parent, 0);
    if (process.memoryUsage.rss() <= mostBytes && process.ppid === parent) return;
  } catch {}
  process.kill(process.pid, 'SIGKILL');
}, 100);`;

/** The worker's side of `childProcess`. */
export function serveProcess<Job>(answer: (job: Job) => unknown): void {
  const workerData = { parent: process.ppid, mostBytes: Number(process.argv[2]) * 2 ** 20 };
  new Worker(WATCHDOG, { eval: true, workerData, execArgv: [] }).unref();
  process.on('disconnect', () => process.exit());
  const take = serve(answer, (reply) => {
    const hasResult = typeof reply === 'object' && 'result' in reply;
    process.send?.(hasResult ? { ...reply, residentBytes: process.memoryUsage.rss() } : reply);
  });
  process.on('message', (job) => take(job as Job));
}

/** Resolves once the report has left, so that it arrives even if the next step ends the process. */
export function reportProgress(progress: unknown): Promise<void> {
  return new Promise((sent) => process.send?.({ progress }, undefined, undefined, () => sent()));
}

/** Ends this worker so that its supervisor hears of a lack of memory. */
export function dieOfMemory(): void {
  process.kill(process.pid, 'SIGKILL');
}
