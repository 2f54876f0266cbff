/** What a host program would decide. `<Name>.jjlab.json`, links and the API all hold this shape. */
export interface Settings {
  /** The start production. */
  start?: string;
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
}

/** What the playground shows and a link carries. */
export interface Project extends GrammarSource {
  input?: string;
}

/** `base` with `override` laid over it. Options merge one by one, and their names ignore case. */
export function mergeSettings(base: Settings = {}, override: Settings = {}): Settings {
  const given = Object.entries(override).filter(([, value]) => value !== undefined);
  const merged: Settings = { ...base, ...Object.fromEntries(given) };
  if (base.options && override.options) {
    const options = [...Object.entries(base.options), ...Object.entries(override.options)];
    merged.options = Object.fromEntries(options.map(([name, value]) => [name.toUpperCase(), value]));
  }
  return merged;
}
