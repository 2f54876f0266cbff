// What the page and the worker say to each other about a saved case. A reply can be forged, like any other.
import type { Expectation } from '@jjlab/golden';
import type { GrammarSource } from '@jjlab/project';
import * as z from 'zod/mini';

export interface CaseRequest {
  type: 'case';
  /** With the case's own settings laid over the project's. */
  source: GrammarSource;
  /** Without it the grammar is only compiled, which has a time limit of its own. */
  test?: { input: string; expectations: Expectation[] };
  /** Asks for the `hits` of a test, and without one for the grammar's `points`. */
  coverage?: boolean;
}

const mismatch = z.object({
  message: z.string(),
  diff: z.optional(z.array(z.string())),
  error: z.optional(z.object({ message: z.string(), line: z.int(), column: z.int() })),
});

/** Accepting writes these lines into the test file, where none may end the line or begin a case or a section. */
const bodyLine = z.string().check(z.regex(/^(?!===|---|#)[^\r\n]+$/));

const expectation = z.object({
  aspect: z.enum([
    'accepts',
    'rejects',
    'tree',
    'ast',
    'tokens',
    'output',
    'value',
    'unread',
    'error',
    'diagnostics',
  ]),
  flags: z.array(z.enum(['positions', 'expected'])),
  body: z.array(bodyLine),
});

const point = z.object({
  kind: z.enum(['production', 'alternative', 'option', 'loop', 'token']),
  label: z.string(),
  start: z.int(),
  end: z.int(),
  skips: z.optional(z.literal(true)),
  production: z.optional(z.string()),
});

export const caseReply = z.object({
  mismatches: z.array(mismatch),
  /** The expectations with which a failing case would pass, if there are any. */
  actual: z.optional(z.array(expectation)),
  became: z.optional(z.enum(['accepted', 'rejected'])),
  assumptions: z.array(z.object({ line: z.int(), column: z.int(), message: z.string() })),
  points: z.optional(z.array(point)),
  hits: z.optional(z.array(z.number())),
});

export type CaseReply = Omit<z.infer<typeof caseReply>, 'actual'> & { actual?: Expectation[] };
