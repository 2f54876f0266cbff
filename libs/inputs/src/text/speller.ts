import type { CheckedGrammar, TokenKind } from '@jjlab/compiler';
import { Random } from '../random';
import { Lexemes } from './lexemes';
import { LexicalStates, type Match, type Standing } from './lexical-states';

/** A token to write. It may be one that the parser never sees. */
export interface Word {
  kind: number;
  /** Chooses among its texts. 0 or none gives the simplest. */
  seed?: number;
  text?: string;
  /** Nothing may stand between it and the word before. */
  isGlued?: boolean;
}

export interface Style {
  /** Parts words only where they would run together. */
  isTight?: boolean;
  /** Uses unusual characters too. */
  isWild?: boolean;
  /** Where a word is not of the current lexical state, takes it that the grammar's code switches. */
  trustsCode?: boolean;
}

export interface Spelling {
  text: string;
  /** Where each word starts, and the length of the text. */
  offsets: number[];
}

interface Piece extends Match {
  text: string;
  /** Whether a separator may stand before it. */
  isApart: boolean;
  /** Its index among the words, if it is one. */
  word?: number;
}

/** So much of the following text is enough to see whether a match runs on into it. */
const SIGHT = 64;

/** Writes tokens as text that the token manager should read back. Only a run can tell for sure. */
export class Speller {
  readonly lexemes: Lexemes;
  readonly states: LexicalStates;
  private readonly kinds: readonly TokenKind[];
  private readonly separators = new Map<string, string[]>();

  constructor(
    checked: CheckedGrammar,
    private readonly firstState = 'DEFAULT',
  ) {
    this.lexemes = new Lexemes(checked);
    this.states = new LexicalStates(checked.syntax.tokens, this.lexemes);
    this.kinds = checked.syntax.tokens.kinds;
  }

  /** The text ends at the first EOF. */
  spell(words: readonly Word[], style: Style = {}): Spelling {
    const pieces = this.piecesOf(words, style);
    const gaps = this.gapsBetween(pieces, style);
    const offsets: number[] = [];
    let text = '';
    pieces.forEach((piece, i) => {
      if (piece.word !== undefined) offsets[piece.word] = text.length;
      text += piece.text + gaps[i];
    });
    while (offsets.length <= words.length) offsets.push(text.length);
    return { text, offsets };
  }

  private piecesOf(words: readonly Word[], { isWild, trustsCode }: Style): Piece[] {
    const { states, lexemes } = this;
    const pieces: Piece[] = [];
    let standing: Standing = { states: [this.firstState], inToken: false };
    const add = (match: Match, { seed = 0, text, isGlued }: Partial<Word> = {}, word?: number): void => {
      text ??= lexemes.textOf(match.token, match.state, seed, isWild);
      pieces.push({ ...match, text, isApart: !standing.inToken && !isGlued, word });
      standing = states.after(match);
    };
    for (const [index, word] of words.entries()) {
      const token = this.kinds[word.kind];
      if (word.kind === 0) break;
      const route = states.routeTo(standing, (state) => token.states.includes(state));
      const isTaken = route && !(trustsCode && route.matches.length > 0);
      const state = isTaken ? route.state : (token.states[0] ?? this.firstState);
      for (const match of isTaken ? route.matches : []) add(match);
      // The inside of a string or the like, which MORE rules gather.
      if (standing.inToken && word.seed) {
        const random = new Random(word.seed);
        const fillers = states.hiddenIn(state).filter((it) => it.role === 'MORE' && !it.nextState);
        for (let count = fillers.length && random.below(5); count > 0; count--) {
          add({ token: random.pick(fillers), state }, { seed: random.seed() });
        }
      }
      add({ token, state }, word, index);
    }
    for (const match of states.routeTo(standing, (_, inToken) => !inToken)?.matches ?? []) add(match);
    return pieces;
  }

  /** What follows each piece. Going backwards, each sees the text into which it must not run on. */
  private gapsBetween(pieces: readonly Piece[], { isTight }: Style): string[] {
    const { matcher } = this.lexemes;
    const gaps = pieces.map(() => '');
    let following = '';
    for (let i = pieces.length - 1; i >= 0; i--) {
      const { text, state } = pieces[i];
      const next = pieces.at(i + 1);
      if (next?.isApart) {
        const separators = this.separatorsIn(next.state);
        const isSpaced = !isTight && separators[0] === ' ';
        const fits = (gap: string): boolean =>
          matcher.match(text + gap + following, state).length === text.length &&
          (gap === '' || matcher.match(gap + following, next.state).length === gap.length);
        gaps[i] = [...(isSpaced ? [' '] : []), '', ...separators].find(fits) ?? '';
      }
      following = (text + gaps[i] + following).slice(0, SIGHT);
    }
    return gaps;
  }

  /** The texts that are skipped in a state and leave it as it is, white space first. */
  private separatorsIn(state: string): string[] {
    let separators = this.separators.get(state);
    if (separators) return separators;
    const { lexemes } = this;
    const skipped = this.states
      .hiddenIn(state)
      .filter((it) => it.role !== 'MORE' && (it.nextState?.text ?? state) === state);
    const blanks = [' ', '\n', '\t'].filter((it) =>
      skipped.includes(this.kinds[lexemes.matcher.kindOf(it, state)]),
    );
    separators = [...new Set([...blanks, ...skipped.map((it) => lexemes.textOf(it, state, 0))])];
    this.separators.set(state, separators);
    return separators;
  }
}
