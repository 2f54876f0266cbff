// Why the token manager matched what it did. The rivals of a match are worked out when asked for.
import type { SourceText } from '@jjlab/charstream';
import { literalOf } from '@jjlab/compiler';
import type { Piece, Rival, TokenExplanation } from '@jjlab/model';
import { Automaton, prospectsOf } from '@jjlab/runtime';
import { firstThat } from './int-rows';
import { counted, type Places, quote, stretchOf } from './places';
import type { Recording } from './recording';
import type { Match, TokenLog } from './token-log';

const MOST_PIECES = 40;
const MOST_RIVALS = 12;
const LONGEST_IMAGE = 200;
/** Rivals are followed this far past the end of the winner. */
const OVERRUN = 10_000;

export class TokenExplainer {
  private readonly automaton: Automaton;

  constructor(private readonly places: Places) {
    this.automaton = new Automaton(places.checked.automaton);
  }

  /** Explains the token, special token or skipped text that holds an offset, if the log has it. */
  explain(recording: Recording, log: TokenLog, offset: number): TokenExplanation | undefined {
    const { source, matchCount } = log;
    if (!source) return undefined;
    const roleAt = (row: number): string | undefined => this.kinds[log.match(row).kind]?.role;
    let last = firstThat(matchCount, (row) => {
      const { kind, end } = log.match(row);
      return kind <= 0 || source.offsetOf(end) > offset;
    });
    if (last === matchCount) return undefined;
    while (last + 1 < matchCount && roleAt(last) === 'MORE') last++;
    let first = last;
    while (first > 0 && roleAt(first - 1) === 'MORE') first--;
    const tokenOffset = source.offsetOf(log.match(first).start);
    while (first > 0 && roleAt(first - 1) !== 'TOKEN') first--;

    // Repeats of one rule, as of the characters in a comment, count as one piece.
    const runs: { match: Match; end: number; next: number }[] = [];
    for (let row = first; row <= last; row++) {
      const match = log.match(row);
      const run = runs.at(-1);
      if (row < last && run?.match.kind === match.kind && run.match.state === match.state)
        Object.assign(run, { end: match.end, next: row + 1 });
      else runs.push({ match, end: match.end, next: row + 1 });
    }
    const pieces = runs.slice(-MOST_PIECES).map(({ match, end, next }): Piece => {
      const nextState = next < matchCount ? log.match(next).state : undefined;
      return {
        ...stretchOf(recording.lines, { start: source.offsetOf(match.start), end: source.offsetOf(end) }),
        image: source.text.slice(match.start, Math.min(end, match.start + LONGEST_IMAGE)),
        ...this.describe(match, nextState),
        rivals: match.kind === 0 ? [] : this.rivalsOf(match, source, next > last),
      };
    });
    return {
      offset: tokenOffset,
      wasRead: log === recording.tokens,
      pieces,
      omitted: runs.length - pieces.length,
    };
  }

  private get kinds(): Places['checked']['tokens']['kinds'] {
    return this.places.checked.tokens.kinds;
  }

  private describe(
    { kind, state }: Match,
    nextState?: number,
  ): Pick<Piece, 'rule' | 'role' | 'grammar' | 'state' | 'switched'> {
    const { states } = this.places.checked.tokens;
    if (kind < 0) return { rule: 'No rule', role: 'none', state: states[state] };
    const rule = this.kinds[kind];
    const to = nextState === undefined ? rule.nextState?.text : states[nextState];
    const switched = to !== undefined && to !== states[state];
    return {
      ...this.ruleOf(kind),
      role: rule.role,
      state: states[state],
      ...(switched && { switched: { to, by: to === rule.nextState?.text ? 'rule' : 'code' } }),
    };
  }

  /** A rule without a name is known by its text. */
  private ruleOf(kind: number): Pick<Rival, 'rule' | 'grammar'> {
    const token = this.kinds[kind];
    const { span } = token;
    const name = this.places.kind(kind);
    if (!span) return { rule: name };
    return {
      rule: (token.label ?? literalOf(token)) === undefined ? this.places.source(span) : name,
      grammar: this.places.stretch(span),
    };
  }

  private rivalsOf({ kind, state, start, end }: Match, { text }: SourceText, inAllStates: boolean): Rival[] {
    const { states } = this.places.checked.tokens;
    const won = kind < 0 ? 0 : end - start;
    const rivals = new Map<number, Rival>();
    const add = (rival: number, length: number, lost: Rival['lost'], why: string): void => {
      if (rival !== kind && !rivals.has(rival))
        rivals.set(rival, { ...this.ruleOf(rival), length, lost, text: why });
    };
    const shown = (length: number): string =>
      quote(text.slice(start, start + Math.min(length, LONGEST_IMAGE)));

    const { matched, begun } = this.race(state, text, start, won);
    for (const [rival, length] of matched) {
      if (length === won) add(rival, length, 'later', 'matches as much, but is declared later');
      else
        add(
          rival,
          length,
          'shorter',
          `matches only ${shown(length)}, ${counted(won - length, 'character')} less`,
        );
    }
    for (const [rival, length] of begun) {
      if (length <= won) continue;
      const stop =
        start + length === text.length ? 'the input ends' : `${quote(text[start + length])} follows`;
      const why = length >= won + OVERRUN ? 'is not finished there' : `then ${stop}`;
      add(rival, length, 'unfinished', `could start with ${shown(length)}, but ${why}`);
    }
    for (const [other, name] of inAllStates ? states.entries() : []) {
      if (other === state) continue;
      for (const [rival, length] of this.race(other, text, start, won).matched) {
        // Otherwise a rule for any one character would be a rival everywhere.
        if (this.kinds[rival].role === 'TOKEN' ? length >= Math.max(won, 1) : length > Math.max(won, 1))
          add(rival, length, 'state', `would match ${shown(length)}, but belongs to the state ${name}`);
      }
    }
    return [...rivals.values()].slice(0, MOST_RIVALS);
  }

  /** For each rule, its longest match, and the most characters after which it could go on. The longest first. */
  private race(
    state: number,
    text: string,
    start: number,
    won: number,
  ): Record<'matched' | 'begun', number[][]> {
    const longest = { matched: new Map<number, number>(), begun: new Map<number, number>() };
    for (const { length, matched, possible } of prospectsOf(this.automaton, state, text, start)) {
      for (const kind of matched) longest.matched.set(kind, length);
      for (const kind of possible) longest.begun.set(kind, length);
      if (length >= won + OVERRUN) break;
    }
    const ranked = (lengths: Map<number, number>): number[][] =>
      [...lengths].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    return { matched: ranked(longest.matched), begun: ranked(longest.begun) };
  }
}
