import { type Code, declaration, java } from './code';
import { addConstructor, addField, toStringMethod, writeField } from './fields';
import { STRING } from './jdk';
import { literal } from './literals';
import { modifiers, parameterList } from './methods';
import { formula } from './operators';
import { type Local, newLocal, pickIfAny, type Scope } from './scope';
import { INT, newClass, newMember, PRIMITIVES, type Type } from './types';

/** A class whose code has no effects and cannot throw. To hide it takes nothing from a run but values. */
export function pureClass(outer: Scope, name: string, simpleName: string): Code {
  const { dice, world, file } = outer;
  const self = newClass(name, { file, isFinal: true });
  const scope = { ...outer, enclosing: [self] };
  const anyType = (): Type => dice.pick([...PRIMITIVES, INT, INT, STRING, STRING]);
  const value = (type: Type, locals: Local[]): Code =>
    formula(
      scope,
      type,
      2,
      (wanted) =>
        pickIfAny(
          scope,
          locals.filter((it) => it.type === wanted),
        )?.name ?? literal(dice, wanted),
    );

  const statics = dice.several(1, 3, () => addField(scope, anyType(), { isStatic: true, isFinal: true }));
  const fields = dice.several(1, 2, () => addField(scope, anyType(), { isFinal: true }));
  const given = fields.map((it): Local => ({ name: it.name, type: it.result }));
  const methods = dice.several(4, 8, () => {
    const params = dice.several(0, 2, () => newLocal(scope, anyType()));
    const isStatic = dice.percent(60);
    const method = newMember(self, world.name('method', 'm'), anyType(), {
      isStatic,
      params: params.map((it) => it.type),
    });
    self.members.push(method);
    const result = value(method.result, isStatic ? params : [...params, ...given]);
    return declaration(
      java`${modifiers(method)}${method.result} ${method.name}(${parameterList(params)}) {\nreturn ${result};\n}`,
    );
  });
  addConstructor(
    scope,
    self,
    given.map((it) => it.type),
  );
  world.classes.push(self);
  const body = [
    ...statics.map((it) => writeField(it, value(it.result, []))),
    ...fields.map((it) => writeField(it)),
    java`public ${simpleName}(${parameterList(given)}) {\n${given.map((it) => `this.${it.name} = ${it.name};\n`)}}\n`,
    ...methods,
    toStringMethod(scope),
  ];
  return java`public final class ${simpleName} {\n${body}}`;
}
