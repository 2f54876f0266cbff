import type { JavaClass } from '../model/java-class';
import type { Field } from '../model/members';
import { bindingsOf, erasure, INT, nameOfType, substitute, type Type, UNKNOWN, viewAs } from '../model/types';
import type { Placed } from '../syntax/ast';
import { fieldSlot, outside, type Slot } from '../unknown/flow';
import { checkcast, erased } from './checkcast';
import { toPrimitive } from './conversions';
import { fillTemplate, lift, unknownValue } from './lifting';
import { Scope } from './scope';
import { operand, Untranslatable, type Value } from './value';

/** Something that can be read and assigned. */
export interface Variable {
  type: Type;
  slots: readonly Slot[];
  /** What has to be evaluated to get at it: a receiver, or an array and an index. */
  parts: Value[];
  /** Whether the parts can be unknown without making it so. */
  takesUnknownParts?: boolean;
  /** A field of the parser's own, which must never hold an unknown value. */
  isVital?: boolean;
  read(parts: Value[]): Value;
  write(parts: Value[], value: Value): string;
}

export function read(scope: Scope, variable: Variable): Value {
  const { parts, takesUnknownParts } = variable;
  return takesUnknownParts
    ? variable.read(parts)
    : lift(scope, 'v'.repeat(parts.length), parts, (it) => variable.read(it));
}

function plain(
  type: Type,
  slots: readonly Slot[],
  parts: Value[],
  codeOf: (parts: Value[]) => string,
): Variable {
  return {
    type,
    slots,
    parts,
    read: (it) => ({ code: codeOf(it), type, from: slots }),
    write: (it, value) => `${codeOf(it)} = ${value.code}`,
  };
}

/** The classes around a scope, from the innermost on, each with the block around it if it is a local one. */
export function* surroundings(scope: Scope): Generator<Scope | JavaClass> {
  yield scope;
  for (let owner: JavaClass | undefined = scope.frame.owner; owner; owner = owner.outer) {
    yield owner;
    if (owner.enclosure.scope instanceof Scope) yield owner.enclosure.scope;
  }
}

/** A local variable or a field, by its bare name. */
export function findVariable(scope: Scope, name: string, onlyFields = false): Variable | undefined {
  for (const around of surroundings(scope)) {
    if (around instanceof Scope) {
      const local = onlyFields ? undefined : around.findLocal(name);
      if (local) return plain(local.type, local.slots, [], () => local.jsName);
      continue;
    }
    const field = around.findField(name);
    if (field && scope.sees(field))
      return fieldVariable(scope, field, field.isStatic ? undefined : instanceOf(scope, around));
  }
  const imported = scope.unit
    .staticImportsOf(name)
    .map((it) => it?.findField(name))
    .find(Boolean);
  return imported && fieldVariable(scope, imported, undefined);
}

/** The nearest instance of `target` around the scope: `this`, an outer one, or the one parser of a static grammar. */
export function instanceOf(scope: Scope, target: JavaClass, orSubclass = false): Value {
  const { linker } = scope.program;
  let code = scope.frame.isStatic ? undefined : 'this';
  for (let owner: JavaClass | undefined = scope.frame.owner; owner && code; owner = owner.outer) {
    if (owner === target || (orSubclass && owner.ancestors.has(target)))
      return { code, type: owner.ownType, from: [] };
    code = owner.isInner ? linker.outerInstanceOf(owner, code) : undefined;
  }
  const only = scope.program.onlyInstanceOf(target);
  if (!only) throw new Untranslatable(`There is no instance of ${target.name} here`);
  return { code: only, type: target.ownType, from: [] };
}

