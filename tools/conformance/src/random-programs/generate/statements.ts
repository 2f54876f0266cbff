// Every statement can complete normally, since each jump stands under an `if`. So javac finds none unreachable.
import { assignment, change, place, type Typed } from './assignments';
import { localClass } from './classes';
import { type Code, java, sequence, statement } from './code';
import { arrayInitialiser } from './creation';
import { throwStatement, tryStatement } from './exceptions';
import { assignable, exact, operand, pattern } from './expressions';
import { OBJECT } from './jdk';
import { loop } from './loops';
import { anyCall } from './members';
import { constant, hasOperators } from './operators';
import { anyType, declaredType, printableType } from './pick-types';
import { probe } from './probes';
import { jdkEffect } from './recipes';
import { attempt, type Local, newLocal, pickIfAny, risks, type Scope, withLocals } from './scope';
import { switchStatement } from './switches';
import { BOOLEAN, isOpaque, isReifiable, isWildcard, VOID } from './types';

/** The statements of a block, without its braces. `ending` sees the variables that they declare. */
export function block(outer: Scope, ending?: (scope: Scope) => Code, most = 3): Code {
  const nesting = outer.nesting - 1;
  const depth = outer.depth < 0 ? 0 : Math.min(Math.max(nesting, 0) + 1, 2);
  const scope = { ...withLocals(outer), localClasses: [...outer.localClasses], nesting, depth };
  const statements = scope.dice.several(1, nesting > 0 ? most : 2, () => anyStatement(scope));
  const changed = scope.locals.slice(outer.locals.length).filter((it) => it.isMutable);
  const shown = changed.map(({ name, type }) => statement(java`${report(scope, { code: name, type })};`));
  return java`${sequence([...statements, ...shown], 'statement')}${ending?.(scope) ?? ''}`;
}

export const braced = (scope: Scope): Code => java`{\n${block(scope)}}`;

/** A call that prints the value on a line with a tag of its own. A call that gives nothing to print stays as it is. */
export function report({ world, dice }: Scope, { code, type }: Typed): Code {
  const tag = `#${world.next()}`;
  if (type === VOID) return code;
  if (type.kind === 'array') return java`log.Log.array("${tag}", ${code})`;
  if (isOpaque(type)) return java`log.Log.seen("${tag}", ${code} != null)`;
  return dice.percent(50)
    ? java`log.Log.seen("${tag}", ${code})`
    : java`System.out.println("${tag} " + ${code})`;
}

function reportAny(scope: Scope): Code {
  const type = scope.dice.percent(90) ? printableType(scope) : anyType(scope);
  return report(scope, { code: exact({ ...scope, depth: scope.depth + scope.dice.below(2) }, type), type });
}

/** An expression that can be a statement. */
export function effect(scope: Scope): Code {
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

export function jump(scope: Scope): Code | undefined {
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
