// What running a case gives. The page checks what its sandbox says by these.
import { failureSchema, gapsSchema, stretchSchema } from '@jjlab/model/schemas';
import * as z from 'zod';
import { type Aspect, EXPECTATIONS } from './test-file';

const aspect = z.enum(Object.keys(EXPECTATIONS) as Aspect[]);

const expectation = z.object({
  aspect,
  flags: z.array(z.enum(Object.values(EXPECTATIONS).flat() as string[])),
  /** An update writes these lines into the test file, where none may end the line or begin a case or a section. */
  body: z.array(z.string().regex(/^(?!===|---|#)[^\r\n]+$/)),
});

/** The first node or token that is not as expected. The stretch is in the input. */
const firstDifference = stretchSchema.extend({
  /** The nodes above it, from the root. */
  path: z.array(z.string()),
  /** Absent where the node is one too many. */
  expected: z.string().optional(),
  /** Absent where the node is missing. The place is then that of what follows. */
  actual: z.string().optional(),
});
export type FirstDifference = z.infer<typeof firstDifference>;

const mismatch = z.object({
  message: z.string(),
  /** The section that it is about. */
  aspect: aspect.optional(),
  diff: z.array(z.string()).optional(),
  /** For a tree, an AST and tokens. */
  first: firstDifference.optional(),
  /** Why the input was rejected. */
  error: failureSchema.optional(),
});
export type Mismatch = z.infer<typeof mismatch>;

export const outcomeSchema = z.object({
  /** Empty if the case passes. */
  mismatches: z.array(mismatch),
  /** The expectations with which a failing case would pass. There are none if no update can mend it. */
  actual: z.array(expectation).optional(),
  /** Set when the verdict is the opposite of the pinned one. */
  became: z.enum(['accepted', 'rejected']).optional(),
  ...gapsSchema.shape,
  /** What it reached, if that was counted: the index of a point, how often, the next index, and so on. */
  hits: z.array(z.number()).optional(),
});
export type Outcome = z.infer<typeof outcomeSchema>;
