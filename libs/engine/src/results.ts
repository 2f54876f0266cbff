// What a run reports, as plain data. Lines and columns start at 1 and ends are inclusive.

import type { TokenData } from '@jjlab/runtime';

/** A stretch of the input, in UTF-16 units. */
export interface Extent {
  offset: number;
  length: number;
}

export type Token = TokenData;

/** A call of a production. */
export interface Node extends Extent {
  name: string;
  children: (Node | Token)[];
}

/** A node that JJTree built. */
export interface AstNode extends Extent {
  name: string;
  children: AstNode[];
  /** What an action gave to `jjtSetValue`. */
  value?: unknown;
  /** The offset in the grammar of the annotation or production that made the node. */
  grammarOffset?: number;
}

export interface GrammarPlace {
  line: number;
  column: number;
}

/** The position and the extent are in the input. As in JavaCC, the EOF of an empty input is at 0:0. */
export interface Failure extends Extent {
  kind: 'lexical' | 'syntax' | 'action' | 'limit';
  /** Holds no position. For `action` it is the message of what the embedded code threw. */
  message: string;
  line: number;
  column: number;
  expected?: { kind: number; name: string }[];
  /** For `action`: where in the grammar it was thrown, if that is known. */
  thrownAt?: GrammarPlace;
}

export interface Assumption extends GrammarPlace {
  message: string;
}

export interface TokensResult {
  /** EOF is the last one; on an error, the tokens before it. */
  tokens: Token[];
  error?: Failure;
  assumptions: Assumption[];
}

export interface ParseResult {
  ok: boolean;
  /** Partial on an error. It can be many thousands of levels deep, so walk it without recursion. */
  tree?: Node;
  ast?: AstNode[];
  /** What the start production returned, reduced to what JSON can hold. */
  value?: unknown;
  output: string;
  error?: Failure;
  /** Set when the parse succeeded but ended before the input did: the text that it did not consume. */
  unread?: Extent & { line: number; column: number };
  assumptions: Assumption[];
}
