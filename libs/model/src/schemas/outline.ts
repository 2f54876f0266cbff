import * as z from 'zod';
import { spanSchema } from './places';

export const tokenRoleSchema = z.enum(['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN']);

/** What a grammar defines, and where. It is there for a broken grammar too, as far as that could be read. */
export const outlineSchema = z.object({
  parserName: z.string(),
  nameSpan: spanSchema,
  language: z.enum(['java', 'typescript']),
  jjtree: z.boolean(),
  productions: z.array(
    z.object({ name: z.string(), nameSpan: spanSchema, span: spanSchema, hasParameters: z.boolean() }),
  ),
  /** Indexed by kind. EOF has no span. */
  tokens: z.array(
    z.object({
      name: z.string(),
      role: tokenRoleSchema,
      literal: z.string().optional(),
      span: spanSchema.optional(),
    }),
  ),
  /** The lexical states. */
  states: z.array(z.string()),
  /** The first production that reads `<EOF>`, or else the first one. */
  defaultStart: z.string().optional(),
  /** The class of a `main` in the grammar that the settings do not run. */
  main: z.string().optional(),
});
export type Outline = z.infer<typeof outlineSchema>;
