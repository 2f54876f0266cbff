// What the page asks about the trace of a run. The trace stays in the worker, and crosses in small pieces.
import type { Breakpoints, Extent, Move, Span, StepFilter } from '@jjlab/engine';
import { OUTCOMES, STEP_LIMIT, STEP_TYPES, SURPRISES } from '@jjlab/engine/trace-model';
import * as z from 'zod/mini';

/** Which steps are listed. `from` is the offset in the input at which recording starts. */
export interface Listing {
  from: number;
  filter: StepFilter;
}

export type Target = { row: number; move?: Move; breakpoints?: Breakpoints } | { index: number };

/** Why the run failed, or why it has a node or a token. */
export type Question = 'failure' | (Extent & { name?: string; isToken: boolean });

export type TraceQuery =
  | { ask: 'steps'; listing: Listing; first: number; count: number }
  | { ask: 'cursor'; listing: Listing; target: Target }
  | { ask: 'why'; question: Question }
  /** The step of the decision at a place in the grammar and an offset in the input. */
  | { ask: 'decision'; place: Span; offset: number }
  | { ask: 'profile' };

const count = z.int().check(z.minimum(0));
const row = count.check(z.maximum(STEP_LIMIT));
const text = z.pipe(
  z.string(),
  z.transform((it) => it.slice(0, 1000)),
);
const stretch = z.object({ offset: count, length: z.int(), line: z.int(), column: z.int() });

function few<Item extends z.ZodMiniType>(item: Item, most = 1000): z.ZodMiniArray<Item> {
  return z.array(item).check(z.maxLength(most));
}

const step = z.object({
  index: row,
  depth: count,
  type: z.enum(STEP_TYPES),
  outcome: z.enum(OUTCOMES),
  text,
  production: text,
  grammar: stretch,
  source: text,
  consumedTo: count,
  token: z.optional(z.extend(stretch, { name: text, image: text })),
  surprises: few(z.enum(SURPRISES), SURPRISES.length),
});

export const stepsReply = few(step);

export const decisionReply = z.nullable(step);

export const cursorReply = z.object({
  rowCount: row,
  stepCount: row,
  cutAt: z.optional(stretch),
  row,
  /** Absent if no step passes the filter. */
  at: z.optional(z.object({ step, stack: few(step), omitted: count, decision: few(step) })),
});
export type Cursor = z.infer<typeof cursorReply>;

const rule = z.object({ rule: text, grammar: z.optional(stretch) });
const rival = z.extend(rule, {
  length: count,
  lost: z.enum(['shorter', 'later', 'unfinished', 'state']),
  text,
});
const piece = z.extend(rule, {
  ...stretch.shape,
  role: z.enum(['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN', 'none']),
  image: text,
  state: text,
  switched: z.optional(z.object({ to: text, by: z.enum(['rule', 'code']) })),
  rivals: few(rival, 50),
});

export const whyReply = z.object({
  /** The recording to which the steps belong. */
  from: count,
  findings: few(z.object({ title: text, text, step, isSurprise: z.boolean() }), 50),
  token: z.optional(
    z.object({ offset: count, wasRead: z.boolean(), pieces: few(piece, 50), omitted: count }),
  ),
});
export type Why = z.infer<typeof whyReply>;

const decision = z.object({
  production: text,
  form: z.enum(['choice', 'option', 'loop']),
  grammar: stretch,
  source: text,
  reached: count,
  totalLookahead: count,
  deepestLookahead: count,
  deepestAt: z.optional(stretch),
  rescanned: count,
  comparisons: count,
  taken: few(count, 100_000),
});

export const profileReply = z.object({ tokens: count, decisions: few(decision, 100_000), unreached: count });
