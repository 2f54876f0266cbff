// What a run reports.
import * as z from 'zod';
import { extentSchema, placeSchema, stretchSchema } from './places';

const lonelyTokenSchema = z.object({
  kind: z.number().describe('Numbered as JavaCC numbers it.'),
  name: z.string().describe('Its label, or else its quoted string, or else "<token of kind 7>".'),
  // Programs are typed against the usual case.
  image: z.string().nullable().describe('Null only where an action has made it so.') as z.ZodType<string>,
  beginLine: z.number(),
  beginColumn: z.number(),
  endLine: z.number(),
  endColumn: z.number(),
  ...extentSchema.shape,
});

export const tokenSchema: z.ZodType<Token> = lonelyTokenSchema.extend({
  special: z.array(lonelyTokenSchema).optional().describe('The special tokens before it, in input order.'),
});
export interface Token extends z.infer<typeof lonelyTokenSchema> {
  special?: Token[];
}

/** A call of a production, without its children. */
export const nodeHeadSchema = z.object({ name: z.string(), ...extentSchema.shape });
export interface Node extends z.infer<typeof nodeHeadSchema> {
  children: (Node | Token)[];
}
export const nodeSchema: z.ZodType<Node> = nodeHeadSchema.extend({
  children: z.lazy(() => z.array(z.union([nodeSchema, tokenSchema]))),
});

/** A node that JJTree built, without its children. */
export const astHeadSchema = nodeHeadSchema.extend({
  value: z.unknown().optional().describe('What an action gave to jjtSetValue.'),
  grammarOffset: z.number().optional().describe('Of the annotation or production that made the node.'),
});
export interface AstNode extends z.infer<typeof astHeadSchema> {
  children: AstNode[];
}
export const astNodeSchema: z.ZodType<AstNode> = astHeadSchema.extend({
  children: z.lazy(() => z.array(astNodeSchema)),
});

/** A Java method that was under way, at the place that it had reached. */
const frameSchema = placeSchema.extend({
  className: z.string().describe('As in a stack trace, such as "com.example.Outer$Inner".'),
  method: z.string(),
});
export type Frame = z.infer<typeof frameSchema>;

/** Its stretch is in the input. As in JavaCC, the EOF of an empty input is at 0:0. */
export const failureSchema = z.object({
  kind: z.enum(['lexical', 'syntax', 'action', 'limit']),
  message: z.string().describe('It holds no position. For "action" it is that of what the code threw.'),
  ...stretchSchema.shape,
  expected: z.array(z.object({ kind: z.number(), name: z.string() })).optional(),
  thrownAt: placeSchema.optional().describe('For "action": where it was thrown, if that is known.'),
  exception: z.string().optional().describe('For "action": the Java class of what was thrown.'),
  causes: z
    .array(z.string())
    .optional()
    .describe('For "action": the exceptions that led to it, each as its toString(), the first cause last.'),
  stack: z
    .array(frameSchema)
    .optional()
    .describe('For "action": the Java methods under way, the innermost first.'),
});
export type Failure = z.infer<typeof failureSchema>;

const setsUp = z.array(z.string()).describe('What the skipped main or constructor would have prepared.');

const remedySchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('answer'), key: z.string() }),
  z.object({ type: z.literal('source'), className: z.string(), packageName: z.string().optional() }),
  z.object({ type: z.literal('arguments') }),
  z.object({ type: z.literal('main'), className: z.string(), setsUp }),
  z.object({ type: z.literal('entry'), setsUp }),
]);
export type Remedy = z.infer<typeof remedySchema>;

const missingSchema = z.object({
  missing: z.string().describe('What is not available, such as "com.example.Config.strict".'),
  owner: z.string().optional().describe('The class that it belongs to or is, where that is known.'),
  remedies: z.array(remedySchema).optional().describe('The settings and files that would supply it.'),
  requested: z
    .boolean()
    .optional()
    .describe('It is no code, but something that the run asked for, such as "the file data.txt".'),
});
export type Missing = z.infer<typeof missingSchema>;

export const assumptionSchema = placeSchema.extend({ message: z.string(), ...missingSchema.shape });
export type Assumption = z.infer<typeof assumptionSchema>;

/** Missing code, at the place of its first use. */
export const missingUseSchema = placeSchema.extend(missingSchema.shape);
export type MissingUse = z.infer<typeof missingUseSchema>;

/** Its place is where the run first reached it. */
export const skippedSchema = missingUseSchema.extend({
  times: z.number().describe('How often the run reached it.'),
});
export type Skipped = z.infer<typeof skippedSchema>;

/** Where a result rests on code that is not available. */
export const gapsSchema = z.object({
  assumptions: z.array(assumptionSchema),
  skipped: z.array(skippedSchema).describe('The missing code that the run reached, each member once.'),
});
export type Gaps = z.infer<typeof gapsSchema>;

export const tokensResultSchema = z.object({
  tokens: z.array(tokenSchema).describe('EOF is the last one; on an error, the tokens before it.'),
  error: failureSchema.optional(),
  ...gapsSchema.shape,
});
export type TokensResult = z.infer<typeof tokensResultSchema>;

export const parseResultSchema = z.object({
  ok: z.boolean(),
  tree: nodeSchema
    .optional()
    .describe('Partial on an error. It can be many thousands of levels deep, so walk it without recursion.'),
  ast: z.array(astNodeSchema).optional().describe("The nodes left on JJTree's stack."),
  value: z.unknown().optional().describe('What the start production returned, as far as JSON can hold it.'),
  output: z.string(),
  errorOutput: z
    .string()
    .optional()
    .describe('With the setting "main": standard error, which is then not in output.'),
  status: z.number().optional().describe('With the setting "main": the exit status.'),
  error: failureSchema.optional(),
  unread: stretchSchema.optional().describe('The text that a successful parse did not consume.'),
  ...gapsSchema.shape,
});
export type ParseResult = z.infer<typeof parseResultSchema>;
