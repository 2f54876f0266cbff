import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { WorkerFault } from '../fault';
import { CORES, JobLimitError, type Limits, MEGABYTE } from '../limits';
import type { Job, JobResult, Order, Reply } from './protocol';

/** The sandbox stops a parse by itself. This is for what it cannot interrupt, and for checking and printing the result. */
const PARSE_GRACE_SECONDS = 5;
const START_SECONDS = 60;
const IDLE_SECONDS = 60;
/** A worker that has grown past this is replaced, which gives its memory back. */
const RETIRING_BYTES = 512 * MEGABYTE;
/** How a process ends that ran out of memory, by V8's hand, its own or the kernel's. Windows has only the status. */
const OUT_OF_MEMORY = new Set<unknown>(['SIGABRT', 'SIGTRAP', 'SIGKILL', 134]);
/** A worker needs no secrets, so it inherits only these. */
const INHERITED = /^(TZ|LANG|LC_ALL|SystemRoot|LD_LIBRARY_PATH)$/i;

/**
 * Runs jobs in worker processes, which start on demand. They are processes because a thread that runs out of memory can
 * take its whole process down. Unlike a general pool, it times a job from its start, and not from its arrival.
 */
export class WorkerPool {
  /** With the memory that each last reported. */
  private readonly workers = new Map<ChildProcess, number>();
  /** With the timer that ends each. */
  private readonly idle = new Map<ChildProcess, NodeJS.Timeout>();

  constructor(
    private readonly script: URL,
    private readonly limits: Limits,
  ) {}

  get size(): number {
    return this.workers.size;
  }

  get residentBytes(): number {
    return [...this.workers.values()].reduce((sum, bytes) => sum + bytes, 0);
  }

  /** Rejects with a `JobLimitError` past a limit of time or memory. Aborting stops the job. */
  async run(job: Job, signal: AbortSignal): Promise<JobResult> {
    signal.throwIfAborted();
    // The one that worked last is the warmest, and the others get the chance to end.
    const known = [...this.idle.keys()].at(-1);
    const worker = known ?? this.spawn();
    this.wake(worker);
    try {
      if (!known)
        await this.nextReply(worker, signal, START_SECONDS, () => new Error('A worker did not start.'));
      const limit = job.type === 'run' ? 'parseSeconds' : 'compileSeconds';
      const seconds = this.limits[limit];
      worker.send({ job, limits: this.limits } satisfies Order);
      const reply = (await this.nextReply(
        worker,
        signal,
        seconds + (job.type === 'run' ? PARSE_GRACE_SECONDS : 0),
        () => new JobLimitError(limit, `it takes more than ${seconds} seconds`),
      )) as Exclude<Reply, 'ready'>;
      if ('fault' in reply) throw new WorkerFault(reply.fault);
      this.rest(worker, reply.residentBytes);
      return reply.result;
    } catch (error) {
      this.end(worker);
      throw error;
    }
  }

  async close(): Promise<void> {
    const workers = [...this.workers.keys()];
    const exits = workers.map((worker) => once(worker, 'exit'));
    for (const worker of workers) this.end(worker);
    await Promise.allSettled(exits);
  }

  private nextReply(
    worker: ChildProcess,
    signal: AbortSignal,
    seconds: number,
    late: () => Error,
  ): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const settle = (outcome: Reply | Error): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', onAbort);
        worker.off('message', settle).off('error', settle).off('exit', onExit);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      const onAbort = (): void => settle(signal.reason as Error);
      const onExit = (status: number | null, signalName: string | null): void => {
        const clause = `it needs more than ${this.limits.workerMegabytes} MB of memory`;
        settle(
          OUT_OF_MEMORY.has(signalName ?? status)
            ? new JobLimitError('workerMegabytes', clause)
            : new WorkerFault({ name: 'Exit', code: String(signalName ?? status), frames: [] }),
        );
      };
      const timer = setTimeout(() => settle(late()), seconds * 1000);
      signal.addEventListener('abort', onAbort);
      worker.on('message', settle).on('error', settle).on('exit', onExit);
    });
  }

  private spawn(): ChildProcess {
    const worker = fork(this.script, {
      execArgv: [`--max-old-space-size=${this.limits.workerMegabytes}`],
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.workers.set(worker, 0);
    return worker.on('error', () => this.end(worker)).on('exit', () => this.end(worker));
  }

  private rest(worker: ChildProcess, residentBytes: number): void {
    if (residentBytes > RETIRING_BYTES || !this.workers.has(worker)) return this.end(worker);
    this.workers.set(worker, residentBytes);
    const endIfSpare = (): void => {
      if (this.workers.size > CORES) this.end(worker);
    };
    this.idle.set(worker, setTimeout(endIfSpare, IDLE_SECONDS * 1000));
  }

  private wake(worker: ChildProcess): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
  }

  private end(worker: ChildProcess): void {
    this.wake(worker);
    if (this.workers.delete(worker)) worker.kill('SIGKILL');
  }
}
