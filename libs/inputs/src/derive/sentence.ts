import { type Decision, isDecision, literalOf, type TokenKind } from '@jjlab/compiler';
import { type Code, lookaheadOf } from '@jjlab/grammar';
import { Random } from '../random';
import type { Speller, Word } from '../text/speller';
import type { Derivation } from './derivation';
import type { Language } from './language';

/** The words from `from` up to but not including `to`. */
export interface Stretch {
  derivation: Derivation;
  from: number;
  to: number;
}

export interface Turn {
  /** The point of the branch. */
  branch: number;
  site: Derivation & { expansion: Decision };
  /** How many words come before it. */
  position: number;
}

/** A derivation laid out flat. */
export interface Sentence {
  words: Word[];
  /** The branches that a parser takes if it follows the derivation. */
  turns: Turn[];
  /** Those of the decisions, the calls and the terminals, each after those inside it. */
  stretches: Stretch[];
}

export function sentenceOf(language: Language, { lexemes }: Speller, root: Derivation): Sentence {
  const { syntax, points } = language;
  const sentence: Sentence = { words: [], turns: [], stretches: [] };
  const { words } = sentence;
  /** The last condition passed, which is likely to be about the next few tokens. */
  let asked: { strings: string[]; position: number } | undefined;

  const wordOf = (token: TokenKind, { seed, text }: Derivation): Word => {
    const distance = asked ? words.length - asked.position : Infinity;
    if (!asked || distance > 2) return { kind: token.kind, seed, text };
    const fitting = asked.strings.filter((it) => lexemes.matcher.kindOf(it, token.states[0]) === token.kind);
    // The seed decides whether the condition's own strings are used, and whether tokens such as > > must touch.
    const random = new Random(seed ?? 0);
    if (fitting.length > 0 && (seed ? random.chance(distance === 0 ? 0.75 : 0.4) : distance === 0))
      text ??= random.pick(fitting);
    const isDoubled = distance > 0 && words.at(-1)?.kind === token.kind && literalOf(token) !== undefined;
    return { kind: token.kind, seed, text, isGlued: isDoubled && random.chance(0.5) };
  };

  const visit = (derivation: Derivation): void => {
    const { expansion, parts } = derivation;
    const from = words.length;
    const turn = (offset: number): void => {
      const site = derivation as Turn['site'];
      sentence.turns.push({ branch: points.of(site.expansion) + offset, site, position: words.length });
    };
    const condition = lookaheadOf(expansion)?.condition;
    if (condition) asked = { strings: stringsIn(condition), position: from };
    if (expansion.type === 'terminal')
      words.push(wordOf(syntax.tokens.kinds[syntax.kindOf(expansion)], derivation));
    if (expansion.type === 'choice')
      turn(expansion.alternatives.findIndex((it) => it === parts[0].expansion));
    parts.forEach((part, index) => {
      if (expansion.type === 'repetition' && (index > 0 || expansion.operator !== '+')) turn(0);
      visit(part);
    });
    if (expansion.type === 'repetition' && (expansion.operator !== '?' || parts.length === 0)) turn(1);
    if (isDecision(expansion) || expansion.type === 'call' || expansion.type === 'terminal')
      sentence.stretches.push({ derivation, from, to: words.length });
  };
  visit(root);
  return sentence;
}

function stringsIn({ text }: Code): string[] {
  return [...text.matchAll(/"([^"\\\n]+)"|'([^'\\\n]+)'/g)].map((match) => match[1] ?? match[2]);
}
