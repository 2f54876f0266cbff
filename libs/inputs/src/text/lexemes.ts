import {
  type CheckedGrammar,
  literalOf,
  type TextChoices,
  textOfRegex,
  type TokenKind,
  TokenMatcher,
  type TokenTable,
} from '@jjlab/compiler';
import { type Grammar, walk } from '@jjlab/grammar';
import { Random } from '../random';

const TRIES = 12;
/** Names must often be declared before they are used, or be among those that the grammar's code knows. */
const SIMPLEST_CHANCE = 0.2;
const MENTIONED_CHANCE = 0.2;

/** `isWild` adds the characters at the edges of ranges, and longer repeats. */
function choicesFrom(random: Random, isWild: boolean): TextChoices {
  // Repeats inside repeats would multiply without end.
  let spare = 200;
  return {
    part: (count) => random.below(count),
    turns: (min, max) =>
      spare-- < 0 ? min : Math.min(max, min + random.below(isWild && random.chance(0.2) ? 9 : 4)),
    character: (plain, edges) => {
      if (isWild) return random.pick(random.chance(0.4) && edges ? edges : plain);
      // Squaring leans to the front, where the letters are.
      return plain[Math.floor(random.next() ** 2 * plain.length)];
    },
  };
}

/** Finds texts on which a token wins. */
export class Lexemes {
  readonly matcher: TokenMatcher;
  private readonly tokens: TokenTable;
  private readonly simplestTexts = new Map<string, string | undefined>();
  private readonly grammar: Grammar;
  private readonly mentions = new Map<string, string[]>();

  constructor({ grammar, syntax, automaton }: CheckedGrammar) {
    this.grammar = grammar;
    this.tokens = syntax.tokens;
    this.matcher = TokenMatcher.of(syntax.tokens, automaton);
  }

  /** There is none if other tokens take all its texts. */
  simplest(token: TokenKind, state: string): string | undefined {
    const key = `${token.kind} ${state}`;
    if (!this.simplestTexts.has(key)) this.simplestTexts.set(key, this.search(token, state));
    return this.simplestTexts.get(key);
  }

  canWin(token: TokenKind): boolean {
    return token.kind === 0 || token.states.some((state) => this.simplest(token, state) !== undefined);
  }

  /** The seed 0 gives the simplest. A token that never wins gets a text all the same, since an action may give it its kind. */
  textOf(token: TokenKind, state: string, seed: number, isWild = false): string {
    if (!token.regex) return '';
    const random = new Random(seed);
    const isVaried = seed !== 0 && !literalOf(token) && !random.chance(SIMPLEST_CHANCE);
    const mentioned = isVaried && random.chance(MENTIONED_CHANCE) ? this.mentionedAs(token, state) : [];
    if (mentioned.length > 0) return random.pick(mentioned);
    const choices = choicesFrom(random, isWild);
    for (let tries = isVaried ? TRIES : 0; tries > 0; tries--) {
      const text = textOfRegex(token.regex, this.tokens, choices);
      if (this.wins(token, text, state) && isWellFormed(text)) return text;
    }
    return this.simplest(token, state) ?? textOfRegex(token.regex, this.tokens);
  }

  /** The words of the grammar's own code on which a token wins. */
  private mentionedAs(token: TokenKind, state: string): string[] {
    const key = `${token.kind} ${state}`;
    let words = this.mentions.get(key);
    if (!words)
      this.mentions.set(key, (words = wordsOfCode(this.grammar).filter((it) => this.wins(token, it, state))));
    return words;
  }

  private wins({ kind }: TokenKind, text: string, state: string): boolean {
    return text !== '' && this.matcher.kindOf(text, state) === kind;
  }

  private search(token: TokenKind, state: string): string | undefined {
    if (!token.regex || token.isPrivate) return undefined;
    const text = textOfRegex(token.regex, this.tokens);
    if (this.wins(token, text, state)) return text;
    return this.matcher.winnersIn(state).texts.get(token.kind);
  }
}

function wordsOfCode({ parserCode, items }: Grammar): string[] {
  const pieces = [parserCode?.text ?? ''];
  for (const item of items) {
    if (item.type === 'production' && item.expansion)
      walk(item.expansion, (it) => it.type === 'action' && pieces.push(it.code.text));
  }
  return [...new Set(pieces.join(' ').match(/\w+/g))];
}

/** A lone surrogate cannot be saved in a file. */
export function isWellFormed(text: string): boolean {
  return !/\p{Surrogate}/u.test(text);
}
