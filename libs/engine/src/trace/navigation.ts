// How the steps of a trace are chosen and walked through.
import type { Detail } from '@jjlab/model';

export interface StepFilter {
  detail: Detail;
  /** Keeps what these productions do themselves, with all that their decisions scan. */
  productions?: string[];
  /** Keeps the steps whose token, or else whose position, lies in this range of offsets. */
  range?: { start: number; end: number };
}

export type Move = 'into' | 'back' | 'over' | 'backOver' | 'out' | 'continue' | 'reverse';

export interface Breakpoints {
  /** A step stops if it starts in one of these ranges of the grammar. */
  grammar: { start: number; end: number }[];
  /** The token at each of these offsets stops the first step that sees it, and the one that consumes it. */
  input: number[];
}
