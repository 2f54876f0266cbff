// The search for examples is synchronous. So a thread supervises the isolated process, while the search waits for it.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { type Answer, type IsolationLimits, type Job, LOAD_SECONDS } from '../protocol';

export interface Setup {
  port: MessagePort;
  /** The thread sets it to 1 when an answer is on the port. */
  bell: Int32Array;
  limits: IsolationLimits;
}

export class Bridge {
  private readonly channel = new MessageChannel();
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));

  /** `script` is a module that calls `superviseIsolation`. */
  constructor(
    script: URL,
    private readonly limits: IsolationLimits,
  ) {
    const port = this.channel.port2;
    const setup: Setup = { port, bell: this.bell, limits };
    new Worker(script, { workerData: setup, transferList: [port], execArgv: [] }).unref();
  }

  /** A job that passes a limit has `failed`, and the next finds a new process. */
  ask(job: Job): Answer {
    Atomics.store(this.bell, 0, 0);
    this.channel.port1.postMessage(job);
    const patience = (4 * LOAD_SECONDS + this.limits.seconds) * 1000;
    // Only the bell counts: a wake-up may be the late one of the answer before.
    while (Atomics.wait(this.bell, 0, 0, patience) === 'ok');
    const received = receiveMessageOnPort(this.channel.port1);
    if (!received) throw new Error("The thread that watches the grammar's code does not answer.");
    return received.message as Answer;
  }

  close(): void {
    this.channel.port1.close();
  }
}
