import { describeKind, literalOf, type TokenKind } from '@jjlab/compiler';
import { ParseException } from '@jjlab/runtime';
import type { Failure } from '@jjlab/model';

/** Says why, if a syntax error found the very text that it expected. */
export function explainShadowing(failure: Failure, thrown: unknown, kinds: readonly TokenKind[]): Failure {
  const found = thrown instanceof ParseException ? thrown.currentToken?.next : undefined;
  const winner = found && kinds.at(found.kind);
  if (!winner) return failure;
  const image = String(found.image);
  const hasImage = (token: TokenKind): boolean =>
    token.ignoreCase ? literalOf(token)?.toLowerCase() === image.toLowerCase() : literalOf(token) === image;
  const loser = failure.expected?.map(({ kind }) => kinds[kind]).find((it) => it && hasImage(it));
  if (!loser) return failure;
  const [own, other] = [loser, winner].map(describeKind);
  const sharesState = loser.states.some((state) => winner.states.includes(state));
  if (sharesState && loser.kind < winner.kind) return failure;
  const reason = sharesState
    ? `${other} is declared before ${own} and matches the same text, so it wins. Declare ${own} first`
    : `The text was read in the lexical state ${winner.states.join(' or ')}, and ${own} belongs to ${loser.states.join(' and ')}`;
  return { ...failure, message: `${failure.message}. ${reason}` };
}
