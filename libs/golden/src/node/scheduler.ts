import { availableParallelism } from 'node:os';
import { type Stop, Stopped, WorkerPool } from '@jjlab/supervisor';
import { childProcess } from '@jjlab/supervisor/node';
import { failedWith } from '../failed-with';
import type { Batch, Build, Job, JobResult, Setup, WorkerMessage } from './protocol';

export interface SchedulerOptions extends Setup {
  /** A module that calls `answerTestJobs`. */
  script: URL;
  /** The most that run at once. */
  workers?: number;
  /** For one case. */
  seconds?: number;
  /** For one worker. */
  megabytes?: number;
}

interface Task {
  job: Job;
  resolve: (result: JobResult) => void;
}

/** A batch that a worker has. */
interface Shift {
  /** Those without a result yet, in order. */
  tasks: Task[];
  isCareful: boolean;
  /** The worker is compiling a grammar, or running its top-level code. */
  isLoading: boolean;
  hasResults: boolean;
}

const TICK_MILLISECONDS = 100;
/** Long enough to hide the cost of a message, and short enough for the workers to end together. */
const BATCH_MILLISECONDS = 50;
const MOST_IN_BATCH = 500;
/** Beyond these, results travel together. If a worker then dies, its jobs run again to find the one at fault. */
const CAREFUL_JOBS = 200;
/** What is left of the past after each tick. */
const FADING = 0.8;
/** Node itself, and room for V8 to collect a heap that is nearly full. */
const OVERHEAD_MEGABYTES = 256;

/** Hands cases to worker processes in batches. It uses one, and more once the work that is left would repay them. */
export class CaseScheduler {
  private readonly pool: WorkerPool<Batch>;
  private readonly limits: { seconds: number; loadingSeconds: number; megabytes: number };
  private readonly shifts = new Set<Shift>();
  private queue: Task[] = [];
  private readonly builds = new Map<string | undefined, Build>();
  /** By `variantOf` a job: why its grammar cannot be loaded, so that not every case waits to find that out. */
  private readonly obstacles = new Map<string, string>();
  private readonly ticker = setInterval(() => this.tick(), TICK_MILLISECONDS).unref();
  private isDispatchDue = false;
  private hasSeenDeath = false;
  private done = 0;
  /** Until the first result: what a further worker would cost. */
  private startMilliseconds = 0;
  /** From then on, and summed over the workers. Both fade, since slow cases may follow quick ones. */
  private busyMilliseconds = 0;
  private recentJobs = 0;

  constructor(private readonly options: SchedulerOptions) {
    const { script, seconds = 10, megabytes = 2048 } = options;
    this.limits = { seconds, loadingSeconds: Math.max(10, 6 * seconds), megabytes };
    const memory = { heapMegabytes: megabytes, totalMegabytes: megabytes + OVERHEAD_MEGABYTES };
    this.pool = new WorkerPool(childProcess(script, { ...memory, isTrusted: true }));
  }

  /** Lets the first worker start while the tests are being read. */
  warmUp(): this {
    this.pool.warmUp();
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
    this.queue = [];
    this.pool.close();
  }

  private get millisecondsPerJob(): number {
    return this.busyMilliseconds / Math.max(1, this.recentJobs);
  }

  /** Gives work to each worker that there is, or to `wanted` of them. */
  private dispatch(wanted = 1): void {
    this.isDispatchDue = false;
    const workers = Math.max(wanted, this.pool.size);
    while (this.shifts.size < workers && this.queue.length > 0) {
      const fitting = Math.min(MOST_IN_BATCH, this.done, BATCH_MILLISECONDS / (this.millisecondsPerJob || 1));
      void this.work(this.queue.splice(0, Math.max(1, Math.min(fitting, this.queue.length / workers))));
    }
  }

