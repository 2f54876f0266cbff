// From the grammar's model to terms. Leaves get their targets later, when all rules are known.
import type { Expansion, Lookahead, Production, Regex, Span, TokenPattern } from '@jjlab/grammar';
import { inlineBnf } from './bnf';
import { characterList, quote, withoutControls } from './spelling';
import { choice, EMPTY, repeat, sequence, type Leaf, type Term } from './term';

const COUNTS = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] } as const;
const UNREADABLE = 'syntax error';

function leaf(kind: Leaf['kind'], text: string, { start, end }: Span): Leaf {
  return { type: 'leaf', kind, text, span: { start, end } };
}

export function termOfRegex(regex: Regex): Term {
  switch (regex.type) {
    case 'string':
      return leaf('literal', quote(regex.text), regex);
    case 'characters':
      return leaf('characters', characterList(regex.negated, regex.ranges), regex);
    case 'reference':
      return leaf('token', `<${regex.name.text}>`, regex);
    case 'sequence':
      return sequence(regex.parts.map(termOfRegex));
    case 'choice':
      return choice(regex.parts.map(termOfRegex));
    case 'repeat':
      return repeat(termOfRegex(regex.body), regex.min, regex.max);
  }
}

/** One leaf, as the parser sees one token however its pattern is made up. */
export function termOfTerminal(pattern: TokenPattern): Term {
  if (pattern.type === 'eof') return leaf('token', '<EOF>', pattern);
  const name = pattern.type === 'reference' ? pattern.name : pattern.label;
  if (pattern.type === 'reference' || name) return leaf('token', `<${name?.text}>`, pattern);
  const term = termOfRegex(pattern.regex);
  return pattern.regex.type === 'string' ? term : leaf('characters', `<${inlineBnf(term)}>`, pattern);
}

function termOfLookahead(lookahead: Lookahead): Term {
  const { amount, expansion, condition } = lookahead;
  const scanned = expansion && inlineBnf(termOfExpansion(expansion, false));
  const code = condition && `{ ${withoutControls(condition.text.replace(/\s+/g, ' ')).trim()} }`;
  const parts = [amount, scanned, code].filter((part) => part !== undefined);
  return leaf('note', `LOOKAHEAD(${parts.join(', ')})`, lookahead);
}

function termOfExpansion(expansion: Expansion, lookaheads: boolean): Term {
  const convert = (part: Expansion): Term => termOfExpansion(part, lookaheads);
  const note = (lookahead?: Lookahead): Term =>
    lookaheads && lookahead ? termOfLookahead(lookahead) : EMPTY;
  switch (expansion.type) {
    case 'terminal':
      return termOfTerminal(expansion.pattern);
    case 'call':
      return leaf('production', expansion.name.text, expansion.name);
    case 'action':
      return EMPTY;
    case 'guard':
      return note(expansion.lookahead);
    case 'sequence':
      return sequence([note(expansion.lookahead), ...expansion.units.map(convert)]);
    case 'choice':
      return choice(expansion.alternatives.map(convert));
    case 'repetition': {
      const [min, max] = COUNTS[expansion.operator];
      return repeat(convert(expansion.body), min, max);
    }
    case 'try':
    case 'node':
      return convert(expansion.body);
  }
}

export function isUnreadable(term: Term): boolean {
  return term.type === 'leaf' && term.kind === 'code' && term.text === UNREADABLE;
}

export function termOfProduction(production: Production, text: string, lookaheads: boolean): Term {
  if (production.expansion) return termOfExpansion(production.expansion, lookaheads);
  const isJavacode = /^JAVACODE\s/.test(text.slice(production.start, production.name.start));
  return leaf('code', isJavacode ? 'JAVACODE' : UNREADABLE, production.name);
}
