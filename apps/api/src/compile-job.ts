import type { Diagnostic } from '@jjlab/engine';
import { grammarSourceSchema } from '@jjlab/project';
import * as z from 'zod';

export const compileJobSchema = z.strictObject({
  ...grammarSourceSchema.shape,
  format: z.enum(['ts', 'js']).default('ts'),
  tree: z.boolean().optional(),
  allowAssumptions: z.boolean().optional(),
});

export type CompileJob = z.infer<typeof compileJobSchema>;

export interface CompileResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  files: Record<string, string>;
}
