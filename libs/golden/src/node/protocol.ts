// What the scheduler and its worker processes say to each other. All of it passes through JSON.
import type { CoveragePoint, Diagnostic, Settings } from '@jjlab/model';
import type { Case } from '../case-runner';
import type { Outcome } from '../schemas';

export interface Job extends Case {
  /** The grammar's path. */
  grammar: string;
  /** The case's own. */
  settings: Settings;
}

/** What holds for all jobs of a run. */
export interface Setup {
  /** They win over the grammar's settings, and a case's own win over them. */
  overrides: Settings;
  /** A settings file, in place of those beside the grammars. */
  settings?: string;
  coverage?: boolean;
}

/** The worker hands back the rest of a batch that is slow, by ending it early. */
export interface Batch {
  setup: Setup;
  jobs: Job[];
  /** Each result is sent before the next case begins, so that the scheduler knows which case ended the worker. */
  isCareful: boolean;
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
  outcome: Outcome;
  build?: Build;
  /** Whether the case has looked at files, which may change unnoticed. */
  hasReadDisk?: boolean;
  /** Why the grammar could not be loaded at all. */
  obstacle?: string;
  /** What to do about a failure. */
  advice?: string;
}

/** They travel in lists, as a batch's progress and as its result. */
export type WorkerMessage =
  | { type: 'loading' }
  | { type: 'build'; id: string; build: Build }
  | { type: 'result'; outcome: Outcome; buildId?: string; hasReadDisk?: boolean };
