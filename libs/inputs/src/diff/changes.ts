// What was edited between two versions of a grammar, so that the search can look there first.
import { type CheckedGrammar, follow, nameOf, type TokenKind } from '@jjlab/compiler';
import type { Expansion, Production } from '@jjlab/grammar';
import { Automaton } from '@jjlab/runtime';
import type { Subject } from '../subject';

const PAIR_LIMIT = 20_000;
const TEXTS_FOR_A_PAIR = 3;

function withoutPlaces(model: unknown): string {
  return JSON.stringify(model, (key, value: unknown) =>
    key === 'start' || key === 'end' || key === 'span' ? undefined : value,
  );
}

/** The productions that the other version lacks, or writes differently. */
export function changedProductions({ syntax }: CheckedGrammar, other: CheckedGrammar): Production[] {
  return [...syntax.productions].flatMap(([name, it]) =>
    withoutPlaces(it) === withoutPlaces(other.syntax.productions.get(name)) ? [] : [it],
  );
}

export function isWithin(expansion: Expansion, productions: readonly Production[]): boolean {
  return productions.some(({ start, end }) => start <= expansion.start && expansion.end <= end);
}

export interface TokenChange {
  text: string;
  /** What wins on the text in each version, or 0. */
  kinds: [old: number, now: number];
}

function identityOf(token: TokenKind): string {
  if (token.kind === 0) return '';
  const name = token.label === undefined && token.regex?.type !== 'string' ? '' : nameOf(token);
  return `${token.role} ${token.role === 'TOKEN' ? name : ''} ${token.nextState?.text}`;
}

/** Short texts on which the two automata disagree, found by walking both at once. */
export function changedTokens(old: Subject, now: Subject): TokenChange[] {
  const sides = [old, now].map(({ checked }) => checked);
  if (withoutPlaces(sides[0].automaton) === withoutPlaces(sides[1].automaton)) return [];
  const automata = sides.map(({ automaton }) => new Automaton(automaton));
  const identities = sides.map(({ syntax }) => syntax.tokens.kinds.map(identityOf));
  const alphabet = jointAlphabet(
    automata,
    [old, now].flatMap((it) => it.speller.lexemes.matcher.alphabet),
  );
  const starts = automata.map(({ startOf }) => startOf);
  const pending = sides[0].syntax.tokens.states.flatMap((state, number) => {
    const other = sides[1].syntax.tokens.states.indexOf(state);
    return other < 0 ? [] : [{ states: [starts[0][number], starts[1][other]], text: '' }];
  });
  const seen = new Set<string>();
  const changes = new Map<string, TokenChange[]>();
  for (const { states, text } of pending) {
    const [a, b] = states.map((state, side) => (state > 0 ? automata[side].table[state] : 0));
    const found = changes.get(`${a} ${b}`) ?? [];
    if (text !== '' && identities[0][a] !== identities[1][b] && found.length < TEXTS_FOR_A_PAIR)
      changes.set(`${a} ${b}`, [...found, { text, kinds: [a, b] }]);
    for (const char of seen.size < PAIR_LIMIT ? alphabet : []) {
      const next = states.map((state, side) => (state > 0 ? follow(automata[side], state, char) : state));
      // An automaton that has thrown its states away has given their numbers to others.
      if (automata.some(({ startOf }, side) => startOf !== starts[side])) return [...changes.values()].flat();
      if (!seen.has(next.join())) pending.push({ states: next, text: text + char });
      seen.add(next.join());
    }
  }
  return [...changes.values()].flat();
}

/** A character for each pair of classes. */
function jointAlphabet([a, b]: Automaton[], preferred: readonly string[]): string[] {
  const byClasses = new Map<number, string>();
  const offer = (code: number): void => {
    const key = a.classOf[code] * 0x10000 + b.classOf[code];
    if (!byClasses.has(key)) byClasses.set(key, String.fromCharCode(code));
  };
  for (const char of preferred) offer(char.charCodeAt(0));
  for (let code = 0; code <= 0xffff; code++) offer(code);
  return [...byClasses.values()];
}
