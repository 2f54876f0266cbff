import { type Code, java } from './code';
import { throwStatement } from './exceptions';
import { operand, pattern } from './operands';
import { attempt, exact, pickIfAny, risks, type Scope } from './scope';
import { BOOLEAN, VOID } from './types';

function jump(scope: Scope): Code | undefined {
  const { result } = scope;
  return attempt<Code>(
    scope,
    [6, () => pickIfAny(scope, scope.jumps)],
    [2, () => result && (result === VOID ? 'return;' : java`return ${exact(scope, result)};`)],
    [1, () => (risks(scope, 40) ? throwStatement(scope) : undefined)],
  );
}

export function conditionalJump(scope: Scope): Code | undefined {
  const leave = jump(scope);
  if (!leave) return undefined;
  if (scope.dice.percent(80)) return java`if (${operand(scope, BOOLEAN)}) ${leave}`;
  const [test, bound] = pattern(scope);
  scope.locals.push(bound);
  return java`if (!${test}) ${leave}`;
}
