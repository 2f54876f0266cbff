import { type Call, error, type Expansion, type Problem, type Production } from '@jjlab/grammar';
import type { SyntaxTree } from '@jjlab/grammar/tree';
import { findCycles } from '../analysis/find-cycles';
import type { FirstSets } from '../analysis/first-sets';
import type { Syntax } from '../analysis/syntax';
import { loopFormOf } from '../fixes/loop-form';

export function checkEmptyRepetitions(syntax: Syntax, sets: FirstSets): Problem[] {
  const problems: Problem[] = [];
  syntax.walkAll((expansion) => {
    if (expansion.type !== 'repetition' || !sets.canBeEmpty(expansion.body)) return;
    const message =
      expansion.operator === '?'
        ? 'The inside of this option can already match nothing. Remove the brackets, or make it need a token.'
        : 'The body of this loop can match nothing, so the loop would never end. Make it need a token.';
    problems.push(error('empty-repetition', expansion, message));
  });
  return problems;
}

export function checkLeftRecursion(syntax: Syntax, sets: FirstSets, tree: SyntaxTree): Problem[] {
  const leadingCalls = (expansion: Expansion): Call[] =>
    expansion.type === 'call' ? [expansion] : sets.leadingParts(expansion).flatMap(leadingCalls);
  const edgesFrom = ({ expansion }: Production): Call[] => (expansion ? leadingCalls(expansion) : []);
  return findCycles(syntax.productions.values(), edgesFrom, (call) => syntax.calleeOf(call)).map((cycle) => {
    const names = [cycle[cycle.length - 1], ...cycle].map((call) => call.name.text);
    const production = cycle.length === 1 ? syntax.calleeOf(cycle[0]) : undefined;
    const form = production && loopFormOf(production, tree);
    const message = `${names[0]} can call itself before it reads a token: ${names.join(' -> ')}. Write the repetition as a loop${form ? `: ${form.outline}` : '.'}`;
    const related = cycle.slice(1).map((call) => ({ message: 'The cycle goes on here.', span: call }));
    const problem = error('left-recursion', cycle[0], message, related.length > 0 ? related : undefined);
    return { ...problem, fixes: form?.fix && [form.fix] };
  });
}
