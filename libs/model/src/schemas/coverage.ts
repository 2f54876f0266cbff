import * as z from 'zod';
import { spanSchema } from './places';

/** Something that an input can make the parser do. */
export const coveragePointSchema = spanSchema.extend({
  kind: z.enum(['production', 'alternative', 'option', 'loop', 'token']),
  /** Such as `Value: alternative 2` or `Array: loop skipped`. */
  label: z.string(),
  /** The point of an option or a loop that is not taken. */
  skips: z.literal(true).optional(),
  /** Of `(...)+`, whose first turn is no choice: its points are about a second turn. */
  isSecondTurn: z.literal(true).optional(),
  /** The index of the first point of its choice, option or loop. */
  decision: z.int().optional(),
  production: z.string().optional(),
});
export type CoveragePoint = z.infer<typeof coveragePointSchema>;
