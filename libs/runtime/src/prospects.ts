import type { Automaton } from './automaton';

/** How the rules stand after some characters. The kinds are in ascending order. */
export interface Prospect {
  length: number;
  /** The rules that match exactly these characters. */
  matched: number[];
  /** The rules that could match more. */
  possible: number[];
}

/** For each node, the kind of its rule. */
const OWNERS = /* @__PURE__ */ new WeakMap<Automaton, number[]>();

/** Follows all the rules of a lexical state at once, from no characters until none can go on. It is slow. */
export function* prospectsOf(
  automaton: Automaton,
  lexState: number,
  text: string,
  start: number,
): Generator<Prospect, void> {
  const { labels, targets } = automaton;
  // The nodes of a rule follow the one that accepts it.
  let owner = 0;
  const owners =
    OWNERS.get(automaton) ?? labels.map((it) => (it > 0 && !(it & 1) ? (owner = it >> 1) : owner));
  OWNERS.set(automaton, owners);
  const kindsOf = (nodes: number[]): number[] =>
    [...new Set(nodes.map((node) => owners[node]))].sort((a, b) => a - b);
  let reached = [automaton.packed.starts[lexState]];
  for (let at = start; ; at++) {
    const closure = new Set(reached);
    for (const node of closure) if (labels[node] === 0) targets[node].forEach((it) => closure.add(it));
    const readers = [...closure].filter((node) => labels[node] & 1);
    const accepting = [...closure].filter((node) => labels[node] > 0 && !(labels[node] & 1));
    yield { length: at - start, matched: kindsOf(accepting), possible: kindsOf(readers) };
    if (readers.length === 0 || at >= text.length) return;
    reached = automaton.read(readers, automaton.classOf[text.charCodeAt(at)]);
  }
}
