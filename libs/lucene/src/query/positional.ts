import { fieldPrefix, storable } from './term-text';
import type { TermQuery } from './terms';

/** Writes each word at its position, with `?` for those left out from `first` on. */
function phraseText(
  words: readonly string[],
  positions: readonly number[],
  first: number,
  slop: number,
): string {
  const pieces = words.map((word, i) => {
    const step = positions[i] - (positions[i - 1] ?? first - 1);
    const separator = i === 0 ? '' : step === 0 ? '|' : ' ';
    return separator + '? '.repeat(Math.max(0, step - 1)) + word;
  });
  return `"${pieces.join('')}"${slop === 0 ? '' : `~${slop}`}`;
}

export class PhraseQuery {
  readonly kind = 'phrase';
  readonly field: string;
  readonly terms: readonly string[];
  /** How many moves may be needed to bring a document's terms into these positions. */
  readonly slop: number;
  /** Of each term. A stop word leaves a gap. */
  readonly positions: readonly number[];

  constructor(field: string, terms: readonly string[], slop = 0, positions?: readonly number[]) {
    this.field = field;
    this.terms = terms.map(storable);
    this.slop = slop;
    this.positions = positions ?? terms.map((_, i) => i);
  }

  toString(omittedField?: string): string {
    return fieldPrefix(this.field, omittedField) + phraseText(this.terms, this.positions, 0, this.slop);
  }
}

/** A phrase with a choice of terms at each position. */
export class MultiPhraseQuery {
  readonly kind = 'multiPhrase';
  readonly field: string;
  readonly terms: readonly (readonly string[])[];
  readonly slop: number;
  readonly positions: readonly number[];

  constructor(field: string, terms: readonly (readonly string[])[], slop = 0, positions?: readonly number[]) {
    this.field = field;
    this.terms = terms.map((choices) => choices.map(storable));
    this.slop = slop;
    this.positions = positions ?? terms.map((_, i) => i);
  }

  toString(omittedField?: string): string {
    const words = this.terms.map((choices) => (choices.length > 1 ? `(${choices.join(' ')})` : choices[0]));
    const text = phraseText(words, this.positions, this.positions[0], this.slop);
    return fieldPrefix(this.field, omittedField) + text;
  }
}

/** The parts of a phrase in which a synonym has several words. */
export type SpanQuery = TermQuery | SpanNearQuery | SpanOrQuery;

function spansText(clauses: readonly SpanQuery[], omittedField: string | undefined): string {
  return `[${clauses.map((clause) => clause.toString(omittedField)).join(', ')}]`;
}

/** The clauses in order, each right after the last. */
export class SpanNearQuery {
  readonly kind = 'spanNear';

  constructor(readonly clauses: readonly SpanQuery[]) {}

  toString(omittedField?: string): string {
    return `spanNear(${spansText(this.clauses, omittedField)}, 0, true)`;
  }
}

export class SpanOrQuery {
  readonly kind = 'spanOr';

  constructor(readonly clauses: readonly SpanQuery[]) {}

  toString(omittedField?: string): string {
    return `spanOr(${spansText(this.clauses, omittedField)})`;
  }
}
