// Lines and columns start at 1, and offsets count UTF-16 units.
import * as z from 'zod';
import './jitless';

export const fileSchema = z
  .string()
  .optional()
  .describe("A path from the grammar's folder. Without it, the grammar is meant.");

/** In one of the project's files. */
export const placeSchema = z.object({
  file: fileSchema,
  line: z.int(),
  column: z.int(),
  generated: z
    .object({ line: z.int(), endLine: z.int().optional() })
    .optional()
    .describe(
      'Set where line markers have led back to a template, which "file" and "line" then name. These are the lines in the grammar itself, where the columns count.',
    ),
});
export type Place = z.infer<typeof placeSchema>;

/** The end is inclusive. */
export const rangeSchema = placeSchema.extend({ endLine: z.int(), endColumn: z.int() });
export type Range = z.infer<typeof rangeSchema>;

/** The end is exclusive. */
export const spanSchema = z.object({ start: z.int(), end: z.int() });
export type Span = z.infer<typeof spanSchema>;

// An action can give a token any position, so those in the input need not be whole numbers.
export const extentSchema = z.object({ offset: z.number(), length: z.number() });
export type Extent = z.infer<typeof extentSchema>;

/** An extent with the position of its start. */
export const stretchSchema = extentSchema.extend({ line: z.number(), column: z.number() });
export type Stretch = z.infer<typeof stretchSchema>;
