import type { Connect } from './protocol';
import { Supervisor, type Watch } from './supervisor';

export interface PoolOptions {
  startSeconds?: number;
  /** A worker that has grown past this is replaced, which gives its memory back. */
  retiringBytes?: number;
  /** While there are more workers than `least`, one that has had no job for `seconds` ends. */
  idle?: { seconds: number; least: number };
}

/** Gives each job a worker at once, and keeps workers for later jobs. The caller decides how many jobs run. */
export class WorkerPool<Job> {
  private readonly workers = new Set<Supervisor<Job>>();
  /** With the timer that ends each. */
  private readonly idle = new Map<Supervisor<Job>, ReturnType<typeof setTimeout> | undefined>();

  constructor(
    private readonly connect: Connect,
    private readonly options: PoolOptions = {},
  ) {}

  get size(): number {
    return this.workers.size;
  }

  get residentBytes(): number {
    return [...this.workers].reduce((sum, worker) => sum + worker.residentBytes, 0);
  }

  /** Lets a worker start before it is needed. */
  warmUp(): void {
    this.rest(this.hire().warmUp());
  }

  /** Rejects with `Stopped`. */
  async run(job: Job, watch: Watch): Promise<unknown> {
    // The one that worked last is the warmest, and the others get the chance to end.
    const worker = [...this.idle.keys()].at(-1) ?? this.hire();
    this.wake(worker);
    try {
      return await worker.run(job, watch);
    } finally {
      if (worker.isReady && worker.residentBytes <= (this.options.retiringBytes ?? Infinity))
        this.rest(worker);
      else this.dismiss(worker);
    }
  }

  close(): void {
    for (const worker of this.workers) this.dismiss(worker);
  }

  private hire(): Supervisor<Job> {
    const { startSeconds } = this.options;
    const worker: Supervisor<Job> = new Supervisor(this.connect, {
      startSeconds,
      onEnd: () => this.forget(worker),
    });
    this.workers.add(worker);
    return worker;
  }

  private rest(worker: Supervisor<Job>): void {
    const { idle } = this.options;
    const endIfSpare = (least: number): void => void (this.size > least && this.dismiss(worker));
    this.idle.set(worker, idle && setTimeout(endIfSpare, idle.seconds * 1000, idle.least));
  }

  private wake(worker: Supervisor<Job>): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
  }

  private forget(worker: Supervisor<Job>): void {
    this.wake(worker);
    this.workers.delete(worker);
  }

  private dismiss(worker: Supervisor<Job>): void {
    this.forget(worker);
    worker.stop();
  }
}
