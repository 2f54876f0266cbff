// The syntax that a rule describes, without its code. Productions and regular expressions share this form.
import type { Span } from '@jjlab/grammar';

export interface Leaf {
  type: 'leaf';
  /** `note` matches nothing, as a LOOKAHEAD; `code` matches what the grammar does not tell, as JAVACODE. */
  kind: 'production' | 'token' | 'literal' | 'characters' | 'note' | 'code';
  text: string;
  span: Span;
  /** The id of the rule that defines it. */
  target?: string;
  /** For the name of a token that is one string: that string, in quotes. */
  spelling?: string;
}

export type Term =
  | Leaf
  | { type: 'sequence'; parts: Term[] }
  | { type: 'choice'; parts: Term[] }
  | { type: 'repeat'; body: Term; min: number; max: number };

export const EMPTY: Term = { type: 'sequence', parts: [] };

export function isEmpty(term: Term): boolean {
  return term.type === 'sequence' && term.parts.length === 0;
}

export function sequence(terms: Term[]): Term {
  const parts = terms.flatMap((term) => (term.type === 'sequence' ? term.parts : [term]));
  return parts.length === 1 ? parts[0] : { type: 'sequence', parts };
}

/** An alternative that matches nothing, such as a lone action, makes the others optional. */
export function choice(terms: Term[]): Term {
  const all = terms.flatMap((term) => (term.type === 'choice' ? term.parts : [term]));
  const parts = all.filter((term) => !isEmpty(term));
  if (parts.length === 0) return EMPTY;
  const body: Term = parts.length === 1 ? parts[0] : { type: 'choice', parts };
  return parts.length < all.length ? repeat(body, 0, 1) : body;
}

export function repeat(body: Term, min: number, max: number): Term {
  if (isEmpty(body) || max === 0) return EMPTY;
  const addsNothing = max === 1 && (min === 1 || (body.type === 'repeat' && body.min === 0));
  return addsNothing ? body : { type: 'repeat', body, min, max };
}

export function leavesOf(term: Term): Leaf[] {
  if (term.type === 'leaf') return [term];
  return term.type === 'repeat' ? leavesOf(term.body) : term.parts.flatMap(leavesOf);
}

export function isSameTerm(a: Term, b: Term): boolean {
  if (a.type === 'leaf') return b.type === 'leaf' && a.kind === b.kind && a.text === b.text;
  if (a.type === 'repeat')
    return b.type === 'repeat' && a.min === b.min && a.max === b.max && isSameTerm(a.body, b.body);
  return (
    b.type === a.type &&
    a.parts.length === b.parts.length &&
    a.parts.every((part, index) => isSameTerm(part, b.parts[index]))
  );
}
