import type { Diagnostic, GrammarSource, Settings, SettingsFile } from '@jjlab/model';
import { formatDiagnostics } from '../print/diagnostics';
import { PLAIN } from '../print/style';

/** A grammar's text, with what is needed to compile it. */
export interface Grammar {
  grammar: string;
  /** A name that ends in `.jjt` selects JJTree and `.jj` plain JavaCC. Otherwise the text decides. */
  fileName?: string;
  settings?: Settings;
  /** The text of further Java files and of the program's other grammars, by name. */
  files?: Record<string, string>;
  /** Which of the `files` declares each class. A file that is named here is parsed only when it is needed. */
  sourcePath?: Record<string, string>;
  /** The options that a build gives to the other grammars, by their names in `files`. */
  grammarOptions?: GrammarSource['grammarOptions'];
  /** Files of the class path. Each character is a byte. */
  resources?: Record<string, string>;
  /** Where it lies. The imports of a TypeScript grammar start there, and messages name it. */
  path?: string;
}

/** A grammar has errors. The message shows them as `jjlab check` does. */
export class GrammarError extends Error {
  override name = 'GrammarError';

  constructor(
    message: string,
    /** Warnings too. */
    readonly diagnostics: Diagnostic[],
  ) {
    super(message);
  }
}

/** Where the settings of `readGrammar` were written. It is kept apart, so that a `Grammar` has no more fields. */
export const SETTINGS_FILES = new WeakMap<Settings, SettingsFile | undefined>();

export function toGrammar(given: Grammar | string): Grammar & GrammarSource {
  const grammar = typeof given === 'string' ? { grammar: given } : given;
  if (typeof grammar?.grammar !== 'string')
    throw new TypeError(
      'A grammar is its text, or an object with that text in "grammar", as readGrammar resolves to.',
    );
  const settingsFile = grammar.settings && SETTINGS_FILES.get(grammar.settings);
  return { ...grammar, grammar: grammar.grammar.replace(/^\ufeff/, ''), settingsFile };
}

export function errorOf(grammar: Grammar, diagnostics: Diagnostic[]): GrammarError {
  const name = grammar.path ?? grammar.fileName ?? '<grammar>';
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const lines = formatDiagnostics({ name, source: grammar }, errors, PLAIN);
  return new GrammarError([...lines].join('\n').trimEnd(), diagnostics);
}
