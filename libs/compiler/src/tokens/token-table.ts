import type { Code, Name, Regex, Span, TokenPattern, TokenRole } from '@jjlab/grammar';

export interface TokenKind {
  kind: number;
  label?: string;
  role: TokenRole;
  /** Absent for EOF, and for a token that only a user's token manager knows. */
  regex?: Regex;
  span?: Span;
  isPrivate: boolean;
  /** By its block's `[IGNORE_CASE]`, not by the option. */
  ignoreCase: boolean;
  states: readonly string[];
  action?: Code;
  nextState?: Name;
}

export interface TokenTable {
  /** Indexed by kind. */
  kinds: TokenKind[];
  /** Indexed by the number of the state. */
  states: string[];
  labels: Map<string, TokenKind>;
  /** The token that each string or `<...>` in a production stands for. */
  uses: Map<TokenPattern, TokenKind>;
}

export function literalOf({ regex }: TokenKind): string | undefined {
  return regex?.type === 'string' ? regex.text : undefined;
}

/** Its label, or else its quoted string. */
export function nameOf(token: TokenKind): string {
  const literal = literalOf(token);
  return token.label ?? (literal === undefined ? `<token of kind ${token.kind}>` : JSON.stringify(literal));
}

/** As a grammar would write it. */
export function describeKind(token: TokenKind): string {
  return token.label !== undefined && literalOf(token) === undefined
    ? `<${token.label}>`
    : nameOf({ ...token, label: undefined });
}

/** Its entry in JavaCC's `tokenImage`, where a string is escaped down to ASCII. */
export function imageOf(token: TokenKind): string {
  if (literalOf(token) === undefined) return describeKind(token);
  return asciiString(literalOf(token) ?? '').replaceAll("'", "\\'");
}

/** A string literal for Java and JavaScript alike. */
export function asciiString(text: string): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[^ -~]/g, escape);
}