  private async work(tasks: Task[]): Promise<void> {
    const { seconds, loadingSeconds } = this.limits;
    const { overrides, settings, coverage } = this.options;
    const isCareful = this.hasSeenDeath || this.done < CAREFUL_JOBS;
    const shift: Shift = { tasks, isCareful, isLoading: false, hasResults: false };
    const onProgress = (messages: unknown): number => {
      for (const message of messages as WorkerMessage[]) this.receive(shift, message);
      return shift.isLoading ? loadingSeconds : seconds;
    };
    this.shifts.add(shift);
    try {
      const batch = {
        setup: { overrides, settings, coverage },
        jobs: tasks.map(({ job }) => job),
        isCareful,
      };
      onProgress(await this.pool.run(batch, { seconds, onProgress }));
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      if (error.stop.reason === 'cancelled') return;
      this.blame(shift, error);
    } finally {
      this.shifts.delete(shift);
    }
    if (tasks.length > 0 || this.obstacles.size > 0)
      this.queue = [...tasks, ...this.queue].filter((task) => !this.turnAway(task));
    this.dispatch();
  }

  private receive(shift: Shift, message: WorkerMessage): void {
    shift.isLoading = message.type === 'loading';
    if (message.type === 'build') this.builds.set(message.id, message.build);
    if (message.type !== 'result') return;
    this.done++;
    this.recentJobs++;
    shift.hasResults = true;
    const { outcome, buildId, hasReadDisk } = message;
    shift.tasks.shift()?.resolve({ outcome, build: this.builds.get(buildId), hasReadDisk });
  }

  /** The blame is on the first job that has no result, unless that may be innocent. */
  private blame({ tasks, isCareful, isLoading, hasResults }: Shift, { stop, stage }: Stopped): void {
    this.hasSeenDeath = true;
    const wasLoading = isLoading || stage === 'starting';
    // Earlier cases may have used the memory up, or results were still on their way.
    const mayBeFull = stop.reason === 'memory' && (hasResults || stage === 'used');
    if (tasks.length === 0 || mayBeFull || !(isCareful || wasLoading)) return;
    const fate = describeFate(stop, this.limits.megabytes);
    if (wasLoading) this.obstacles.set(variantOf(tasks[0].job), `While loading, the grammar ${fate}`);
    else tasks.shift()?.resolve({ outcome: failedWith(`The case ${fate}`) });
  }

  private turnAway({ job, resolve }: Task): boolean {
    const obstacle = this.obstacles.size > 0 ? this.obstacles.get(variantOf(job)) : undefined;
    if (obstacle) resolve({ outcome: failedWith(obstacle), obstacle });
    return obstacle !== undefined;
  }

  private tick(): void {
    this.busyMilliseconds *= FADING;
    this.recentJobs *= FADING;
    const isStarting = this.builds.size === 0 && this.done === 0 && this.shifts.size > 0;
    if (isStarting) this.startMilliseconds += TICK_MILLISECONDS;
    else this.busyMilliseconds += this.shifts.size * TICK_MILLISECONDS;
    // Just after the start, a few slow jobs say little about the rest.
    if (this.busyMilliseconds <= TICK_MILLISECONDS) return;

    const { workers: most = availableParallelism() } = this.options;
    const left = this.queue.length * this.millisecondsPerJob;
    this.dispatch(Math.min(most, Math.floor(left / Math.max(2 * TICK_MILLISECONDS, this.startMilliseconds))));
  }
}

/** Completes a sentence whose subject is the case or the grammar. */
function describeFate(stop: Stop, megabytes: number): string {
  switch (stop.reason) {
    case 'timeout':
      return `was stopped after ${Number(stop.seconds.toFixed(3))} s. If it needs longer, raise the timeout.`;
    case 'memory':
      return `ran out of memory, of which it may use ${megabytes} MB.`;
    case 'exit': {
      const how = stop.signal ? `by the signal ${stop.signal}` : `with exit status ${stop.status}`;
      return `ended its process ${how}. ${stop.lastWords.slice(-2000)}`.trim();
    }
    default:
      return `lost its process${stop.reason === 'fault' ? `: ${stop.fault.message}` : '.'}`;
  }
}

/** Equal for jobs that load the same code. */
function variantOf({ grammar, settings }: Job): string {
  return JSON.stringify([grammar, { ...settings, start: undefined }]);
}
