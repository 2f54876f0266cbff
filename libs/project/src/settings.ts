/** A value that a host program would pass. `{ java }` is a Java expression. */
export type SettingValue = string | number | boolean | null | { java: string };

export const STREAM_TYPES = ['buffered', 'string', 'unicode-escapes', 'offsets', 'bytes', 'binary'] as const;
export type StreamType = (typeof STREAM_TYPES)[number];

export interface StreamSetting {
  type?: StreamType;
  /** A class of the grammar's own, in place of `type`. */
  class?: string;
  /** Where the input starts. */
  line?: number;
  column?: number;
  tabSize?: number;
  bufferSize?: number;
  /** For `bytes`, in a generated parser. */
  charset?: string;
}

/** What a host program would decide. `<Name>.jjlab.json`, links and the API all hold this shape. */
export interface Settings {
  /** The start production. */
  start?: string;
  /** The start production's arguments. In a Java grammar, missing ones are unknown values. */
  arguments?: SettingValue[];
  /** The first lexical state. */
  lexicalState?: string;
  /** The CharStream over the input. */
  stream?: StreamType | StreamSetting;
  /** A class of the grammar's own that makes the tokens. */
  tokenManager?: string;
  /** Calls the start production again until the input ends. The tree's root is then named `<Start>*`. */
  repeat?: boolean;
  /**
   * Assigned in order, after the parser's own initialisers. A key is a field of the parser, or a path such as
   * `token_source.strict`.
   */
  fields?: Record<string, SettingValue>;
  /**
   * Fixed answers for Java calls and names. A key is a method's name, a qualified one, or the whole text of the call
   * or name, in which spaces do not matter.
   */
  answers?: Record<string, SettingValue>;
  /** Further Java files, as paths or globs relative to the grammar. Whoever reads them fills `GrammarSource.files`. */
  sources?: string[];
  /** JavaCC and JJTree options, which override the grammar's own. */
  options?: Record<string, string | number | boolean>;
  /** The encoding of the grammar, inputs and tests, where a file does not mark its own. */
  encoding?: string;
  /** The folder of the golden tests, relative to the grammar. */
  tests?: string;
}

/** A grammar with what is needed to compile it. */
export interface GrammarSource {
  grammar: string;
  /** A name that ends in `.jjt` selects JJTree and `.jj` plain JavaCC. Otherwise the text decides. */
  fileName?: string;
  settings?: Settings;
  /** The text of further Java files, by name. */
  files?: Record<string, string>;
}

/** What the playground shows and a link carries. */
export interface Project extends GrammarSource {
  input?: string;
  /** The saved cases, as the text of a `.jjtest` file. */
  tests?: string;
}

/**
 * `base` with `override` laid over it. Options, fields and answers merge one by one, and lists are replaced whole.
 */
export function mergeSettings(base: Settings = {}, override: Settings = {}): Settings {
  const given = Object.entries(override).filter(([, value]) => value !== undefined);
  const merged: Settings = { ...base, ...Object.fromEntries(given) };
  if (base.options && override.options) {
    const options = [...Object.entries(base.options), ...Object.entries(override.options)];
    merged.options = Object.fromEntries(options.map(([name, value]) => [name.toUpperCase(), value]));
  }
  // Arguments belong to the production that they were written for.
  if (base.start !== undefined && merged.start !== base.start && !override.arguments) delete merged.arguments;
  if (base.fields && override.fields) merged.fields = mergeValues(base.fields, override.fields);
  if (base.answers && override.answers) merged.answers = mergeValues(base.answers, override.answers);
  return merged;
}

/** Two keys of `fields` or `answers` name the same thing if they are equal in this form. */
export function withoutSpaces(key: string): string {
  return key.replace(/("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|\s+/g, '$1');
}

/** A replaced entry keeps its place, since later fields may depend on it: `table`, then `table.strict`. */
function mergeValues(
  base: Record<string, SettingValue>,
  override: Record<string, SettingValue>,
): Record<string, SettingValue> {
  const entries = [...Object.entries(base), ...Object.entries(override)];
  return Object.fromEntries(new Map(entries.map((entry) => [withoutSpaces(entry[0]), entry])).values());
}
