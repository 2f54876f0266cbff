import { lookaheadOf, type Problem, warning } from '@jjlab/grammar';
import type { Syntax } from '../analysis/syntax';

/** Finds the LOOKAHEADs whose amount or expansion is ignored, and the actions in them. */
export function checkLookaheads(syntax: Syntax): Problem[] {
  const problems: Problem[] = [];
  syntax.walkAll((expansion, _, inLookahead) => {
    if (inLookahead && expansion.type === 'action') {
      const message = 'This action stands inside a LOOKAHEAD, which only looks at tokens, so it never runs.';
      problems.push(warning('ignored-action', expansion, message));
    }
    const lookahead = lookaheadOf(expansion);
    if (!lookahead) return;
    const looksAtTokens = (lookahead.amount ?? (lookahead.expansion ? Infinity : 0)) > 0;
    const outcome = lookahead.condition ? 'only its condition counts' : 'it is ignored';
    if (looksAtTokens && inLookahead) {
      problems.push(
        warning('nested-lookahead', lookahead, `This LOOKAHEAD stands inside another, so ${outcome}.`),
      );
    }
    if (looksAtTokens && expansion.type === 'guard') {
      const message = `There is no choice at this LOOKAHEAD, so ${outcome}. It must open an alternative, an option or a loop.`;
      problems.push(warning('misplaced-lookahead', lookahead, message));
    }
  });
  return problems;
}
