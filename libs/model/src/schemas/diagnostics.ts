import * as z from 'zod';
import { DIAGNOSTIC_CODES, SEVERITIES } from '../codes';
import { fileSchema, rangeSchema } from './places';
import { settingPathSchema } from './settings';

const editSchema = z.object({ file: fileSchema, offset: z.int(), length: z.int(), text: z.string() });
export type Edit = z.infer<typeof editSchema>;

const fixSchema = z.object({
  title: z.string(),
  edits: z.array(editSchema).describe('They do not overlap.'),
  safe: z.boolean().describe('It needs no judgement, so "jjlab check --fix" applies it.'),
});
export type Fix = z.infer<typeof fixSchema>;

const exampleSchema = z.object({
  start: z.string(),
  input: z.string(),
  offset: z.int().optional().describe('Where in the input the parser goes wrong.'),
});
export type Example = z.infer<typeof exampleSchema>;

const searchOutcomeSchema = z.enum(['rejected', 'ambiguous', 'harmless', 'unknown']);
export type SearchOutcome = z.infer<typeof searchOutcomeSchema>;

export const diagnosticSchema = rangeSchema.extend({
  code: z.enum(DIAGNOSTIC_CODES),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  setting: settingPathSchema
    .optional()
    .describe('The setting at fault. If no file holds it, the range is only a stand-in.'),
  related: z
    .array(rangeSchema.extend({ message: z.string() }))
    .optional()
    .describe('Other places that take part, such as the first of two definitions.'),
  example: exampleSchema.optional().describe('A whole input that shows the problem.'),
  outcome: searchOutcomeSchema
    .optional()
    .describe(
      "What the search for a conflict's example found: an input that the parser rejects though the grammar allows it, one with two readings, that no input can go wrong, or nothing within its budget.",
    ),
  fixes: z.array(fixSchema).optional(),
});
export type Diagnostic = z.infer<typeof diagnosticSchema>;
