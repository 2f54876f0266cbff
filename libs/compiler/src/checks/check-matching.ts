import { note, type Problem, type Regex, warning } from '@jjlab/grammar';
import type { PackedAutomaton } from '@jjlab/runtime';
import { type Read, reorderToken } from '../fixes/reorder-token';
import { TokenMatcher } from '../tokens/token-matcher';
import { describeKind, literalOf, nameOf, type TokenKind, type TokenTable } from '../tokens/token-table';

/** Finds tokens that lose to earlier ones, empty ones that would match for ever, and those without a name. */
export function checkMatching(read: Read, tokens: TokenTable, packed: PackedAutomaton): Problem[] {
  const matcher = TokenMatcher.of(tokens, packed);
  const matchable = tokens.kinds.filter((token) => !token.isPrivate);
  return [
    ...matchable.flatMap((token) => checkLiteral(read, token, tokens, matcher)),
    ...matchable.flatMap((token) => checkAlternatives(token, tokens)),
    ...checkEmptyMatches(tokens, matcher),
    ...matchable.flatMap(checkNamed),
  ];
}

function checkNamed(token: TokenKind): Problem[] {
  const { role, label, span } = token;
  if (role !== 'TOKEN' || label !== undefined || literalOf(token) !== undefined || !span) return [];
  const message = `A syntax error can only call this ${nameOf(token)}. Give it a name, as in <NAME: ...>.`;
  return [note('unnamed-token', span, message)];
}

function checkLiteral(read: Read, token: TokenKind, tokens: TokenTable, matcher: TokenMatcher): Problem[] {
  const literal = literalOf(token);
  if (!literal || !token.span) return [];
  for (const state of token.states) {
    const winner = tokens.kinds[matcher.kindOf(literal, state)];
    // A string that takes one spelling from an [IGNORE_CASE] token has its own warning.
    if (winner === token || !winner.span || (token.ignoreCase && literalOf(winner) !== undefined)) continue;
    const where = state === 'DEFAULT' ? '' : ` in the state ${state}`;
    const message =
      `${describeKind(token)} is never matched${where}: ${describeKind(winner)} matches the same text and comes first. ` +
      'Declare the string before that token.';
    const related = [{ message: 'This token wins.', span: winner.span }];
    const fix = reorderToken(read, token, winner);
    return [{ ...warning('unmatchable-token', token.span, message, related), fixes: fix && [fix] }];
  }
  return [];
}

/** The alternatives of a choice, with those of the choices that it holds or refers to. */
function alternativesOf(regex: Regex, tokens: TokenTable): Regex[] {
  const resolved = regex.type === 'reference' ? tokens.labels.get(regex.name.text)?.regex : regex;
  return resolved?.type === 'choice'
    ? resolved.parts.flatMap((part) => alternativesOf(part, tokens))
    : [regex];
}

function checkAlternatives(token: TokenKind, tokens: TokenTable): Problem[] {
  const { regex, span } = token;
  if (regex?.type !== 'choice' || !span) return [];
  return alternativesOf(regex, tokens).flatMap((part) => {
    const other = part.type === 'reference' ? tokens.labels.get(part.name.text) : undefined;
    if (!other || other.isPrivate || other.kind > token.kind) return [];
    if (!other.states.some((state) => token.states.includes(state))) return [];
    // JavaCC merges single characters into one list before it looks.
    if (other.regex?.type === 'characters' || literalOf(other)?.length === 1) return [];
    const message =
      `<${other.label}> is a token of its own and comes first, so its text is never matched as ${describeKind(token)}. ` +
      `To use it only as a part, declare it as <#${other.label}: ...>.`;
    return [
      warning('unmatchable-token', span, message, [{ message: 'This alternative never wins.', span: part }]),
    ];
  });
}

function checkEmptyMatches({ kinds, states }: TokenTable, matcher: TokenMatcher): Problem[] {
  const matchesAnyCharacter = ({ regex, isPrivate }: TokenKind): boolean =>
    !isPrivate && regex?.type === 'characters' && regex.negated && regex.ranges.length === 0;
  const neverEnds = (start: string): boolean => {
    const visited = new Set([start]);
    for (const state of visited) {
      const kind = matcher.kindOf('', state);
      if (kind === 0 || kinds.some((it) => matchesAnyCharacter(it) && it.states.includes(state)))
        return false;
      visited.add(kinds[kind].nextState?.text ?? state);
    }
    return true;
  };
  const looping = new Set(states.filter(neverEnds).map((state) => kinds[matcher.kindOf('', state)]));
  return [...looping].flatMap((token) => {
    const message = `${describeKind(token)} can be empty, so where nothing else matches it would match again and again.`;
    return token.span ? [warning('empty-token', token.span, message)] : [];
  });
}
