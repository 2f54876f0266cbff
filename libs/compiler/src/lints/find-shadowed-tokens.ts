import { note, type Problem, warning } from '@jjlab/grammar';
import type { CheckedGrammar } from '../check';
import { reorderToken } from '../fixes/reorder-token';
import { TokenMatcher } from '../tokens/token-matcher';
import { describeKind, literalOf, type TokenKind } from '../tokens/token-table';
import { textOfRegex } from '../tokens/token-texts';
import { makingPrivate } from './find-public-parts';
import { kindsUsedAsParts, type Outside } from './find-unused';

/**
 * Finds the tokens, other than plain strings, that win on no text in any of their states. That is certain, since it
 * comes from walking the whole automaton. A token that code names is left alone: an action may give its kind to another.
 */
export function findShadowedTokens(checked: CheckedGrammar, { words }: Outside): Problem[] {
  const { tokens } = checked.syntax;
  const matcher = TokenMatcher.of(tokens, checked.automaton);
  const read = new Set(tokens.uses.values());
  const parts = kindsUsedAsParts(checked);
  const neverWins = ({ kind }: TokenKind, text: string, state: string): boolean => {
    if (matcher.kindOf(text, state) === kind) return false;
    const { isComplete, texts } = matcher.winnersIn(state);
    return isComplete && !texts.has(kind);
  };

  return tokens.kinds.flatMap((token) => {
    const { regex, span, label, states } = token;
    if (!regex || !span || token.isPrivate || literalOf(token) !== undefined || words.has(label ?? ''))
      return [];
    const text = textOfRegex(regex, tokens);
    if (!states.every((state) => neverWins(token, text, state))) return [];
    const winner = tokens.kinds[matcher.kindOf(text, states[0])];
    const related = winner.span && [
      { message: `This token wins on ${JSON.stringify(text)}.`, span: winner.span },
    ];
    const message = `${describeKind(token)} is never matched: earlier tokens take every text that it matches.`;
    if (read.has(token) || !parts.has(token) || !label) {
      const fix = reorderToken(checked, token, winner);
      return [{ ...warning('unmatchable-token', span, message, related), fixes: fix && [fix] }];
    }
    const fixes = makingPrivate(token);
    return [
      {
        ...note(
          'unmatchable-token',
          span,
          `${message} It serves only as a part of others, which <#${label}: ...> would say.`,
          related,
        ),
        fixes,
      },
    ];
  });
}
