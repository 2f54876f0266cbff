import * as z from 'zod';
import { astFields, diagnostic, nodeFields, runFields, token } from './results';

export const node = z.object({
  ...nodeFields,
  get children(): z.ZodType {
    return z.array(z.union([node, token]));
  },
});

export const astNode = z.object({
  ...astFields,
  get children(): z.ZodType {
    return z.array(astNode);
  },
});

export const compileAnswer = z.object({
  ok: z.boolean(),
  diagnostics: z.array(diagnostic),
  files: z.record(z.string(), z.string()).describe('What "jjlab generate" would write, by name.'),
});
export type CompileAnswer = z.infer<typeof compileAnswer>;

export const parseAnswer = z.object({
  ...runFields,
  tree: node.optional().describe('Partial on an error.'),
  ast: z.array(astNode).optional().describe("The nodes left on JJTree's stack."),
  diagnostics: z.array(diagnostic),
});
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
