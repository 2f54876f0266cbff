import { DETAILS } from '@jjlab/engine/trace-model';
import { grammarSourceSchema, projectSchema } from '@jjlab/project';
import * as z from 'zod';

const MOST_STEPS = 100_000;

export const compileRequest = z.strictObject({
  ...grammarSourceSchema.shape,
  format: z.enum(['ts', 'js']).default('ts').describe('"js" is JavaScript with .d.ts files.'),
  tree: z.boolean().optional().describe('Also export parseTree(input, start?).'),
  allowAssumptions: z.boolean().optional().describe('Generate a parser that guesses where code is missing.'),
});
export type CompileRequest = z.infer<typeof compileRequest>;

export const traceOptions = z.strictObject({
  detail: z.enum(DETAILS).default('scans'),
  productions: z.array(z.string()).optional().describe('Only the steps of these productions.'),
  from: z.int().min(0).default(0).describe('The offset in the input at which recording starts.'),
  limit: z.int().min(1).max(MOST_STEPS).default(10_000).describe('The most steps to record.'),
});

export const parseRequest = z.strictObject({
  ...grammarSourceSchema.shape,
  input: z.string(),
  tree: z.boolean().default(true).describe('false leaves the parse tree out, which is much faster.'),
  tokens: z.boolean().default(false).describe('Also run the token manager alone.'),
  trace: z
    .union([z.boolean(), traceOptions], {
      error: `expected true, false or { detail?, productions?, from?, limit? } with a limit of 1 to ${MOST_STEPS}`,
    })
    .default(false)
    .describe('Also give the steps that the parser took.'),
});
export type ParseRequest = z.infer<typeof parseRequest>;

export const linkRequest = z.strictObject(projectSchema.shape);
