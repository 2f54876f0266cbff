import { type Code, java, statement } from './code';
import { assignable } from './conversions';
import {
  EXCEPTION,
  isChecked,
  logCaught,
  ownExceptions,
  RUNTIME,
  throwStatement,
  unchecked,
} from './exceptions';
import { jdkType } from './jdk';
import { conditionalJump } from './jumps';
import { lambda } from './lambdas';
import { block, exact, pickIfAny, risks, type Scope, sealed } from './scope';
import { BOOLEAN, type Class, inherits } from './types';

const THROWABLE = jdkType('Throwable').of!;

function catchClause(scope: Scope, classes: Class[], hasResources: boolean): Code {
  const { dice } = scope;
  const name = scope.world.name('variable', 'e');
  const wrap = `throw new IllegalStateException("wrapped", ${name});`;
  const again = classes.some(isChecked) || dice.percent(50) ? wrap : `throw ${name};`;
  const ending = risks(scope, 15) ? statement(java`if (${exact(scope, BOOLEAN)}) ${again}`) : '';
  const suppressed = hasResources ? statement(`log.Log.suppressed("#${scope.world.next()}", ${name});`) : '';
  const body = java`${logCaught(scope, name)}${suppressed}${dice.percent(50) ? block(scope) : ''}${ending}`;
  return {
    parts: [java` catch (${classes.map((it) => it.name).join(' | ')} ${name}) {\n${body}}`],
    simplest: '',
  };
}

function resource(scope: Scope): Code {
  const { dice, world } = scope;
  const value = dice.oneOf<Code>(
    [
      6,
      () =>
        java`new log.Log.Resource("#${world.next()}", ${risks(scope, 50) ? exact(scope, BOOLEAN) : 'false'})`,
    ],
    [2, () => lambda(scope, jdkType('log.Log.Closer'), assignable)],
    [1, () => 'null'],
  );
  return java`log.Log.Closer ${world.name('variable', 'r')} = ${value};`;
}

export function tryStatement(scope: Scope): Code {
  const { dice, world } = scope;
  const checked = risks(scope, 40) ? pickIfAny(scope, ownExceptions(scope).filter(isChecked)) : undefined;
  const thrown = checked ?? unchecked(scope);
  const inner = { ...scope, checked: checked ? [...scope.checked, checked] : scope.checked };
  const throws = checked !== undefined || risks(scope, 65);
  const body = block(inner, (end) =>
    statement(
      throws
        ? java`if (${exact(end, BOOLEAN)}) ${throwStatement(end, thrown)}`
        : (conditionalJump(end) ?? ';'),
    ),
  );

  // No class may follow one that covers it, and those of one clause must be unrelated.
  const wanted = [
    ...(checked || dice.percent(70) ? [thrown] : []),
    ...dice.several(0, 2, () => unchecked(scope)),
  ];
  if (dice.percent(40)) wanted.push(dice.pick([RUNTIME, EXCEPTION, THROWABLE]));
  const clauses: Class[][] = [];
  for (const it of wanted) {
    if (clauses.flat().some((earlier) => inherits(it, earlier))) continue;
    const last = clauses.at(-1);
    if (last && !last.some((other) => inherits(other, it)) && dice.percent(50)) last.push(it);
    else clauses.push([it]);
  }

  const resources = dice.percent(30)
    ? java`(${dice.several(1, 2, () => resource({ ...scope, depth: 1 }))}) `
    : '';
  const ending = (end: Scope): Code => (risks(end, 40) ? statement(conditionalJump(end) ?? ';') : '');
  const hasFinally = (clauses.length === 0 && !resources) || dice.percent(40);
  // A jump from there would swallow an exception without a trace.
  const last = world.isTame ? sealed(scope) : scope;
  const cleanup = hasFinally ? java` finally {\n${block(last, ending)}}` : '';
  return java`try ${resources}{\n${body}}${clauses.map((it) => catchClause(scope, it, resources !== ''))}${cleanup}`;
}
