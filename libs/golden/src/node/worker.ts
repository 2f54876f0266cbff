// The main module of a worker process. `scheduler.ts` is the other side.
import { reportProgress, serveProcess } from '@jjlab/supervisor/node';
import { JobRunner } from './job-runner';
import type { Batch, WorkerMessage } from './protocol';

/** A message costs more than a small case, so results wait this long for others. */
const HOLD_MILLISECONDS = 25;
const PAUSE_MILLISECONDS = 250;

export function answerTestJobs(): void {
  // Standard error is left to V8's last words. Standard output leads to the scheduler's standard error.
  process.stderr.write = process.stdout.write.bind(process.stdout);
  // What a case leaves to happen later must not fail whichever case is running by then.
  process.on('uncaughtException', (error) => console.error('Thrown after its case had ended:', error));

  const outbox: WorkerMessage[] = [];
  let holdUntil = 0;
  const runner = new JobRunner(async (message) => {
    outbox.push(message);
    if (message.type !== 'result' || performance.now() >= holdUntil) await reportProgress(outbox.splice(0));
  });
  serveProcess(async ({ setup, jobs, isCareful }: Batch) => {
    const pauseAt = performance.now() + PAUSE_MILLISECONDS;
    for (const job of jobs) {
      if (job !== jobs[0] && performance.now() > pauseAt) break;
      if (isCareful) holdUntil = 0;
      else if (outbox.length === 0) holdUntil = performance.now() + HOLD_MILLISECONDS;
      await runner.run(job, setup);
    }
    return outbox.splice(0);
  });
}
