import {
  grammarSourceSchema,
  MOST_REPORTED_STEPS,
  projectSchema,
  traceOptionsSchema,
} from '@jjlab/model/schemas';
import * as z from 'zod';

export const compileRequest = z.strictObject({
  ...grammarSourceSchema.shape,
  format: z.enum(['ts', 'js']).default('ts').describe('"js" is JavaScript with .d.ts files.'),
  tree: z.boolean().optional().describe('Also export parseTree(input, start?).'),
  allowAssumptions: z.boolean().optional().describe('Generate a parser that guesses where code is missing.'),
});
export type CompileRequest = z.infer<typeof compileRequest>;

export const parseRequest = z.strictObject({
  ...grammarSourceSchema.shape,
  input: z.string(),
  tree: z.boolean().default(true).describe('false leaves the parse tree out, which is much faster.'),
  tokens: z.boolean().default(false).describe('Also run the token manager alone.'),
  trace: z
    .union([z.boolean(), traceOptionsSchema], {
      error: `expected true, false or { detail?, productions?, from?, limit? } with a limit of 1 to ${MOST_REPORTED_STEPS}`,
    })
    .default(false)
    .describe('Also give the steps that the parser took.'),
});
export type ParseRequest = z.infer<typeof parseRequest>;

export const linkRequest = z.strictObject(projectSchema.shape);
