// The engine's results. These schemas describe them in the OpenAPI document, and check what leaves the sandbox.
import type { Failure, Token } from '@jjlab/engine';
import type { TraceReport } from '@jjlab/engine/portable';
import { OUTCOMES, STEP_TYPES, SURPRISES } from '@jjlab/engine/trace-model';
import * as z from 'zod';

const place = { line: z.number(), column: z.number() };
const extent = { offset: z.number(), length: z.number() };
const stretch = z.object({ ...extent, ...place });
const range = { ...place, endLine: z.number(), endColumn: z.number(), message: z.string() };

export const diagnostic = z.object({
  code: z.string(),
  severity: z.enum(['error', 'warning', 'info']),
  ...range,
  related: z.array(z.object(range)).optional(),
  example: z.object({ start: z.string(), input: z.string(), offset: z.number().optional() }).optional(),
  fixes: z
    .array(
      z.object({
        title: z.string(),
        edits: z.array(z.object({ ...extent, text: z.string() })),
        safe: z.boolean(),
      }),
    )
    .optional(),
});

const lonelyToken = z.object({
  kind: z.number(),
  name: z.string(),
  image: z.string().nullable().describe('Null only where an action has made it so.'),
  beginLine: z.number(),
  beginColumn: z.number(),
  endLine: z.number(),
  endColumn: z.number(),
  ...extent,
} satisfies Record<Exclude<keyof Token, 'special'>, z.ZodType>);
export const token = lonelyToken.extend({ special: z.array(lonelyToken).optional() });

/** Of a node of the parse tree or of JJTree, without its children. */
export const nodeFields = { name: z.string(), ...extent };
export const astFields = {
  ...nodeFields,
  value: z.unknown().optional(),
  grammarOffset: z.number().optional(),
};

export const failure = z.object({
  kind: z.enum(['lexical', 'syntax', 'action', 'limit']),
  message: z.string(),
  ...stretch.shape,
  expected: z.array(z.object({ kind: z.number(), name: z.string() })).optional(),
  thrownAt: z.object(place).optional(),
}) satisfies z.ZodType<Failure>;

export const step = z.object({
  index: z.number(),
  depth: z.number(),
  type: z.enum(STEP_TYPES),
  outcome: z.enum(OUTCOMES),
  text: z.string(),
  production: z.string(),
  grammar: stretch,
  source: z.string(),
  consumedTo: z.number(),
  token: stretch.extend({ name: z.string(), image: z.string() }).optional(),
  test: z.enum(['token', 'tokens', 'syntactic', 'semantic', 'always']).optional(),
  alternative: z.number().optional(),
  surprises: z.array(z.enum(SURPRISES)),
});

const rule = { rule: z.string(), grammar: stretch.optional() };
const piece = stretch.extend({
  ...rule,
  role: z.enum(['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN', 'none']),
  image: z.string(),
  state: z.string(),
  switched: z.object({ to: z.string(), by: z.enum(['rule', 'code']) }).optional(),
  rivals: z.array(
    z.object({
      ...rule,
      length: z.number(),
      lost: z.enum(['shorter', 'later', 'unfinished', 'state']),
      text: z.string(),
    }),
  ),
});

const trace = z.object({
  steps: z.array(step),
  cutAt: stretch.optional().describe('Where in the input the limit of steps was reached.'),
  why: z
    .array(z.object({ title: z.string(), text: z.string(), step, isSurprise: z.boolean() }))
    .describe('What led to the error.'),
  token: z
    .object({ offset: z.number(), wasRead: z.boolean(), pieces: z.array(piece), omitted: z.number() })
    .optional()
    .describe('For a lexical error: the rules that came closest.'),
}) satisfies z.ZodType<TraceReport>;

const assumptions = z.array(z.object({ ...place, message: z.string() }));

/** Of the answer to a parse: all but the trees and the diagnostics. */
export const runFields = {
  ok: z.boolean(),
  value: z.unknown().optional().describe('What the start production returned.'),
  output: z.string(),
  error: failure.optional(),
  unread: stretch.optional().describe('The text that a successful parse did not consume.'),
  assumptions,
  tokens: z.array(token).optional(),
  tokensError: failure.optional().describe('Why the token manager, run alone, stopped early.'),
  tokensAssumptions: assumptions.optional(),
  trace: trace.optional(),
};
