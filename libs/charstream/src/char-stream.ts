/** JavaCC's CharStream. Characters are UTF-16 units, and -1 stands for the end of the input. */
export interface CharStream {
  /** Starts a new token and reads its first character. */
  beginToken(): number;
  readChar(): number;
  backup(amount: number): void;
  /** The text read since `beginToken`. */
  getImage(): string;
  /** The last `length` characters read. */
  getSuffix(length: number): string;
  getBeginLine(): number;
  getBeginColumn(): number;
  /** The line of the last character read. */
  getEndLine(): number;
  getEndColumn(): number;
}

/** Hands out the input piece by piece. */
export interface Provider {
  /** The next piece, or null at the end. */
  read(): string | null;
}
