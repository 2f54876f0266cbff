// JavaCC expands \u escapes before it reads anything else, so those for a line end, a quote or a backslash break
// the string that they stand in.
import { UnescapedText } from '@jjlab/charstream';
import type { Edit } from '@jjlab/model';
import { error, type Problem } from '../diagnostic';
import { replacing } from '../edits';
import { codeLexemes } from './lexemes';

const REPLACEMENTS: Readonly<Record<string, [escape: string, name: string] | undefined>> = {
  '000a': ['\\n', 'a line end'],
  '000d': ['\\r', 'a line end'],
  '0022': ['\\"', 'a quote'],
  '005c': ['\\\\', 'a backslash'],
};
const WHOLE_STRING = /^"(?:[^"\\\r\n]|\\[^\r\n])*"$/;

/** `repairs` mend the strings and move no other text, so that the rest of the file can be read for its own errors. */
export function findEarlyEscapes(text: string): { problems: Problem[]; repairs: Edit[] } {
  const found: { problems: Problem[]; repairs: Edit[] } = { problems: [], repairs: [] };
  if (!/\\u+00(0[ad]|22|5c)/i.test(text)) return found;
  for (const { type, text: literal, from, to } of codeLexemes(text, 0, 'java')) {
    if (type !== 'string' || WHOLE_STRING.test(new UnescapedText(literal).text)) continue;
    const repaired = literal.replace(
      /\\u+(\w{4})|\\./g,
      (written, digits: string | undefined, at: number) => {
        const [escape, name] = REPLACEMENTS[digits?.toLowerCase() ?? ''] ?? [];
        if (!escape) return written;
        const span = { start: from + at, end: from + at + written.length };
        const message = `${written} is expanded before the grammar is read, so it puts ${name} into the file and breaks this string. Write ${escape}.`;
        const fixes = [{ title: `Write ${escape}`, edits: [replacing(span, escape)], safe: true }];
        found.problems.push({ ...error('syntax', span, message), fixes });
        return escape;
      },
    );
    found.repairs.push(replacing({ start: from, end: to }, repaired.padEnd(literal.length)));
  }
  return found;
}
