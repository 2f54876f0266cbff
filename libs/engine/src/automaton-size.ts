import { describeKind } from '@jjlab/compiler';
import { error, locate } from '@jjlab/grammar';
import type { Diagnostic, GrammarSource } from '@jjlab/model';
import { mergeSettings } from '@jjlab/project';
import { Automaton, type PackedAutomaton, prospectsOf } from '@jjlab/runtime';
import { checkSyntax } from './build';

const MOST_NAMES = 4;

/**
 * Gives a `limit` error if the whole DFA of the grammar's tokens has more than `mostStates` states, or outgrows the
 * table in which a parser keeps it. A parser builds states as its input asks, so this bounds what any input can cost.
 */
export function checkAutomatonSize(source: GrammarSource, mostStates: number): Diagnostic[] {
  const { options } = mergeSettings(source.settings, { options: { SANITY_CHECK: false } });
  const { checked, problems } = checkSyntax({ ...source, settings: { options } });
  const tooLarge = problems.find(({ code }) => code === 'token-too-large');
  if (tooLarge) return locate([{ ...tooLarge, code: 'limit' }, tooLarge], source);
  const excess = checked && explore(checked.automaton, mostStates);
  if (!excess) return [];
  const tokens = excess.kinds.slice(0, MOST_NAMES).map((kind) => checked.syntax.tokens.kinds[kind]);
  const message =
    `The tokens need an automaton of more than ${excess.states} states` +
    (excess.states < mostStates ? ", which is all that a parser's table holds of them." : '.') +
    ` The last states were made for ${tokens.map(describeKind).join(', ')}.`;
  return locate([error('limit', tokens[0]?.span ?? { start: 0, end: 0 }, message)], source);
}

/** How a state was first reached: by a character from another, or as the start of a lexical state. */
type Way = { from: Way; char: number } | { lexState: number };

/** Builds the states breadth first. Past a limit, gives their number and the kinds that the last one serves. */
function explore(
  packed: PackedAutomaton,
  mostStates: number,
): { states: number; kinds: number[] } | undefined {
  const automaton = new Automaton(packed);
  const samples = new Map<number, number>();
  automaton.classOf.forEach((charClass, char) => samples.has(charClass) || samples.set(charClass, char));
  const { startOf } = automaton;
  const ways = new Map<number, Way>(startOf.map((state, lexState) => [state, { lexState }]));
  for (const [state, from] of ways) {
    if (!automaton.canGoOn(state)) continue;
    for (const [charClass, char] of samples) {
      const next = automaton.follow(state, charClass);
      const hasStartedAnew = automaton.startOf !== startOf;
      if (!hasStartedAnew && (next < 0 || ways.has(next))) continue;
      if (hasStartedAnew || ways.size >= mostStates)
        return { states: Math.min(ways.size, mostStates), kinds: kindsAt(automaton, { from, char }) };
      ways.set(next, { from, char });
    }
  }
  return undefined;
}

function kindsAt(automaton: Automaton, end: Way): number[] {
  const chars: string[] = [];
  let way = end;
  for (; 'from' in way; way = way.from) chars.push(String.fromCharCode(way.char));
  let kinds: number[] = [];
  for (const { matched, possible } of prospectsOf(automaton, way.lexState, chars.reverse().join(''), 0))
    kinds = [...new Set([...possible, ...matched])];
  return kinds;
}
