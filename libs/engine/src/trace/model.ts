// What a trace and a profile report, as plain data.
import type { TestKind } from '@jjlab/compiler';
import type { Extent } from '../results';

/** The most steps that a trace keeps. They take 96 MB. */
export const STEP_LIMIT = 4_000_000;

/** A stretch of the grammar or the input, with the position of its start. */
export interface Stretch extends Extent {
  line: number;
  column: number;
}

export const STEP_TYPES = [
  'call',
  'consume',
  'action',
  'decision',
  'test',
  /** A scan compares a token, enters a production, passes a LOOKAHEAD by, or leaves something unscanned. */
  'compare',
  'scan',
  'ignore',
  'skip',
  'predicate',
  /** A predicate looks at a token. */
  'peek',
  'assumption',
  'error',
  'catch',
  /** A scan knows from an earlier try how a production ends here. */
  'recall',
] as const;
export type StepType = (typeof STEP_TYPES)[number];

/** `limit`: a scan passed as its limit was reached. `refused`: it passed, but the predicate after it did not. */
export const OUTCOMES = ['none', 'passed', 'failed', 'limit', 'refused', 'threw'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const SURPRISES = ['ignored-lookahead', 'limit', 'unscanned', 'predicate', 'assumption'] as const;
export type Surprise = (typeof SURPRISES)[number];

/** Steps are numbered in the order in which they begin. One with a greater depth lies inside the one before. */
export interface Step {
  index: number;
  depth: number;
  type: StepType;
  outcome: Outcome;
  text: string;
  /** The production that holds `grammar`. */
  production: string;
  /** For a decision that took an alternative, that alternative. */
  grammar: Stretch;
  /** The start of the text at `grammar`, on one line. */
  source: string;
  /** Where the input that was consumed before the step ends. */
  consumedTo: number;
  /** The token that it consumed or compared, or the furthest that it looked at. */
  token?: Stretch & { name: string; image: string };
  test?: TestKind;
  /** For a test, and for a decision that took one. Counts from 1. */
  alternative?: number;
  /** For a decision, a test and a part of a scan, these include the surprises inside it. */
  surprises: Surprise[];
}

export interface Finding {
  title: string;
  text: string;
  /** The step that shows it. */
  step: Step;
  isSurprise: boolean;
}

/** `calls` shows what the parser did, `decisions` adds why, `tests` each alternative, and `scans` each token visited. */
export const DETAILS = ['calls', 'decisions', 'tests', 'scans'] as const;
export type Detail = (typeof DETAILS)[number];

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

/** One match of the token manager. */
export interface Piece extends Stretch {
  rule: string;
  role: 'TOKEN' | 'SKIP' | 'MORE' | 'SPECIAL_TOKEN' | 'none';
  image: string;
  /** Where the rule is declared. */
  grammar?: Stretch;
  state: string;
  /** The state of the next match, if that is another one. */
  switched?: { to: string; by: 'rule' | 'code' };
  rivals: Rival[];
}

/** A rule that lost. `unfinished` matched the start of what it needs. */
export interface Rival {
  rule: string;
  grammar?: Stretch;
  length: number;
  lost: 'shorter' | 'later' | 'unfinished' | 'state';
  text: string;
}

export interface TokenExplanation {
  /** Where the token starts, with its MORE pieces. */
  offset: number;
  /** False for a token that the parser did not read, which comes from a run of the token manager alone. */
  wasRead: boolean;
  /** The matches since the token before, in input order. The last is the one that ends what was asked about. */
  pieces: Piece[];
  /** How many earlier ones are left out. */
  omitted: number;
}

export interface DecisionProfile {
  production: string;
  form: 'choice' | 'option' | 'loop';
  grammar: Stretch;
  source: string;
  reached: number;
  /** The sum, over the times that it was reached, of how many tokens ahead it looked. */
  totalLookahead: number;
  deepestLookahead: number;
  /** Where in the input the deepest lookahead started. */
  deepestAt?: Stretch;
  /** How often its scans matched a token that some scan had matched before. */
  rescanned: number;
  /** How many comparisons of a token with the grammar its tests made. */
  comparisons: number;
  /** How often each alternative was taken. */
  taken: number[];
}

export interface Profile {
  /** How many the parser read. */
  tokens: number;
  /** Those that were reached, in the order of the grammar. */
  decisions: DecisionProfile[];
  unreached: number;
}
