// What the page asks about the trace of a run. The trace stays in the worker, and crosses in small pieces.
import type { Breakpoints, Move, StepFilter } from '@jjlab/engine';
import type { Extent, Span } from '@jjlab/model';
import {
  findingSchema,
  profileSchema,
  stepIndexSchema,
  stepSchema,
  stretchSchema,
  tokenExplanationSchema,
} from '@jjlab/model/schemas';
import * as z from 'zod';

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

const LONGEST_TEXT = 1000;

/** Cuts long texts short, and refuses long lists, so that a forged reply cannot hold up the page. */
function bounded<Data>(schema: z.ZodType<Data>, mostItems: number): z.ZodType<Data> {
  return schema.transform((data, context) => {
    const bound = (value: unknown): unknown => {
      if (typeof value === 'string') return value.slice(0, LONGEST_TEXT);
      if (typeof value !== 'object' || value === null) return value;
      if (!Array.isArray(value))
        return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, bound(it)]));
      return value.length <= mostItems ? value.map(bound) : context.addIssue('The list is too long.');
    };
    return bound(data) as Data;
  });
}

const count = z.int().min(0);
const steps = z.array(stepSchema);

export const stepsReply = bounded(steps, 1000);

export const decisionReply = bounded(stepSchema.nullable(), 1000);

export const cursorReply = bounded(
  z.object({
    rowCount: stepIndexSchema,
    stepCount: stepIndexSchema,
    cutAt: stretchSchema.optional(),
    row: stepIndexSchema,
    /** Absent if no step passes the filter. */
    at: z.object({ step: stepSchema, stack: steps, omitted: count, decision: steps }).optional(),
  }),
  1000,
);
export type Cursor = z.infer<typeof cursorReply>;

export const whyReply = bounded(
  z.object({
    /** The recording to which the steps belong. */
    from: count,
    findings: z.array(findingSchema),
    token: tokenExplanationSchema.optional(),
  }),
  50,
);
export type Why = z.infer<typeof whyReply>;

export const profileReply = bounded(profileSchema, 100_000);
