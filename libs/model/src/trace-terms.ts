/** The most steps that a trace keeps. They take 96 MB. */
export const STEP_LIMIT = 4_000_000;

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
export const STEP_OUTCOMES = ['none', 'passed', 'failed', 'limit', 'refused', 'threw'] as const;
export type StepOutcome = (typeof STEP_OUTCOMES)[number];

export const SURPRISES = ['ignored-lookahead', 'limit', 'unscanned', 'predicate', 'assumption'] as const;
export type Surprise = (typeof SURPRISES)[number];

/** `calls` shows what the parser did, `decisions` adds why, `tests` each alternative, and `scans` each token visited. */
export const DETAILS = ['calls', 'decisions', 'tests', 'scans'] as const;
export type Detail = (typeof DETAILS)[number];
