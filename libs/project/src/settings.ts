/** What a host program would decide. `<Name>.jjlab.json`, links and the API all hold this shape. */
export interface Settings {
  /** The start production. */
  start?: string;
  /** JavaCC and JJTree options, which override the grammar's own. */
  options?: Record<string, string | number | boolean>;
}

/** A grammar with what is needed to compile it. */
export interface GrammarSource {
  grammar: string;
  /** A name that ends in `.jjt` selects JJTree and `.jj` plain JavaCC. Otherwise the text decides. */
  fileName?: string;
  settings?: Settings;
}
