import type { Fault } from './fault';

/** A worker says `ready` once. It then ends each job with a result or a fault, and may report progress before. */
export type Reply =
  'ready' | { progress: unknown } | { result: unknown; residentBytes?: number } | { fault: Fault };

/** Why a job has no result. Its worker is gone. */
export type Stop =
  | { reason: 'timeout'; seconds: number }
  | { reason: 'memory' }
  | { reason: 'exit'; status: number | null; signal: string | null; lastWords: string }
  | { reason: 'fault'; fault: Fault }
  /** Nobody wants the result any more. */
  | { reason: 'cancelled' };

export class Stopped extends Error {
  override name = 'Stopped';

  constructor(
    readonly stop: Stop,
    /** How far the worker had come: it was not ready yet, had this as its first job, or had done others. */
    readonly stage: 'starting' | 'fresh' | 'used',
  ) {
    super(describe(stop));
  }
}

function describe(stop: Stop): string {
  switch (stop.reason) {
    case 'timeout':
      return `It was stopped after ${stop.seconds} seconds.`;
    case 'memory':
      return 'It ran out of memory.';
    case 'exit':
      return `Its worker ended with ${stop.signal ?? `status ${stop.status}`}.`;
    case 'fault':
      return stop.fault.message;
    case 'cancelled':
      return 'It was stopped.';
  }
}

export interface Listener {
  /** Untrusted code in the worker can forge any message. */
  onMessage(message: unknown): void;
  onEnd(stop: Stop): void;
}

export interface Channel {
  send(job: unknown): void;
  /** Ends the worker, whatever it is doing. */
  close(): void;
}

/** A transport: it starts a worker. The listener hears nothing before this returns. */
export type Connect = (listener: Listener) => Channel;
