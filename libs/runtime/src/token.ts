import type { SourceText } from '@jjlab/charstream';

/** A token as plain data. Lines and columns start at 1, and the end is inclusive. */
export interface TokenData<Name extends string = string> {
  kind: number;
  /** The token's label (`NUMBER`, `EOF`), or else its quoted string (`"+"`), or else `<token of kind 7>`. */
  name: Name;
  image: string;
  beginLine: number;
  beginColumn: number;
  endLine: number;
  endColumn: number;
  /** Where it stands in the input, in UTF-16 units. */
  offset: number;
  length: number;
  /** The special tokens before it, in input order. */
  special?: TokenData[];
}

type TokenEdits = Partial<Pick<Token, 'image' | `${'begin' | 'end'}${'Line' | 'Column' | 'Offset'}`>>;

/** JavaCC's Token. Its image and position are worked out when asked for, unless they have been assigned. */
export class Token {
  // Assigning in the constructor is faster than initialising fields.
  declare kind: number;
  declare next: Token | null;
  /** The special token just before this one. */
  declare specialToken: Token | null;
  declare jj_source: SourceText | null;
  declare jj_start: number;
  declare jj_end: number;
  declare jj_edits: TokenEdits | null;

  constructor(kind = 0, image?: string) {
    this.kind = kind;
    this.next = this.specialToken = this.jj_source = null;
    this.jj_start = this.jj_end = 0;
    this.jj_edits = image === undefined ? null : { image };
  }

  static newToken(kind: number, image?: string): Token {
    return new Token(kind, image);
  }

  get image(): string {
    const edited = this.jj_edits?.image;
    return edited !== undefined ? edited : (this.jj_source?.slice(this.jj_start, this.jj_end) ?? '');
  }
  set image(image: string) {
    (this.jj_edits ??= {}).image = image;
  }

  // An empty token, such as EOF, sits on the character before it.
  get beginLine(): number {
    return this.jj_edits?.beginLine ?? this.jj_source?.lineAt(Math.min(this.jj_start, this.jj_end - 1)) ?? 0;
  }
  set beginLine(line: number) {
    (this.jj_edits ??= {}).beginLine = line;
  }

  get beginColumn(): number {
    return this.jj_edits?.beginColumn ?? columnOf(this, this.jj_start);
  }
  set beginColumn(column: number) {
    (this.jj_edits ??= {}).beginColumn = column;
  }

  get endLine(): number {
    return this.jj_edits?.endLine ?? this.jj_source?.lineAt(this.jj_end - 1) ?? 0;
  }
  set endLine(line: number) {
    (this.jj_edits ??= {}).endLine = line;
  }

  get endColumn(): number {
    return this.jj_edits?.endColumn ?? columnOf(this, this.jj_end - 1);
  }
  set endColumn(column: number) {
    (this.jj_edits ??= {}).endColumn = column;
  }

  /** Where it starts in the input, in UTF-16 units from 0. */
  get beginOffset(): number {
    return this.jj_edits?.beginOffset ?? this.jj_offset;
  }
  set beginOffset(offset: number) {
    (this.jj_edits ??= {}).beginOffset = offset;
  }

  /** The offset after its last character. */
  get endOffset(): number {
    return this.jj_edits?.endOffset ?? this.jj_endOffset;
  }
  set endOffset(offset: number) {
    (this.jj_edits ??= {}).endOffset = offset;
  }

  /** Where it was matched, whatever has been assigned since. */
  get jj_offset(): number {
    return this.jj_source?.offsetOf(this.jj_start) ?? this.jj_start;
  }

  get jj_endOffset(): number {
    return this.jj_source?.offsetOf(this.jj_end) ?? this.jj_end;
  }

  jj_place(source: SourceText | null, start: number, end: number): this {
    this.jj_source = source;
    this.jj_start = start;
    this.jj_end = end;
    return this;
  }

  toString(): string {
    return this.image;
  }
}

function columnOf({ jj_source: source, jj_start: start, jj_end: end }: Token, index: number): number {
  return (start < end ? source?.columnAt(index) : source?.columnBefore(end)) ?? 0;
}

function describeAlone(token: Token, names: readonly string[]): TokenData {
  const { kind, image, beginLine, beginColumn, endLine, endColumn, beginOffset: offset } = token;
  const name = names[kind] ?? `<token of kind ${kind}>`;
  return {
    kind,
    name,
    image,
    beginLine,
    beginColumn,
    endLine,
    endColumn,
    offset,
    length: token.endOffset - offset,
  };
}

/** `names` is indexed by kind. */
export function describeToken(token: Token, names: readonly string[]): TokenData {
  const data = describeAlone(token, names);
  if (!token.specialToken) return data;
  // A set, because actions can tie the chain into a ring.
  const specials = new Set<Token>();
  for (let it: Token | null = token.specialToken; it && !specials.has(it); it = it.specialToken)
    specials.add(it);
  data.special = [...specials].reverse().map((special) => describeAlone(special, names));
  return data;
}
