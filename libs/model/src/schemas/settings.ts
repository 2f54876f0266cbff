import * as z from 'zod';
import './jitless';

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
);
/** A value that a host program would pass. */
export type SettingValue = z.infer<typeof settingValue>;

const className = z.string().regex(/^[^\s!-#%--/:-@[-^`{-~]+$/, 'expected the name of a class');
const count = z
  .int()
  .min(1)
  .max(2 ** 30);

const streamType = z.enum(['buffered', 'string', 'unicode-escapes', 'offsets', 'bytes', 'binary']);
export type StreamType = z.infer<typeof streamType>;

const dialect = z.enum(['javacc-7', 'javacc-8', 'parser-generator-cc']);
export type Dialect = z.infer<typeof dialect>;

const streamDetails = z.strictObject({
  type: streamType.optional(),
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
});
export type StreamSetting = z.infer<typeof streamDetails>;

const streamSetting = z.union([streamType, streamDetails], {
  error: `expected one of ${streamType.options.join(', ')}, or an object with a type or a class`,
});

/** What a host program would decide. `<Name>.jjlab.json`, links and the API all hold this shape. */
export const settingsSchema = z
  .strictObject({
    $schema: z.string().optional().describe('Where an editor finds this schema.'),
    start: z
      .string()
      .min(1, 'expected the name of a production')
      .optional()
      .describe('The start production. By default the first one that reads <EOF>, or else the first one.'),
    entry: z
      .string()
      .min(1, 'expected a Java expression')
      .optional()
      .describe('A Java expression that parses the text `input`, in place of start.'),
    main: className.optional().describe('The class whose main parses the input, in place of start.'),
    arguments: z
      .array(settingValue)
      .optional()
      .describe(
        "The start production's arguments, or those of main. In a Java grammar, missing ones are unknown values.",
      ),
    inputFile: z
      .string()
      .min(1, 'expected the name of a file')
      .optional()
      .describe('The file in which main finds the input. By default its first argument that is no flag.'),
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
      .describe(
        "Exactly these Java files, as paths or globs relative to this file. By default the project's are found.",
      ),
    dialect: dialect
      .optional()
      .describe('The generator that the grammar is written for. By default its options or its build tell.'),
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
      .describe('The folder of the golden tests, relative to this file.'),
    grammar: z
      .string()
      .min(1, 'expected the path of a grammar')
      .optional()
      .describe('The grammar that a build makes of a template, relative to this file.'),
    exclude: z
      .boolean()
      .optional()
      .describe('Keeps the grammar out of a search through folders, as by test and init.'),
  })
  .meta({
    title: 'jjlab settings',
    description: 'The file <Name>.jjlab.json beside the grammar <Name>.jj or <Name>.jjt.',
  });
export type Settings = Omit<z.infer<typeof settingsSchema>, '$schema'>;

/** The keys that lead to a setting, such as `fields` and `depth`, or `arguments` and 0. */
export const settingPathSchema = z.array(z.union([z.string(), z.int()]));
export type SettingPath = z.infer<typeof settingPathSchema>;

/** The JSON Schema of `<Name>.jjlab.json`. */
export function settingsJsonSchema(): object {
  return z.toJSONSchema(settingsSchema, { target: 'draft-7' });
}
