import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import type { Batch, Build, JobResult, Setup, WorkerMessage } from './protocol';

export interface Limits {
  /** For one case. */
  seconds: number;
  /** For one worker. */
  megabytes: number;
}

/** Why a worker ended. The blame is on the first job that has no result. */
export interface Death {
  /** Completes a sentence whose subject is the case or the grammar. */
  reason: string;
  wasLoading: boolean;
  /** Earlier cases may have used the memory up, or results were still on their way. */
  mayBeInnocent: boolean;
}

export interface WorkerListener {
  onResult(result: JobResult): void;
  onPause(): void;
  onDeath(death: Death): void;
}

export const TICK_MILLISECONDS = 100;
const OUT_OF_MEMORY = /out of memory|Allocation failed|invalid (size|array length)|process OOM/i;

/** A process and not a thread: V8 answers some allocations by aborting the whole process. */
export class WorkerProcess {
  /** It is starting, or compiling a grammar and running its top-level code. */
  isLoading = true;
  private readonly child: ChildProcess;
  private build?: Build;
  private results = 0;
  private silentMilliseconds = 0;
  private lastWords = '';
  private isCareful = true;
  private isOver = false;

  constructor(
    script: URL,
    setup: Setup,
    private readonly limits: Limits,
    private readonly listener: WorkerListener,
  ) {
    const { megabytes } = limits;
    this.child = fork(script, [JSON.stringify({ setup, megabytes })], {
      execArgv: [`--max-old-space-size=${megabytes}`],
      stdio: ['ignore', 2, 'pipe', 'ipc'],
    });
    this.child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.lastWords = (this.lastWords + text).slice(-20_000);
    });
    this.child.on('message', (messages: WorkerMessage[]) => messages.forEach((it) => this.receive(it)));
    this.child.on('error', (error) => this.die(`found no process to run in: ${error.message}`));
    // Unlike "exit", this comes after the last message.
    this.child.on('close', (status, signal) => this.explainExit(status, signal));
  }

  send(batch: Batch): void {
    this.isCareful = batch.isCareful;
    this.silentMilliseconds = 0;
    // If the process has gone, "close" tells why.
    this.child.send(batch, () => undefined);
  }

  /** While it has jobs. Counting ticks, not reading a clock, keeps a sleep or a busy runner from using up the time. */
  tick(): void {
    const seconds = this.isLoading ? Math.max(10, 6 * this.limits.seconds) : this.limits.seconds;
    if (this.silentMilliseconds >= seconds * 1000)
      this.die(`was stopped after ${Number(seconds.toFixed(3))} s. If it needs longer, raise the timeout.`);
    this.silentMilliseconds += TICK_MILLISECONDS;
  }

  end(): void {
    this.isOver = true;
    this.child.kill('SIGKILL');
    // A process that the grammar started may hold the pipe open.
    this.child.stderr?.destroy();
  }

  private receive(message: WorkerMessage): void {
    if (this.isOver) return;
    this.silentMilliseconds = 0;
    this.isLoading = message.type === 'loading';
    if (message.type === 'loading') this.build = undefined;
    else if (message.type === 'build') this.build = message;
    else if (message.type === 'pause') this.listener.onPause();
    else {
      this.results++;
      this.listener.onResult({ outcome: message.outcome, hits: message.hits, build: this.build });
    }
  }

  private explainExit(status: number | null, signal: string | null): void {
    if (OUT_OF_MEMORY.test(this.lastWords)) {
      this.die(`ran out of memory, of which it may use ${this.limits.megabytes} MB.`, this.results > 0);
    } else {
      const how = signal ? `by the signal ${signal}` : `with exit status ${status}`;
      this.die(`ended its process ${how}. ${this.lastWords.slice(-2000)}`.trim());
    }
  }

  private die(reason: string, mayBeFull = false): void {
    if (this.isOver) return;
    this.end();
    const mayBeInnocent = mayBeFull || !(this.isCareful || this.isLoading);
    this.listener.onDeath({ reason, wasLoading: this.isLoading, mayBeInnocent });
  }
}
