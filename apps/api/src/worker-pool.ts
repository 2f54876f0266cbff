import { Worker } from 'node:worker_threads';
import type { Limits } from './limits';

/** A job went past a limit of time or memory. The message says which. */
export class JobLimitError extends Error {
  override name = 'JobLimitError';
}

export class PoolBusyError extends Error {
  override name = 'PoolBusyError';
}

/** Deeply nested grammars need more than the default stack. */
const STACK_MEGABYTES = 16;

/**
 * Runs jobs on worker threads, which start on demand and answer each message with one message.
 * Unlike a general pool, it times a job from its start: waiting behind others is never held against a grammar.
 */
export class WorkerPool<Job, Result> {
  private readonly workers = new Set<Worker>();
  private readonly idle = new Set<Worker>();
  /** Each is called when its job may start. A Set keeps their order. */
  private readonly waiting = new Set<() => void>();
  private readonly closing = new AbortController();
  private running = 0;

  constructor(
    private readonly script: URL,
    private readonly limits: Limits,
  ) {}

  /** Aborting drops a waiting job and stops a running one. */
  async run(job: Job, abandoned: AbortSignal): Promise<Result> {
    const signal = AbortSignal.any([abandoned, this.closing.signal]);
    await this.waitForTurn(signal);
    try {
      signal.throwIfAborted();
      return await this.runOnWorker(job, signal);
    } finally {
      this.passTurn();
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  private async waitForTurn(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.running < this.limits.workers) {
      this.running++;
      return;
    }
    if (this.waiting.size >= this.limits.queueLength) throw new PoolBusyError();
    await new Promise<void>((start, fail) => {
      this.waiting.add(start);
      signal.addEventListener('abort', () => {
        if (this.waiting.delete(start)) fail(signal.reason as Error);
      });
    });
  }

  private passTurn(): void {
    const [next] = this.waiting;
    if (this.waiting.delete(next)) next();
    else this.running--;
  }

  private async runOnWorker(job: Job, signal: AbortSignal): Promise<Result> {
    const [worker = this.spawn()] = this.idle;
    this.idle.delete(worker);
    const { jobSeconds, workerMegabytes } = this.limits;
    let stopListening = (): void => undefined;
    try {
      const result = await new Promise<Result>((done, fail) => {
        const onAbort = (): void => fail(signal.reason as Error);
        const onExit = (code: number): void => fail(new Error(`A worker ended with status ${code}.`));
        const onError = (error: NodeJS.ErrnoException): void => {
          const isMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
          fail(isMemory ? new JobLimitError(`it needs more than ${workerMegabytes} MB of memory`) : error);
        };
        const timer = setTimeout(
          () => fail(new JobLimitError(`it takes more than ${jobSeconds} seconds`)),
          jobSeconds * 1000,
        );
        stopListening = () => {
          clearTimeout(timer);
          signal.removeEventListener('abort', onAbort);
          worker.off('message', done).off('error', onError).off('exit', onExit);
        };
        signal.addEventListener('abort', onAbort);
        worker.on('message', done).on('error', onError).on('exit', onExit).postMessage(job);
      });
      this.idle.add(worker);
      return result;
    } catch (error) {
      void worker.terminate();
      throw error;
    } finally {
      stopListening();
    }
  }

  private spawn(): Worker {
    const resourceLimits = {
      maxOldGenerationSizeMb: this.limits.workerMegabytes,
      stackSizeMb: STACK_MEGABYTES,
    };
    const worker = new Worker(this.script, { resourceLimits });
    const forget = (): void => {
      this.workers.delete(worker);
      this.idle.delete(worker);
    };
    this.workers.add(worker.on('error', forget).on('exit', forget));
    return worker;
  }
}
