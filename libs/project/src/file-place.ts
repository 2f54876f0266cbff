import type { GrammarSource } from './settings';

export interface FilePlace {
  name: string;
  line: number;
  column: number;
}

const PLACE = /^(?:In )?(.+?), line (\d+)(?:, column (\d+))?/;

/**
 * The place in a further file that a diagnostic is about. Its own range is always in the grammar, so its message
 * begins with that place: `A.java, line 2, column 7` or `In A.java, line 2`. Without a column, the line's text is meant.
 */
export function placeInFiles(message: string, { files = {} }: GrammarSource): FilePlace | undefined {
  const [, name, lineText, columnText] = PLACE.exec(message) ?? [];
  if (name === undefined || !Object.hasOwn(files, name)) return undefined;
  const line = Number(lineText);
  if (columnText !== undefined) return { name, line, column: Number(columnText) };
  const text = files[name].split(/\r\n?|\n/, line)[line - 1] ?? '';
  return { name, line, column: Math.max(text.search(/\S/), 0) + 1 };
}
