/** What a token manager needs of JavaCC's CharStream. Characters are UTF-16 units, and -1 is the end of the input. */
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
  /** Without these two, the token manager adds up the lengths of the images. */
  getBeginOffset?(): number;
  /** The offset after the last character read. */
  getEndOffset?(): number;
  /** Why the input ends early, if it does. A token manager that gets there throws it as a lexical error. */
  readonly fault?: string | undefined;
}

/** Hands out the input piece by piece. */
export interface Provider {
  /** The next piece, or null at the end. It may be shorter or longer than the `size` that the stream asks for. */
  read(size: number): string | null;
  close?(): void;
}

export interface StreamOptions {
  /** Where the first character stands: by default line 1, column 1 and offset 0. */
  line?: number;
  column?: number;
  offset?: number;
  /** A tab reaches to the next multiple of it. By default 1. */
  tabSize?: number;
  /** How much to ask for at a time, and how far before a token's start `backup` can always go. By default 4096. */
  bufferSize?: number;
}
