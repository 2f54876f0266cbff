import { lookaheadOf, note, partsOf, type Problem, replacing } from '@jjlab/grammar';
import { isDecision } from '../analysis/coverage-points';
import { hasCondition } from '../analysis/first-sets';
import type { CheckedGrammar } from '../check';
import { spellExpansion } from '../fixes/spell-expansion';
import type { Rivals } from './rivals';

/** Finds those where the first token would decide in the same way. */
export function findNeedlessLookaheads(
  checked: CheckedGrammar,
  rivals: Rivals,
  start: string | undefined,
): Problem[] {
  const { syntax, sets, options, grammar } = checked;
  if (options.LOOKAHEAD > 1) return [];
  const startsWithCode = syntax.solve(
    { initial: false, opaque: true },
    (it, starts) => hasCondition(it) || sets.leadingParts(it).some(starts),
  );
  const problems: Problem[] = [];
  syntax.walkAll((decision, _, inLookahead) => {
    if (inLookahead || !isDecision(decision) || startsWithCode(decision)) return;
    partsOf(decision).forEach((body, index) => {
      const lookahead = lookaheadOf(body);
      if (
        !lookahead ||
        lookahead.amount === 0 ||
        sets.canBeEmpty(body) ||
        sets.first(body) & rivals.kindsAfter(decision, index)
      )
        return;
      // Where any token may follow, more lookahead still decides between taking the branch and leaving it.
      if (
        (decision.type === 'repetition' || sets.canBeEmpty(decision)) &&
        rivals.isOpenEnded(decision, start)
      )
        return;
      const scanned = lookahead.expansion && spellExpansion(lookahead.expansion, grammar.text);
      if (scanned !== undefined && !`${spellExpansion(body, grammar.text)} `.startsWith(`${scanned} `))
        return;
      const end = lookahead.end + grammar.text.slice(lookahead.end).search(/\S/);
      problems.push({
        ...note(
          'needless-lookahead',
          lookahead,
          'The first token alone decides here, so this LOOKAHEAD is not needed.',
        ),
        fixes: [
          {
            title: 'Remove the LOOKAHEAD',
            edits: [replacing({ start: lookahead.start, end }, '')],
            safe: false,
          },
        ],
      });
    });
  });
  return problems;
}
