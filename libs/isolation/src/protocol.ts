import type { Run } from '@jjlab/engine';

/** `artifact` is the JSON of an artifact without the text of its code, and `request` that of a `FollowRequest`. */
export type Job =
  | { type: 'load'; id: number; artifact: string; code: string }
  | { type: 'follow'; id: number; request: string };

/** `absent`: the process does not hold that parser, or no longer does. */
type Status = 'loaded' | 'absent' | 'failed';

/** What the process says, and what the thread makes of that. */
export type RawAnswer = Status | { json: string };
export type Answer = Status | (Run & { overflowed: boolean });

export interface IsolationLimits {
  /** For one run. */
  seconds: number;
  megabytes: number;
}

/** For the process to start, and for a parser to load. */
export const LOAD_SECONDS = 30;
