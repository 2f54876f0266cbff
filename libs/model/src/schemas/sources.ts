import * as z from 'zod';
import type { Span } from './places';
import { type SettingPath, settingsSchema } from './settings';

export const grammarSourceSchema = z.object({
  grammar: z.string(),
  fileName: z
    .string()
    .max(255)
    .optional()
    .describe('A name that ends in .jjt selects JJTree and .jj plain JavaCC. Otherwise the text decides.'),
  settings: settingsSchema.optional(),
  files: z
    .record(z.string(), z.string())
    .optional()
    .describe("The text of further Java files and of the program's other grammars (.jj, .jjt), by name."),
  grammarOptions: z
    .record(z.string(), settingsSchema.shape.options.unwrap())
    .optional()
    .describe('The options that a build gives to the other grammars, by their names in files.'),
  resources: z
    .record(z.string(), z.string())
    .optional()
    .describe(
      'Files of the class path, such as "com/example/messages.properties". Each character is a byte.',
    ),
});

/** The file that settings were read from, so that a problem with one can be shown there. */
export interface SettingsFile {
  name: string;
  text: string;
  /** Where each setting is written, with its value as JSON. A flag or a test may have replaced that value since. */
  entries: { path: SettingPath; json: string; span: Span }[];
}

/** All that a parser is built from. It is plain data, so that it can be sent to a worker. */
export interface GrammarSource extends z.infer<typeof grammarSourceSchema> {
  settingsFile?: SettingsFile;
  /**
   * Which of the `files` declares each top-level class that was found in the project, by qualified name. Such a file is
   * parsed only once code needs one of its classes. The other files are given on purpose, and are all read.
   */
  sourcePath?: Record<string, string>;
}

/** What the playground shows and a link carries. */
export const projectSchema = grammarSourceSchema.extend({
  input: z.string().optional(),
  tests: z.string().optional().describe('The saved cases, as the text of a .jjtest file.'),
});
export type Project = z.infer<typeof projectSchema>;
