import { parentPort, Worker, type WorkerOptions } from 'node:worker_threads';
import { faultOf } from '../fault';
import type { Connect, Reply } from '../protocol';
import { serve } from '../serve';

/** The transport for a module that calls `serveThread`. It starts sooner than a process, and isolates nothing. */
export function thread(script: URL, options?: WorkerOptions): Connect {
  return (listener) => {
    const worker = new Worker(script, options)
      .on('message', (message) => listener.onMessage(message))
      .on('error', (error: NodeJS.ErrnoException) =>
        listener.onEnd(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? { reason: 'memory' }
            : { reason: 'fault', fault: faultOf(error) },
        ),
      )
      .on('exit', (status) => listener.onEnd({ reason: 'exit', status, signal: null, lastWords: '' }));
    return { send: (job) => worker.postMessage(job), close: () => void worker.terminate() };
  };
}

export function serveThread<Job>(answer: (job: Job) => unknown): void {
  parentPort?.on(
    'message',
    serve(answer, (reply) => parentPort?.postMessage(reply)),
  );
}

/** Answers the present job from the middle of its work, and ends the thread there. */
export function endThread(result: unknown): never {
  parentPort?.postMessage({ result } satisfies Reply);
  return process.exit();
}
