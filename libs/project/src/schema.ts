import * as z from 'zod';
import { type GrammarSource, type Project, type Settings, type SettingValue, STREAM_TYPES } from './settings';

// Otherwise zod tries `new Function`, which the playground's policy forbids and browsers report.
z.config({ jitless: true });

const optionValue = z.union([z.string(), z.number(), z.boolean()], {
  error: 'expected a string, a number, true or false',
});

const settingValue = z.union(
  [
    z.string(),
    z.number(),
    z.boolean(),
    z.null(),
    z.strictObject({ java: z.string().describe('A Java expression.') }),
  ],
  { error: 'expected a string, a number, true, false, null or { "java": "an expression" }' },
) satisfies z.ZodType<SettingValue>;

const className = z.string().regex(/^[^\s!-#%--/:-@[-^`{-~]+$/, 'expected the name of a class');
const count = z
  .int()
  .min(1)
  .max(2 ** 30);

const streamSetting = z.union(
  [
    z.enum(STREAM_TYPES),
    z.strictObject({
      type: z.enum(STREAM_TYPES).optional(),
      class: className.optional().describe("A CharStream class of the grammar's own, in place of type."),
      line: count.optional().describe('The line on which the input starts.'),
      column: count.optional().describe('The column in which the input starts.'),
      tabSize: count.optional().describe('A tab reaches to the next multiple of it. By default 1.'),
      bufferSize: count.optional().describe('How much the stream reads at a time. By default 4096.'),
      charset: z
        .string()
        .min(1)
        .optional()
        .describe('For the type bytes, in a generated parser. By default UTF-8.'),
    }),
  ],
  { error: `expected one of ${STREAM_TYPES.join(', ')}, or an object with a type or a class` },
);

export const settingsSchema = z
  .strictObject({
    $schema: z.string().optional().describe('Where an editor finds this schema.'),
    start: z
      .string()
      .min(1, 'expected the name of a production')
      .optional()
      .describe('The start production. By default the first one that reads <EOF>, or else the first one.'),
    arguments: z
      .array(settingValue)
      .optional()
      .describe("The start production's arguments. In a Java grammar, missing ones are unknown values."),
    lexicalState: z
      .string()
      .min(1, 'expected the name of a lexical state')
      .optional()
      .describe('The first lexical state. By default DEFAULT.'),
    stream: streamSetting.optional().describe('The CharStream over the input.'),
    tokenManager: className.optional().describe("A class of the grammar's own that makes the tokens."),
    repeat: z.boolean().optional().describe('Calls the start production again until the input ends.'),
    fields: z
      .record(z.string(), settingValue)
      .optional()
      .describe(
        "Values assigned in order, after the parser's own initialisers. A key is a field of the parser, or a path such as token_source.strict.",
      ),
    answers: z
      .record(z.string(), settingValue)
      .optional()
      .describe(
        "Fixed answers for Java calls and names. A key is a method's name, a qualified one, or the whole text of the call or name.",
      ),
    sources: z
      .array(z.string().min(1, 'expected a path or a glob'))
      .optional()
      .describe('Further Java files, as paths or globs relative to the grammar.'),
    options: z
      .record(z.string(), optionValue)
      .optional()
      .describe("JavaCC and JJTree options, which override the grammar's own. Names ignore case."),
    encoding: z
      .string()
      .min(1, 'expected the name of an encoding')
      .optional()
      .describe('The encoding of the grammar and its inputs, where a file has no byte-order mark.'),
    tests: z
      .string()
      .min(1, 'expected the path of a folder')
      .optional()
      .describe('The folder of the golden tests, relative to the grammar.'),
  })
  .meta({
    title: 'jjlab settings',
    description: 'The file <Name>.jjlab.json beside the grammar <Name>.jj or <Name>.jjt.',
  }) satisfies z.ZodType<Settings>;

export const grammarSourceSchema = z.object({
  grammar: z.string(),
  fileName: z.string().max(255).optional(),
  settings: settingsSchema.optional(),
  files: z.record(z.string(), z.string()).optional(),
}) satisfies z.ZodType<GrammarSource>;

export const projectSchema = grammarSourceSchema.extend({
  input: z.string().optional(),
  tests: z.string().optional(),
}) satisfies z.ZodType<Project>;

/** A value that does not fit a schema: the keys that lead to it, and a sentence that names it. */
export interface Misfit {
  path: string[];
  message: string;
}

export function describeMisfits(error: z.ZodError): Misfit[] {
  return error.issues.flatMap((issue): Misfit[] => {
    const path = issue.path.map(String);
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: `"${[...path, key].join('.')}" is not a known field`,
      }));
    }
    const cause = issue.message
      .replace(/^Invalid (input|option): /, '')
      .replace('expected record', 'expected object')
      .replace('received undefined', 'but it is missing');
    return [{ path, message: path.length > 0 ? `"${path.join('.')}": ${cause}` : cause }];
  });
}

/** zod is slow to list very many issues, and then overflows the stack. */
const MOST_VALUES = 50_000;

/** The JSON value as the schema gives it back, or else its first misfit. */
export function fit<Data>(schema: z.ZodType<Data>, value: unknown): { data: Data } | Misfit {
  const values = [value];
  for (const it of values) {
    for (const part of typeof it === 'object' && it !== null ? Object.values(it) : [])
      if (values.push(part) > MOST_VALUES)
        return { path: [], message: `It has more than ${MOST_VALUES} values` };
  }
  const parsed = schema.safeParse(value);
  return parsed.success ? { data: parsed.data } : describeMisfits(parsed.error)[0];
}

/** The JSON Schema of `<Name>.jjlab.json`. */
export function settingsJsonSchema(): object {
  return z.toJSONSchema(settingsSchema, { target: 'draft-7' });
}
