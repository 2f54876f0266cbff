import { availableParallelism } from 'node:os';
import { failedWith } from './protocol';
import type { Job, JobResult, Setup } from './protocol';
import { TICK_MILLISECONDS, WorkerProcess } from './worker-process';
import type { Death, Limits } from './worker-process';

export interface PoolOptions extends Setup, Partial<Limits> {
  /** A module that calls `answerTestJobs`. */
  script: URL;
  /** The most that run at once. */
  workers?: number;
}

interface Task {
  job: Job;
  resolve: (result: JobResult) => void;
}

const DEFAULT_LIMITS: Limits = { seconds: 10, megabytes: 2048 };
/** Long enough to hide the cost of a message, and short enough for the workers to end together. */
const BATCH_MILLISECONDS = 50;
const MOST_IN_BATCH = 500;
/** Beyond these, results travel together. If a worker then dies, its jobs run again to find the one at fault. */
const CAREFUL_JOBS = 200;
/** What is left of the past after each tick. */
const FADING = 0.8;

/** Runs jobs in worker processes. It starts with one, and adds more once the work that is left would repay them. */
export class Pool {
  /** Each with the tasks that it has been sent, in order. */
  private readonly workers = new Map<WorkerProcess, Task[]>();
  private queue: Task[] = [];
  /** By `variantOf` a job: why its grammar cannot be loaded, so that not every case waits to find that out. */
  private readonly obstacles = new Map<string, string>();
  private readonly limits: Limits;
  private readonly ticker = setInterval(() => this.tick(), TICK_MILLISECONDS).unref();
  private isDispatchDue = false;
  private hasSeenDeath = false;
  private done = 0;
  /** Until the first result: what a further worker would cost. */
  private startMilliseconds = 0;
  /** From then on, and summed over the workers. Both fade, since slow cases may follow quick ones. */
  private busyMilliseconds = 0;
  private recentJobs = 0;

  constructor(private readonly options: PoolOptions) {
    const { seconds = DEFAULT_LIMITS.seconds, megabytes = DEFAULT_LIMITS.megabytes } = options;
    this.limits = { seconds, megabytes };
  }

  /** Lets the first worker start while the tests are being read. */
  warmUp(): this {
    this.spawn();
    return this;
  }

  run(job: Job): Promise<JobResult> {
    if (!this.isDispatchDue) queueMicrotask(() => this.dispatch());
    this.isDispatchDue = true;
    return new Promise((resolve) => {
      if (!this.turnAway({ job, resolve })) this.queue.push({ job, resolve });
    });
  }

  /** Jobs that have no result by now never get one. */
  close(): void {
    clearInterval(this.ticker);
    for (const worker of this.workers.keys()) worker.end();
    this.workers.clear();
    this.queue = [];
  }

  private get millisecondsPerJob(): number {
    return this.busyMilliseconds / Math.max(1, this.recentJobs);
  }

  private dispatch(): void {
    this.isDispatchDue = false;
    if (this.workers.size === 0 && this.queue.length > 0) this.spawn();
    for (const [worker, tasks] of this.workers) {
      if (tasks.length > 0 || this.queue.length === 0) continue;
      const fitting = Math.min(MOST_IN_BATCH, this.done, BATCH_MILLISECONDS / (this.millisecondsPerJob || 1));
      const size = Math.max(1, Math.min(fitting, this.queue.length / this.workers.size));
      tasks.push(...this.queue.splice(0, size));
      worker.send({
        jobs: tasks.map(({ job }) => job),
        isCareful: this.hasSeenDeath || this.done < CAREFUL_JOBS,
      });
    }
  }

  private turnAway({ job, resolve }: Task): boolean {
    const obstacle = this.obstacles.size > 0 ? this.obstacles.get(variantOf(job)) : undefined;
    if (obstacle) resolve({ outcome: failedWith(obstacle), obstacle });
    return obstacle !== undefined;
  }

  private tick(): void {
    const busy = [...this.workers].flatMap(([worker, tasks]) => (tasks.length > 0 ? [worker] : []));
    this.busyMilliseconds *= FADING;
    this.recentJobs *= FADING;
    if (this.done === 0 && busy.some(({ isLoading }) => isLoading))
      this.startMilliseconds += TICK_MILLISECONDS;
    else this.busyMilliseconds += busy.length * TICK_MILLISECONDS;
    for (const worker of busy) worker.tick();
    // Just after the start, a few slow jobs say little about the rest.
    if (this.busyMilliseconds <= TICK_MILLISECONDS) return;
    const { workers: most = availableParallelism() } = this.options;
    const left = this.queue.length * this.millisecondsPerJob;
    const worthwhile = Math.floor(left / Math.max(2 * TICK_MILLISECONDS, this.startMilliseconds));
    const wanted = Math.min(most, worthwhile, this.workers.size + this.queue.length);
    while (this.workers.size < wanted) this.spawn();
    this.dispatch();
  }

  private spawn(): void {
    const { script, overrides, coverage } = this.options;
    const tasks: Task[] = [];
    const worker: WorkerProcess = new WorkerProcess(script, { overrides, coverage }, this.limits, {
      onResult: (result) => {
        this.done++;
        this.recentJobs++;
        tasks.shift()?.resolve(result);
        if (tasks.length === 0) this.dispatch();
      },
      onPause: () => this.takeBack(tasks),
      onDeath: (death) => this.replace(worker, tasks, death),
    });
    this.workers.set(worker, tasks);
  }

  private replace(worker: WorkerProcess, tasks: Task[], { reason, wasLoading, mayBeInnocent }: Death): void {
    this.workers.delete(worker);
    this.hasSeenDeath = true;
    if (tasks.length > 0 && !mayBeInnocent) {
      if (wasLoading) this.obstacles.set(variantOf(tasks[0].job), `While loading, the grammar ${reason}`);
      else tasks.shift()?.resolve({ outcome: failedWith(`The case ${reason}`) });
    }
    this.takeBack(tasks);
  }

  private takeBack(tasks: Task[]): void {
    this.queue = [...tasks.splice(0), ...this.queue].filter((task) => !this.turnAway(task));
    this.dispatch();
  }
}

/** Equal for jobs that load the same code. */
function variantOf({ grammar, settings }: Job): string {
  return JSON.stringify([grammar, { ...settings, start: undefined }]);
}
