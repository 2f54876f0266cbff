import { JavaCharStream } from '@jjlab/charstream';
import { InputError, ParseException } from '@jjlab/runtime';
import type { Placed } from './ast';
import { Java, JavaConstants } from './java-parser.generated';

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
    throw new JavaSyntaxError(describe(thrown), { start: at, end: at + thrown.length });
  }
}

function quote(text: string): string {
  return text.length > 40 ? `${JSON.stringify(text.slice(0, 40))}...` : JSON.stringify(text);
}

/** The full list of operators that could go on an expression helps nobody. */
function describe(thrown: InputError): string {
  const found = thrown instanceof ParseException && thrown.currentToken?.next;
  if (!found) return `${thrown.reason}.`;
  const unexpected = `Unexpected ${found.kind === 0 ? 'end of the code' : quote(found.image)}`;
  const { expected } = thrown;
  if (expected.some(({ kind }) => kind === JavaConstants.SEMICOLON))
    return `${unexpected}. Is a ";" missing?`;
  const names = expected.map(({ kind, name }) => (kind === 0 ? 'end of the code' : name));
  return names.length === 1 || names.length === 2
    ? `${unexpected}; expected ${names.join(' or ')}.`
    : `${unexpected}.`;
}