export function fieldVariable(scope: Scope, field: Field, receiver: Value | undefined): Variable {
  if (!scope.sees(field)) throw new Untranslatable(`${field.owner.name}.${field.name} is not available`);
  const { linker } = scope.program;
  const view = receiver && viewAs(receiver.type, field.owner);
  const type = view ? substitute(field.type, bindingsOf(view)) : field.type;
  const parts = field.isStatic
    ? []
    : [receiver ? checkcast(scope, receiver) : instanceOf(scope, field.owner)];
  const { template } = field;
  if (template !== undefined) {
    scope.program.usesImage ||= template.includes('jj_image');
    return {
      ...plain(type, [], parts, (it) => operand(fillTemplate(scope, template, it, type))),
      isVital: true,
    };
  }
  const slots = field.unit.source.origin === 'jdk' ? [] : [fieldSlot(field)];
  const constant = linker.constantOf(field);
  if (constant) return { ...plain(type, slots, [], () => constant.code), read: () => constant };
  const name = linker.fieldNamed(field);
  const variable = plain(
    type,
    slots,
    parts,
    ([it]) => `${it ? operand(it) : linker.staticsOf(field.owner, scope.frame.owner)}.${name}`,
  );
  return { ...variable, read: (it) => erased(variable.read(it), field.type) };
}

/** A field that no known class declares. What is written to it reads back. */
export function unknownField(
  scope: Scope,
  holder: Value | undefined,
  name: string,
  missing: string,
): Variable {
  const { program } = scope;
  const argsOf = ([it]: Value[]): string =>
    `${it?.code ?? `${program.outside}.root`}, ${program.quote(name)}`;
  return {
    type: UNKNOWN,
    slots: [],
    parts: holder ? [holder] : [],
    takesUnknownParts: true,
    read: (it) => ({
      code: `${program.outside}.get(${argsOf(it)}, ${program.quote(missing)})`,
      type: UNKNOWN,
      from: [outside(missing)],
    }),
    write: (it, value) => `${program.outside}.set(${argsOf(it)}, ${value.code})`,
  };
}

export function memberVariable(scope: Scope, node: Placed, holder: Value, name: string): Variable {
  const type = erasure(holder.type);
  if (type.kind === 'array' && name === 'length') {
    const write = (): never => {
      throw new Untranslatable("An array's length cannot be assigned");
    };
    return { ...plain(INT, [], [checkcast(scope, holder)], ([it]) => `${operand(it)}.length`), write };
  }
  const field = type.kind === 'class' ? type.class.findField(name) : undefined;
  if (field) return fieldVariable(scope, field, holder);
  const missing = nameOfType(type) === '' ? scope.textOf(node).slice(-60) : `${nameOfType(type)}.${name}`;
  if (type.kind !== 'unknown' && !(type.kind === 'class' && type.class.isOpen))
    scope.program.warn(scope, node, `${missing} is not available`);
  scope.program.missing.member(missing, type, [name], scope.textOf(node));
  return unknownField(scope, holder, name, missing);
}

export function elementVariable(scope: Scope, array: Value, position: Value): Variable {
  const arrayType = erasure(array.type);
  const parts = [checkcast(scope, array), toPrimitive(scope, position, INT)];
  if (arrayType.kind === 'unknown') {
    const unknown = (it: Value[]): Value => unknownValue(scope, '', it);
    return {
      type: UNKNOWN,
      slots: [],
      parts,
      takesUnknownParts: true,
      read: unknown,
      write: (it, value) => unknown([...it, value]).code,
    };
  }
  if (arrayType.kind !== 'array') throw new Untranslatable(`${nameOfType(arrayType)} is not an array`);
  const type = arrayType.element;
  // Whatever the types claim, the key is an integer. Any other could name `constructor`, and so lead to `Function`.
  if (scope.isTrusted)
    return plain(
      type,
      [],
      parts,
      ([a, i]) => `${operand(a)}[${i.isConstant ? i.code : `${operand(i)} | 0`}]`,
    );
  // The values are passed as they are, so they are given the type that needs no conversion.
  const call = (name: string, [a, i, ...rest]: Value[]): string => {
    const raw = (it: Value): Value => ({ ...it, type: scope.unit.table.object, from: [] });
    return scope.translator.callStatic(scope, scope.program.operations, name, [
      raw(a),
      { ...i, from: [] },
      ...rest.map(raw),
    ]).code;
  };
  return {
    type,
    slots: array.from,
    parts,
    read: (it) => ({ code: call('get', it), type, from: array.from }),
    write: (it, value) => call('set', [...it, value]),
  };
}
