// Every statement can complete normally, since each jump stands under an `if`. So javac finds none unreachable.
import { assignment, change, place } from './assignments';
import { localClass } from './classes';
import { type Code, java, sequence, statement, type Typed } from './code';
import { assignable } from './conversions';
import { arrayInitialiser } from './creation';
import { OBJECT } from './jdk';
import { conditionalJump } from './jumps';
import { loop } from './loops';
import { anyCall } from './members';
import { operand, pattern } from './operands';
import { constant, hasOperators } from './operators';
import { anyType, declaredType, printableType } from './pick-types';
import { probe } from './probes';
import { jdkEffect } from './recipes';
import { report, reportStatement } from './report';
import {
  attempt,
  braced,
  effect,
  type Ending,
  exact,
  type Local,
  newLocal,
  type Scope,
  withLocals,
} from './scope';
import { switchStatement } from './switches';
import { tryStatement } from './try-statements';
import { BOOLEAN, isReifiable, isWildcard } from './types';

export function writeBlock(outer: Scope, ending?: Ending, most = 3): Code {
  const nesting = outer.nesting - 1;
  const depth = outer.depth < 0 ? 0 : Math.min(Math.max(nesting, 0) + 1, 2);
  const scope = { ...withLocals(outer), localClasses: [...outer.localClasses], nesting, depth };
  const statements = scope.dice.several(1, nesting > 0 ? most : 2, () => anyStatement(scope));
  const changed = scope.locals.slice(outer.locals.length).filter((it) => it.isMutable);
  const shown = changed.map(({ name, type }) => reportStatement(scope, { code: name, type }));
  return java`${sequence([...statements, ...shown], 'statement')}${ending?.(scope) ?? ''}`;
}

function reportAny(scope: Scope): Code {
  const type = scope.dice.percent(90) ? printableType(scope) : anyType(scope);
  return report(scope, { code: exact({ ...scope, depth: scope.depth + scope.dice.below(2) }, type), type });
}

export function writeEffect(scope: Scope): Code {
  const shown = (call?: Typed): Code | undefined =>
    call && (scope.dice.percent(80) ? report(scope, call) : call.code);
  const isLeaf = scope.depth < 0;
  const inner = { ...scope, depth: Math.min(scope.depth - 1, 1) };
  return (
    attempt(
      scope,
      [isLeaf ? 0 : 5, () => shown(anyCall(inner))],
      [isLeaf ? 0 : 2, () => shown(jdkEffect(inner))],
      [isLeaf ? 0 : 3, () => assignment(scope)],
      [5, () => reportAny(scope)],
    ) ?? reportAny(scope)
  );
}

/** Adds a variable to the scope. */
function localVariable(scope: Scope, type = declaredType(scope)): Code {
  const { dice } = scope;
  const local: Local = newLocal(scope, type, type.of?.isFunctional ? 0 : 55);
  const { name, isMutable } = local;
  const asConstant = (): Code => {
    local.isConstant = true;
    return java`final ${type} ${name} = ${constant(scope, type)};`;
  };
  const value = (): Code => assignable(scope, type);
  const code = dice.oneOf(
    [8, () => java`${type} ${name} = ${value()};`],
    [type.args.some(isWildcard) ? 0 : 2, () => java`var ${name} = ${exact({ ...scope, nesting: 0 }, type)};`],
    [
      1,
      () =>
        java`${type} ${name};\nif (${exact(scope, BOOLEAN)}) ${name} = ${value()};\nelse ${name} = ${value()};`,
    ],
    [hasOperators(type) && !isMutable ? 6 : 0, asConstant],
    [
      type.kind === 'array' && isReifiable(type) ? 6 : 0,
      () => java`${type.args[0]} ${name}[] = ${arrayInitialiser({ ...scope, depth: 1 }, type)};`,
    ],
  );
  scope.locals.push(local);
  return statement(code, name);
}

function ifStatement(scope: Scope): Code {
  const { dice } = scope;
  const otherwise = dice.percent(50)
    ? java` else ${dice.percent(25) ? ifStatement(scope) : braced(scope)}`
    : '';
  if (dice.percent(75)) return java`if (${operand(scope, BOOLEAN)}) ${braced(scope)}${otherwise}`;
  const [test, bound] = pattern(scope);
  const inner = withLocals(scope, bound);
  return java`if (${test} && ${exact(inner, BOOLEAN)}) ${braced(inner)}${otherwise}`;
}

function labelledBlock(scope: Scope): Code {
  const label = scope.world.name('variable', 'label');
  return java`${label}: ${braced({ ...scope, jumps: [...scope.jumps, `break ${label};`] })}`;
}

function reportedChange(scope: Scope): Code | undefined {
  const target = place({ ...scope, depth: scope.depth - 1 });
  return target && java`${report(scope, { code: java`(${change(scope, target)})`, type: target.type })};`;
}

function anyStatement(scope: Scope): Code {
  scope.spent.cost += scope.repeats;
  if (scope.dice.percent(22)) return localVariable(scope);
  const nested = scope.nesting > 0 ? 1 : 0;
  const code = attempt(
    scope,
    [14, () => java`${effect(scope)};`],
    [4, () => reportedChange(scope)],
    [3, () => probe(scope)],
    [scope.jumps.length > 0 ? 6 : 2, () => conditionalJump(scope)],
    [3 * nested, () => ifStatement(scope)],
    [5 * nested, () => loop(scope)],
    [3 * nested, () => switchStatement(scope)],
    [4 * nested, () => tryStatement(scope)],
    [nested, () => labelledBlock(scope)],
    [
      nested,
      () =>
        scope.dice.percent(30) ? java`synchronized (${exact(scope, OBJECT)}) ${braced(scope)}` : undefined,
    ],
    [
      1,
      () => (scope.dice.percent(20) ? java`assert ${exact({ ...scope, nesting: 0 }, BOOLEAN)};` : undefined),
    ],
    [nested, () => localClass(scope)],
  );
  return statement(code ?? ';');
}
