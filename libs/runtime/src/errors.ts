import type { Token } from './token';

/** A stretch of the input. */
export interface InputPlace {
  line: number;
  column: number;
  offset: number;
  length: number;
}

export function placeOfToken(token: Token): InputPlace {
  const offset = token.beginOffset;
  return { line: token.beginLine, column: token.beginColumn, offset, length: token.endOffset - offset };
}

/** Quotes input text for a message, and shortens a long one. */
export function quoteInput(text: string): string {
  return text.length > 40 ? `${JSON.stringify(text.slice(0, 40))}...` : JSON.stringify(text);
}

/** `message` is `reason` with the position. Without a place, as an action makes it, the line is 0. */
export class InputError extends Error {
  declare readonly reason: string;
  declare readonly line: number;
  declare readonly column: number;
  declare readonly offset: number;
  declare readonly length: number;

  constructor(reason = '', place?: InputPlace) {
    super(place ? `Line ${place.line}, column ${place.column}: ${reason}` : reason);
    this.reason = reason;
    this.line = place?.line ?? 0;
    this.column = place?.column ?? 0;
    this.offset = place?.offset ?? 0;
    this.length = place?.length ?? 0;
  }
}

/** A syntax error. */
export class ParseException extends InputError {
  override name = 'ParseException';
  /** The last token consumed; the offending one is its `next`. Null if an action made the exception. */
  currentToken: Token | null = null;
  expected: { kind: number; name: string }[] = [];
}

/** A lexical error. */
export class TokenMgrError extends InputError {
  override name = 'TokenMgrError';
}

/** The run would never end, or has outgrown a limit. A grammar's `catch` clauses do not catch it. */
export class LimitError extends InputError {
  override name = 'LimitError';
}

/** In the words of V8 and JavaScriptCore, SpiderMonkey, and QuickJS. */
const STACK_OVERFLOW =
  /^(RangeError: Maximum call stack size exceeded|InternalError: too much recursion|(Internal|Syntax)Error: stack overflow$)/;

/** If what was thrown is a stack overflow, the same as an error at the last token consumed. */
export function overflowAt(thrown: unknown, token?: Token): LimitError | undefined {
  if (!(thrown instanceof Error && STACK_OVERFLOW.test(`${thrown.name}: ${thrown.message}`)))
    return undefined;
  const reason = 'The input is nested too deeply for the stack, or a recursion never ends';
  return new LimitError(reason, token?.beginLine ? placeOfToken(token) : undefined);
}
