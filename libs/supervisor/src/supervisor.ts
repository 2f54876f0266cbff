import { type Fault, faultOf } from './fault';
import { type Channel, type Connect, type Stop, Stopped } from './protocol';

/** The limits of one job. */
export interface Watch {
  seconds: number;
  /** Ends the job at once. */
  signal?: AbortSignal;
  /** Drops a job that has not begun. One that has may go on for a while, since ending it costs a new worker. */
  isUseless?: () => boolean;
  /** Lets the job report progress. It gives the seconds that may pass until the next report. */
  onProgress?: (progress: unknown) => number;
}

interface Task<Job> {
  /** Without one, the task only waits for the worker to be ready. */
  job?: Job;
  watch: Watch;
  resolve(result: unknown): void;
  reject(error: Stopped): void;
}

interface Worker {
  channel: Channel;
  stage: Stopped['stage'];
}

const TICK_MILLISECONDS = 100;
const GRACE_MILLISECONDS = 1500;
const MALFORMED: Fault = { name: 'Error', message: 'A worker gave a malformed answer.', frames: [] };

/** Runs jobs one at a time in a worker. It ends a worker that passes a limit, and starts another for the next job. */
export class Supervisor<Job> {
  /** As the worker last reported it, if it is a process. */
  residentBytes = 0;
  private worker: Worker | undefined;
  /** The first is under way while the clock runs. */
  private readonly tasks: Task<Job>[] = [];
  private clock: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly connect: Connect,
    /** `onEnd` hears whenever a worker is gone, with all that it held. */
    private readonly options: { startSeconds?: number; onEnd?: () => void } = {},
  ) {}

  get isReady(): boolean {
    return this.worker !== undefined && this.worker.stage !== 'starting';
  }

  /** Lets the worker start before it is needed. */
  warmUp(): this {
    this.worker ??= this.spawn();
    return this;
  }

  /** Rejects with `Stopped`. */
  async ready(signal?: AbortSignal): Promise<void> {
    await this.enqueue(undefined, { seconds: 0, signal });
  }

  /** Rejects with `Stopped`. A worker that is ready and free has the job before this returns. */
  run(job: Job, watch: Watch): Promise<unknown> {
    return this.enqueue(job, watch);
  }

  /** Ends the worker, and cancels all jobs. */
  stop(): void {
    for (const task of this.tasks.splice(1)) task.reject(new Stopped({ reason: 'cancelled' }, 'starting'));
    this.end({ reason: 'cancelled' });
  }

  private enqueue(job: Job | undefined, watch: Watch): Promise<unknown> {
    const { signal } = watch;
    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        if (this.tasks[0] === task) return this.end({ reason: 'cancelled' });
        if (this.tasks.includes(task)) this.tasks.splice(this.tasks.indexOf(task), 1);
        task.reject(new Stopped({ reason: 'cancelled' }, 'starting'));
      };
      const leave = (): void => signal?.removeEventListener('abort', cancel);
      const task: Task<Job> = {
        job,
        watch,
        resolve: (result) => (leave(), resolve(result)),
        reject: (error) => (leave(), reject(error)),
      };
      if (signal?.aborted) return cancel();
      signal?.addEventListener('abort', cancel);
      if (this.tasks.push(task) === 1) this.begin();
    });
  }

  private begin(): void {
    const [task] = this.tasks;
    if (!task) return;
    if (task.watch.isUseless?.())
      return this.finish((it) => it.reject(new Stopped({ reason: 'cancelled' }, 'starting')));
    try {
      const { channel, stage } = (this.worker ??= this.spawn());
      if (stage === 'starting') return this.allow(this.options.startSeconds ?? 60);
      if (task.job === undefined) return this.finish((it) => it.resolve(undefined));
      this.allow(task.watch.seconds, task.watch.isUseless);
      channel.send(task.job);
    } catch (error) {
      this.end({ reason: 'fault', fault: faultOf(error) });
    }
  }

  /** Counting ticks, not reading a clock, keeps a computer's sleep or a busy supervisor from using up the time. */
  private allow(seconds: number, isUseless?: () => boolean): void {
    let waited = 0;
    clearInterval(this.clock);
    this.clock = setInterval(() => {
      waited += TICK_MILLISECONDS;
      if (waited >= GRACE_MILLISECONDS && isUseless?.()) this.end({ reason: 'cancelled' });
      else if (waited >= seconds * 1000) this.end({ reason: 'timeout', seconds });
    }, TICK_MILLISECONDS);
  }

  private spawn(): Worker {
    const worker: Worker = {
      stage: 'starting',
      channel: this.connect({
        onMessage: (message) => void (worker === this.worker && this.receive(worker, message)),
        onEnd: (stop) => void (worker === this.worker && this.end(stop)),
      }),
    };
    return worker;
  }

  /** A worker that speaks unasked could flood its supervisor, so it is ended. */
  private receive(worker: Worker, message: unknown): void {
    if (worker.stage === 'starting' && message === 'ready') {
      worker.stage = 'fresh';
      return this.begin();
    }
    const watch = worker.stage === 'starting' ? undefined : this.tasks.at(0)?.watch;
    const reply = Object(message) as Record<string, unknown>;
    if (watch?.onProgress && 'progress' in reply)
      return this.allow(watch.onProgress(reply.progress), watch.isUseless);
    if (watch && 'result' in reply) {
      worker.stage = 'used';
      this.residentBytes = typeof reply.residentBytes === 'number' ? reply.residentBytes : 0;
      return this.finish((task) => task.resolve(reply.result));
    }
    const fault = Object(reply.fault) as Fault;
    this.end({ reason: 'fault', fault: typeof fault.message === 'string' ? fault : MALFORMED });
  }

  private end(stop: Stop): void {
    const { worker } = this;
    this.worker = undefined;
    this.residentBytes = 0;
    worker?.channel.close();
    if (worker) this.options.onEnd?.();
    this.finish((task) => task.reject(new Stopped(stop, worker?.stage ?? 'starting')));
  }

  private finish(settle: (task: Task<Job>) => void): void {
    clearInterval(this.clock);
    const task = this.tasks.shift();
    if (task) settle(task);
    this.begin();
  }
}
