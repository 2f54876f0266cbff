import { isStackOverflow } from './failure';

const TOO_DEEP =
  'it nests too deeply for JavaScript. Split up any chain of thousands of operators, LOOKAHEADs, declarations or catch clauses.';

/** The grammar's code is not a valid parser, or its top-level code fails. */
export class LoadError extends Error {
  override name = 'LoadError';

  constructor(
    message: string,
    readonly position?: number,
  ) {
    super(message);
  }
}

/** For a step that reads a parser's whole code. Pieces that are each valid can still clash, or nest too deeply. */
export function readingCode<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    const isTooDeep = isStackOverflow(thrown) || thrown instanceof RangeError;
    if (!isTooDeep && !(thrown instanceof SyntaxError)) throw thrown;
    const cause = isTooDeep ? TOO_DEEP : (thrown as Error).message;
    throw new LoadError(`The grammar's code does not make a valid parser: ${cause}`);
  }
}
