// Which encoding a grammar file is read in. The command line and the playground both go by this.
import type { Settings } from './settings';

export function grammarEncoding({ options = {}, encoding }: Settings): string | undefined {
  const option = Object.entries(options).find(([name]) => name.toUpperCase() === 'GRAMMAR_ENCODING');
  return option?.[1] ? String(option[1]) : encoding;
}

/** What the grammar's own options say. It is asked only where the encoding would otherwise be a guess. */
export function declaredEncoding(guessedText: string): string | undefined {
  return /^\s*GRAMMAR_ENCODING\s*=\s*"([^"]+)"/im.exec(guessedText)?.[1];
}
