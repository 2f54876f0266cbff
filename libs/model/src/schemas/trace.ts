// What a trace and a profile report.
import * as z from 'zod';
import { DETAILS, STEP_LIMIT, STEP_OUTCOMES, STEP_TYPES, SURPRISES } from '../trace-terms';
import { tokenRoleSchema } from './outline';
import { stretchSchema } from './places';

const count = z.int().min(0);
export const stepIndexSchema = count.max(STEP_LIMIT);

const testKindSchema = z.enum(['token', 'tokens', 'syntactic', 'semantic', 'always']);
export type TestKind = z.infer<typeof testKindSchema>;

/** Steps are numbered in the order in which they begin. One with a greater depth lies inside the one before. */
export const stepSchema = z.object({
  index: stepIndexSchema,
  depth: count,
  type: z.enum(STEP_TYPES),
  outcome: z.enum(STEP_OUTCOMES),
  text: z.string(),
  production: z.string().describe('The production that holds "grammar".'),
  grammar: stretchSchema.describe('For a decision that took an alternative, that alternative.'),
  source: z.string().describe('The start of the text at "grammar", on one line.'),
  consumedTo: z.number().describe('Where the input that was consumed before the step ends.'),
  token: stretchSchema
    .extend({ name: z.string(), image: z.string() })
    .optional()
    .describe('The token that it consumed or compared, or the furthest that it looked at.'),
  test: testKindSchema.optional(),
  alternative: count.optional().describe('For a test, and for a decision that took one. Counts from 1.'),
  surprises: z
    .array(z.enum(SURPRISES))
    .max(SURPRISES.length)
    .describe('For a decision, a test and a part of a scan, these include the surprises inside it.'),
});
export type Step = z.infer<typeof stepSchema>;

export const findingSchema = z.object({
  title: z.string(),
  text: z.string(),
  step: stepSchema,
  isSurprise: z.boolean(),
});
export type Finding = z.infer<typeof findingSchema>;

const rule = { rule: z.string(), grammar: stretchSchema.optional().describe('Where the rule is declared.') };

/** A rule that lost. `unfinished` matched the start of what it needs. */
const rivalSchema = z.object({
  ...rule,
  length: count,
  lost: z.enum(['shorter', 'later', 'unfinished', 'state']),
  text: z.string(),
});
export type Rival = z.infer<typeof rivalSchema>;

/** One match of the token manager. */
const pieceSchema = stretchSchema.extend({
  ...rule,
  role: z.enum([...tokenRoleSchema.options, 'none']),
  image: z.string(),
  state: z.string(),
  switched: z
    .object({ to: z.string(), by: z.enum(['rule', 'code']) })
    .optional()
    .describe('The state of the next match, if that is another one.'),
  rivals: z.array(rivalSchema),
});
export type Piece = z.infer<typeof pieceSchema>;

export const tokenExplanationSchema = z.object({
  offset: z.number().describe('Where the token starts, with its MORE pieces.'),
  wasRead: z.boolean().describe('False for a token that only a run of the token manager alone has read.'),
  pieces: z
    .array(pieceSchema)
    .describe('The matches since the token before. The last is the one asked about.'),
  omitted: count.describe('How many earlier ones are left out.'),
});
export type TokenExplanation = z.infer<typeof tokenExplanationSchema>;

export const MOST_REPORTED_STEPS = 100_000;

export const traceOptionsSchema = z.strictObject({
  detail: z.enum(DETAILS).default('scans'),
  productions: z.array(z.string()).optional().describe('Only the steps of these productions.'),
  from: count.default(0).describe('The offset in the input at which recording starts.'),
  limit: z.int().min(1).max(MOST_REPORTED_STEPS).default(10_000).describe('The most steps to record.'),
});
export type TraceReportOptions = z.infer<typeof traceOptionsSchema>;

/** A trace that is small enough to be given whole. */
export const traceReportSchema = z.object({
  steps: z.array(stepSchema),
  cutAt: stretchSchema.optional().describe('Where in the input the limit of steps was reached.'),
  why: z.array(findingSchema).describe('What led to the error.'),
  token: tokenExplanationSchema.optional().describe('For a lexical error: the rules that came closest.'),
});
export type TraceReport = z.infer<typeof traceReportSchema>;

const decisionProfileSchema = z.object({
  production: z.string(),
  form: z.enum(['choice', 'option', 'loop']),
  grammar: stretchSchema,
  source: z.string(),
  reached: count,
  /** The sum, over the times that it was reached, of how many tokens ahead it looked. */
  totalLookahead: count,
  deepestLookahead: count,
  /** Where in the input the deepest lookahead started. */
  deepestAt: stretchSchema.optional(),
  /** How often its scans matched a token that some scan had matched before. */
  rescanned: count,
  /** How many comparisons of a token with the grammar its tests made. */
  comparisons: count,
  /** How often each alternative was taken. */
  taken: z.array(count),
});
export type DecisionProfile = z.infer<typeof decisionProfileSchema>;

export const profileSchema = z.object({
  /** How many the parser read. */
  tokens: count,
  /** Those that were reached, in the order of the grammar. */
  decisions: z.array(decisionProfileSchema),
  unreached: count,
});
export type Profile = z.infer<typeof profileSchema>;
