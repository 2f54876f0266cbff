import { type Code, declaration, java, statement } from './code';
import { jdkType, UNCHECKED } from './jdk';
import { canSee, type Scope } from './scope';
import { type Class, inherits, newClass, typeOf } from './types';

export const [EXCEPTION, RUNTIME] = ['Exception', 'RuntimeException'].map((it) => jdkType(it).of!);
const ERROR = jdkType('Error').of!;

export const isChecked = (it: Class): boolean => !inherits(it, RUNTIME) && !inherits(it, ERROR);
export const ownExceptions = (scope: Scope): Class[] =>
  scope.world.exceptions.filter((it) => canSee(scope, it));

export function unchecked(scope: Scope): Class {
  const own = ownExceptions(scope).filter((it) => !isChecked(it));
  return scope.dice.pick(own.length > 0 && scope.dice.percent(50) ? own : UNCHECKED);
}

export function exceptionClass(scope: Scope, name: string, simpleName: string): Code {
  const { dice, world, file } = scope;
  const base = dice.pick([EXCEPTION, RUNTIME, RUNTIME, ERROR, ...ownExceptions(scope)]);
  world.exceptions.push(newClass(name, { supers: [typeOf(base)], file }));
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

export const logCaught = ({ world }: Scope, name: string): string =>
  `log.Log.caught("#${world.next()}", ${name});\n`;

/** The code, with whatever it throws printed. */
export function guarded(scope: Scope, code: Code): Code {
  const name = `e${scope.world.next()}`;
  return statement(java`try {\n${code}} catch (Throwable ${name}) {\n${logCaught(scope, name)}}`);
}
