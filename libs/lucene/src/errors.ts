import { LineIndex } from '@jjlab/charstream';
import { ParseException, type Token, TokenMgrError } from '@jjlab/runtime';

/** A stretch of the query's text. */
export interface Place {
  readonly offset: number;
  readonly length: number;
}

export function placeOf(first: { offset: number; image: string }, last = first): Place {
  return { offset: first.offset, length: last.offset + last.image.length - first.offset };
}

/** The place of a ParseException on its way out. */
const places = new WeakMap<ParseException, Place>();

/** Runs `work`, and blames `place` for a ParseException that has none yet. `locating` writes it into the error. */
export function blaming<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ParseException && !places.has(error)) places.set(error, place);
    throw error;
  }
}

/** Runs `work` on the query `text`. Each ParseException leaves with a line and a column. */
export function locating<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ParseException) || (error.line > 0 && !places.has(error))) throw error;
    const { offset, length } = places.get(error) ?? { offset: 0, length: text.length };
    // If this query is a part of another, as in an extension, the error moves to its place in that one.
    places.delete(error);
    const lines = new LineIndex(text);
    const place = { line: lines.lineAt(offset), column: lines.columnAt(offset), offset, length };
    throw Object.assign(error, place, { message: new ParseException(error.reason, place).message });
  }
}

function refuse(reason: string, place: Place): never {
  const error = new ParseException(reason);
  places.set(error, place);
  throw error;
}

const LEXICAL_REASONS: Record<string, string | undefined> = {
  '"': 'The phrase has no closing quote',
  '/': 'The regular expression has no closing slash; write \\/ for a plain slash',
  '\\': 'Nothing follows the backslash',
  ']': 'This "]" closes no range',
  '}': 'This "}" closes no range',
};

/** Runs a generated parser, and makes each of its errors a ParseException. */
export function readSyntax<T>(
  text: string,
  maxLength: number,
  Parser: new (text: string) => { token: Token; Query(): T },
): T {
  if (typeof text !== 'string') throw new TypeError(`A query must be a string, not ${typeof text}`);
  if (text.length > maxLength) {
    refuse(`The query is longer than ${maxLength} characters`, {
      offset: maxLength,
      length: text.length - maxLength,
    });
  }
  const parser = new Parser(text);
  try {
    return parser.Query();
  } catch (error) {
    const { token } = parser;
    if (error instanceof TokenMgrError) {
      const reason = token.image === '^' ? undefined : LEXICAL_REASONS[text[error.offset]];
      refuse(reason ?? 'A number must follow "^" at once', error);
    }
    if (!(error instanceof ParseException)) throw error;
    if (!error.currentToken) refuse(error.reason, { offset: token.beginOffset, length: token.image.length });
    // JavaCC puts the end of the input on its last character, and Lucene after it.
    if (error.currentToken.next?.kind === 0) places.set(error, { offset: text.length, length: 0 });
    throw error;
  }
}
