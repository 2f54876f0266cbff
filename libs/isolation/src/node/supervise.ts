// The thread's side of a `Bridge`.
import { workerData } from 'node:worker_threads';
import { Supervisor } from '@jjlab/supervisor';
import { childProcess } from '@jjlab/supervisor/node';
import { type Answer, type Job, LOAD_SECONDS, type RawAnswer } from '../protocol';
import type { Setup } from './bridge';

/** Node itself, and room for V8 to collect a heap that is nearly full. */
const OVERHEAD_MEGABYTES = 256;

/** `script` is a module that calls `answerIsolatedJobs`. */
export function superviseIsolation(script: URL): void {
  const { port, bell, limits } = workerData as Setup;
  const transport = childProcess(script, {
    heapMegabytes: limits.megabytes,
    totalMegabytes: limits.megabytes + OVERHEAD_MEGABYTES,
    // So even a function of the host would be no way to make code.
    flags: ['--disallow-code-generation-from-strings'],
  });
  const supervisor = new Supervisor<Job>(transport, { startSeconds: LOAD_SECONDS }).warmUp();
  // The schemas load while the process starts.
  const reader = import('../read-answer');
  const ask = async (job: Job): Promise<Answer> => {
    const seconds = job.type === 'load' ? LOAD_SECONDS : limits.seconds;
    const raw = await supervisor.run(job, { seconds }).catch(() => 'failed');
    return (await reader).readAnswer(raw as RawAnswer);
  };
  port.on('close', () => supervisor.stop());
  port.on('message', (job: Job) => {
    void ask(job).then((answer) => {
      port.postMessage(answer);
      Atomics.store(bell, 0, 1);
      Atomics.notify(bell, 0);
    });
  });
}
