import { availableParallelism } from 'node:os';

export interface Limits {
  /** Of a request body, after decompression. */
  bodyMegabytes: number;
  /** For one job, counted from when a worker takes it. */
  jobSeconds: number;
  /** The heap of one worker. */
  workerMegabytes: number;
  workers: number;
  /** Jobs that may wait for a worker. */
  queueLength: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyMegabytes: 4,
  jobSeconds: 30,
  workerMegabytes: 1024,
  // At least two, so that one slow grammar does not hold up everybody else.
  workers: Math.min(Math.max(availableParallelism() - 1, 2), 8),
  queueLength: 32,
};
