// What the runner and its worker processes say to each other. All of it passes through JSON.
import type { CoveragePoint, Diagnostic } from '@jjlab/engine';
import type { Settings } from '@jjlab/project';
import type { Hits } from '../coverage';
import type { Outcome } from '../run-case';
import type { Expectation } from '../test-file';

/** One case to run. */
export interface Job {
  /** The grammar's path. */
  grammar: string;
  /** The case's own. */
  settings: Settings;
  input: string;
  expectations: Expectation[];
}

export interface Batch {
  jobs: Job[];
  /** Each result is sent before the next case begins, so that the runner knows which case ended the worker. */
  isCareful: boolean;
}

/** What holds for all jobs of a run. */
export interface Setup {
  /** They win over the grammar's settings, and a case's own win over them. */
  overrides: Settings;
  coverage?: boolean;
}

/** What is known of a grammar once it is compiled with some settings. */
export interface Build {
  /** Only if there are errors among them. */
  diagnostics?: Diagnostic[];
  points?: readonly CoveragePoint[];
  /** The files of the modules that it imports. */
  imports: string[];
}

export interface JobResult {
  /** It has `actual` only if the case fails. */
  outcome: Outcome;
  hits?: Hits;
  build?: Build;
  /** Why the grammar could not be loaded at all. */
  obstacle?: string;
}

/** They travel in lists. A `build` holds for the results that follow it. */
export type WorkerMessage =
  | { type: 'loading' }
  /** The batch is slow, and the worker hands the rest of it back. */
  | { type: 'pause' }
  | ({ type: 'build' } & Build)
  | ({ type: 'result' } & Omit<JobResult, 'build'>);

export function failedWith(message: string): Outcome {
  return { mismatches: [{ message }], assumptions: [] };
}
