import { JavaCharStream } from '@jjlab/charstream';
import { InputError } from '@jjlab/runtime';
import type { Placed } from './ast';
import { Java } from './java-parser.generated';

export type StartProduction = Extract<keyof Java, `${string}Fragment` | 'CompilationUnit'>;
export type Parsed<Start extends StartProduction> = ReturnType<Java[Start]>;

export class JavaSyntaxError extends Error {
  constructor(
    message: string,
    readonly place: Placed,
  ) {
    super(message);
  }
}

/** `offset` is where `text` stands in its file. */
export function parseJava<Start extends StartProduction>(
  start: Start,
  text: string,
  offset = 0,
): Parsed<Start> {
  try {
    return new Java(new JavaCharStream(text, { offset }))[start]() as Parsed<Start>;
  } catch (thrown) {
    const last = offset + Math.max(0, text.trimEnd().length - 1);
    if (thrown instanceof RangeError)
      throw new JavaSyntaxError('It is nested too deeply.', { start: offset, end: offset });
    if (!(thrown instanceof InputError)) throw thrown;
    const at = Math.min(thrown.offset, last);
    throw new JavaSyntaxError(describe(thrown.reason), { start: at, end: at + thrown.length });
  }
}

/** The full list of operators that could go on an expression helps nobody. */
function describe(reason: string): string {
  const [found, expected = ''] = reason.replace('end of input', 'end of the code').split('; expected ');
  const advice = expected.includes('SEMICOLON')
    ? '. Is a ";" missing?'
    : expected.includes(',') || !expected
      ? '.'
      : `; expected ${expected}.`;
  return found.replace(/^Unexpected [A-Z_]+ /, 'Unexpected ') + advice;
}
