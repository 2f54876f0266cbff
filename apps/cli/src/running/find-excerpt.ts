import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import type { Failure } from '@jjlab/model';
import { SourceText } from '../print/source-text';
import type { RunReply } from './answer-run';

const LARGEST_FILE = 64 * 1024 * 1024;

/** What the program has read, the latest first. */
function* textsOf({ filesRead = [], stdin }: RunReply): Generator<SourceText> {
  for (const path of filesRead.toReversed()) {
    const facts = statSync(path, { throwIfNoEntry: false });
    if (facts?.isFile() && facts.size <= LARGEST_FILE)
      yield new SourceText(isAbsolute(path) ? relative('.', path) : path, readFileSync(path, 'utf8'));
  }
  if (stdin?.length) yield new SourceText('<stdin>', Buffer.from(stdin).toString());
}

/** The file in which a syntax or lexical error lies. The program may have given the parser only a piece of it. */
export function findExcerpt(
  failure: Failure,
  reply: RunReply,
): { input: SourceText; failure: Failure } | undefined {
  const { text } = reply;
  for (const input of textsOf(reply)) {
    if (text === undefined) {
      // All that can be checked is that the place fits.
      const { line, offset, length } = failure;
      const fits =
        offset + length <= input.text.length &&
        input.lines.lineAt(length > 0 ? offset : Math.max(0, offset - 1)) === line;
      if (fits) return { input, failure };
    } else if (input.text.startsWith(text)) {
      return { input, failure };
    } else if (text !== '' && input.text.includes(text)) {
      const offset = input.text.lastIndexOf(text) + failure.offset;
      const at = failure.length > 0 ? offset : offset - 1;
      return {
        input,
        failure: { ...failure, offset, line: input.lines.lineAt(at), column: input.lines.columnAt(at) },
      };
    }
  }
  return text === undefined ? undefined : { input: new SourceText('<text>', text), failure };
}
