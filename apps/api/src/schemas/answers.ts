import {
  diagnosticSchema,
  missingUseSchema,
  parseResultSchema,
  tokensResultSchema,
  traceReportSchema,
} from '@jjlab/model/schemas';
import * as z from 'zod';

export const compileAnswer = z.object({
  ok: z.boolean(),
  diagnostics: z.array(diagnosticSchema),
  missing: z
    .array(missingUseSchema)
    .describe('The missing code that the parser can reach, each member once.'),
  files: z.record(z.string(), z.string()).describe('What "jjlab generate" would write, by name.'),
});
export type CompileAnswer = z.infer<typeof compileAnswer>;

const { shape: alone } = tokensResultSchema;

/** What the sandbox contributes to the answer to a parse. */
export const runAnswer = parseResultSchema.extend({
  tokens: alone.tokens.optional(),
  tokensError: alone.error.describe('Why the token manager, run alone, stopped early.'),
  tokensAssumptions: alone.assumptions.optional(),
  tokensSkipped: alone.skipped.optional(),
  trace: traceReportSchema.optional(),
});

export const parseAnswer = runAnswer.extend({ diagnostics: z.array(diagnosticSchema) });
export type ParseAnswer = z.infer<typeof parseAnswer>;

export const linkAnswer = z.object({ id: z.string(), url: z.string() });

export const infoAnswer = z.object({
  name: z.literal('jjlab'),
  needsToken: z.boolean(),
  limits: z.record(z.string(), z.number()),
});

export const statusAnswer = z.object({
  status: z.enum(['ok', 'degraded']),
  links: z.enum(['ok', 'unavailable']).optional(),
});

export const problemAnswer = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  errors: z.array(z.object({ path: z.array(z.string()), message: z.string() })).optional(),
  limit: z.string().optional().describe('The limit that was passed, as "jjlab serve" names it.'),
});
