import { erasure, isString, isSubtype, nameOfType, type Type } from '../model/types';
import type { Scope } from './scope';
import type { Value } from './value';

// Type arguments are erased, so an unchecked cast can put anything into a List<String>. Like javac, the translator casts
// such a value where it is used at a type that its erasure does not promise.

/** What `typeof` gives for each element of an array of primitives. All others are references. */
function elementKindOf(element: Type): string {
  if (element.kind !== 'primitive') return 'reference';
  return element.name === 'long' ? 'bigint' : element.name === 'boolean' ? 'boolean' : 'number';
}

/** The `Shape` by which the support library knows the values of a type. Undefined if it cannot tell them. */
export function shapeOf(scope: Scope, type: Type): string | undefined {
  const { table } = scope.unit;
  const target = erasure(type);
  if (target.kind === 'array')
    return erasure(target.element).kind === 'unknown' ? "'[]'" : `'${elementKindOf(target.element)}[]'`;
  if (isString(target)) return "'string'";
  if (target.kind !== 'class' || isSubtype({ kind: 'array', element: table.object }, target))
    return undefined;
  const { isForeign, isLocal, role, jsBase } = target.class;
  // A local class is made anew each time that its block runs, and an interface of constants leaves no trace.
  if (isForeign || isLocal || role || target.class.annotation('Constants') !== undefined) return undefined;
  // The runtime makes tokens and errors of its own, unless the Java class is linked.
  const name = jsBase ?? scope.program.linker.classNamed(target.class);
  return isSubtype(table.string, target) ? `[${name}, 'string']` : name;
}

/** The value, which throws a ClassCastException if it is no `wanted`. Where that is sure, there is no check. */
export function checkcast(scope: Scope, value: Value, wanted: Type = value.type): Value {
  const sure = erasure(value.erasedType ?? value.type);
  const isReference = sure.kind === 'array' || (sure.kind === 'class' && !sure.class.isOpen);
  const isTooNarrow = value.type.kind === 'class' && value.type.isLowerBound;
  if (scope.isTrusted || !isReference || isTooNarrow || isSubtype(sure, wanted)) return value;
  const shape = shapeOf(scope, wanted);
  if (shape === undefined) return value;
  const { program, unit } = scope;
  const target = erasure(wanted);
  const name = program.quote(target.kind === 'class' ? target.class.qualifiedName : nameOfType(target));
  const args = [value.code, shape, name].map((code) => ({ code, type: unit.table.object, from: [] }));
  const { code } = scope.translator.callStatic(scope, program.operations, 'checkcast', args);
  return { code, type: value.type, from: value.from };
}

/** A value whose type comes from `declared` by putting in type arguments. */
export function erased(value: Value, declared: Type): Value {
  if (value.type.kind === 'primitive' || value.type === declared) return value;
  return { ...value, erasedType: declared };
}
