import { type Code, declaration, java, statement } from './code';
import { assignable, exact } from './expressions';
import { jdkType, UNCHECKED } from './jdk';
import { lambda } from './lambdas';
import { canSee, pickIfAny, risks, type Scope } from './scope';
import { block, conditionalJump } from './statements';
import { BOOLEAN, type Class, inherits, typeOf } from './types';

const [THROWABLE, EXCEPTION, RUNTIME, ERROR] = ['Throwable', 'Exception', 'RuntimeException', 'Error'].map(
  (it) => jdkType(it).of!,
);

const isChecked = (it: Class): boolean => !inherits(it, RUNTIME) && !inherits(it, ERROR);
const ownExceptions = (scope: Scope): Class[] => scope.world.exceptions.filter((it) => canSee(scope, it));

function unchecked(scope: Scope): Class {
  const own = ownExceptions(scope).filter((it) => !isChecked(it));
  return scope.dice.pick(own.length > 0 && scope.dice.percent(50) ? own : UNCHECKED);
}

export function exceptionClass(scope: Scope, name: string, simpleName: string): Code {
  const { dice, world, file } = scope;
  const base = dice.pick([EXCEPTION, RUNTIME, RUNTIME, ERROR, ...ownExceptions(scope)]);
  world.exceptions.push({ kind: 'class', name, variables: [], supers: [typeOf(base)], members: [], file });
  const message = '@Override public String getMessage() {\nreturn super.getMessage() + "!" + name;\n}';
  const members = dice.percent(50) ? declaration(`int name = ${world.next()};\n${message}`) : '';
  return java`public class ${simpleName} extends ${base.name} {\npublic ${simpleName}(String message) {\nsuper(message);\n}\n${members}}`;
}

export function throwStatement(
  scope: Scope,
  thrown = scope.dice.pick([unchecked(scope), ...scope.checked]),
): Code {
  return java`throw new ${thrown.name}("e${scope.world.next()}");`;
}

const logCaught = ({ world }: Scope, name: string): string =>
  `log.Log.caught("#${world.next()}", ${name});\n`;

/** The code, with whatever it throws printed. */
export function guarded(scope: Scope, code: Code): Code {
  const name = `e${scope.world.next()}`;
  return statement(java`try {\n${code}} catch (Throwable ${name}) {\n${logCaught(scope, name)}}`);
}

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
  const last = world.isTame ? { ...scope, jumps: [], result: undefined } : scope;
  const cleanup = hasFinally ? java` finally {\n${block(last, ending)}}` : '';
  return java`try ${resources}{\n${body}}${clauses.map((it) => catchClause(scope, it, resources !== ''))}${cleanup}`;
}
