import { fieldPrefix, storable } from './term-text';

export class TermQuery {
  readonly kind = 'term';
  readonly field: string;
  readonly term: string;

  constructor(field: string, term: string) {
    this.field = field;
    this.term = storable(term);
  }

  toString(omittedField?: string): string {
    return fieldPrefix(this.field, omittedField) + this.term;
  }
}

/** Any of the terms, scored as if they were one. */
export class SynonymQuery {
  readonly kind = 'synonym';
  readonly field: string;
  /** In the order of their code points. */
  readonly terms: readonly string[];

  constructor(field: string, terms: readonly string[]) {
    this.field = field;
    this.terms = terms.map(storable).sort(byCodePoints);
  }

  toString(omittedField?: string): string {
    return `Synonym(${this.terms.map((term) => fieldPrefix(this.field, omittedField) + term).join(' ')})`;
  }
}

function byCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

export class PrefixQuery {
  readonly kind = 'prefix';
  readonly field: string;
  /** Plain text, without the last `*`. */
  readonly prefix: string;

  constructor(field: string, prefix: string) {
    this.field = field;
    this.prefix = storable(prefix);
  }

  toString(omittedField?: string): string {
    return `${fieldPrefix(this.field, omittedField)}${this.prefix}*`;
  }
}

export class WildcardQuery {
  readonly kind = 'wildcard';
  readonly field: string;
  /** `*` is any text and `?` one character. After a backslash, a character stands for itself. */
  readonly pattern: string;

  constructor(field: string, pattern: string) {
    this.field = field;
    this.pattern = storable(pattern);
  }

  toString(omittedField?: string): string {
    return fieldPrefix(this.field, omittedField) + this.pattern;
  }
}

export class FuzzyQuery {
  readonly kind = 'fuzzy';
  readonly field: string;
  readonly term: string;
  /** 0, 1 or 2. Swapping two neighbours is one edit. */
  readonly maxEdits: number;
  /** How many characters at the start must match exactly. */
  readonly prefixLength: number;

  constructor(field: string, term: string, maxEdits = 2, prefixLength = 0) {
    this.field = field;
    this.term = storable(term);
    this.maxEdits = maxEdits;
    this.prefixLength = prefixLength;
  }

  toString(omittedField?: string): string {
    return `${fieldPrefix(this.field, omittedField)}${this.term}~${this.maxEdits}`;
  }
}

export class RegexpQuery {
  readonly kind = 'regexp';
  readonly field: string;
  /** In Lucene's syntax, which is not JavaScript's. It must match a whole term. */
  readonly pattern: string;

  constructor(field: string, pattern: string) {
    this.field = field;
    this.pattern = storable(pattern);
  }

  toString(omittedField?: string): string {
    return `${fieldPrefix(this.field, omittedField)}/${this.pattern}/`;
  }
}
