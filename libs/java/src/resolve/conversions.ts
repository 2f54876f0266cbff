import type { JavaClass } from '../model/java-class';
import { methodsNamed } from '../model/overriding';
import {
  BOOLEAN,
  erasure,
  isObject,
  isString,
  isSubtype,
  isUnknownType,
  nameOfType,
  primitiveOf,
  type PrimitiveType,
  type Type,
  VOID,
} from '../model/types';
import type { Expression } from '../syntax/ast';
import type { Expr, Site } from '../tree/tree';
import { constant, converted } from './constants';
import { orElse, Unresolvable, unresolved } from './faults';
import { missingIfUnknown } from './missing';
import type { Scope } from './scope';

/** A call that the resolver itself makes of a method of the library, whose arguments need no conversion. */
export function libraryCall(owner: JavaClass, name: string, site: Site, args: Expr[], receiver?: Expr): Expr {
  const method = methodsNamed(owner, name).find(
    ({ parameterTypes: types, isStatic }) =>
      isStatic === !receiver &&
      types.length === args.length &&
      types.every((it, i) =>
        args[i].type.kind === 'primitive' ? it === args[i].type : isSubtype(args[i].type, it),
      ),
  );
  if (!method) throw new Error(`${owner.name} lacks ${name}`);
  return { kind: 'call', method, receiver, args, isVirtual: false, site, type: method.resultType };
}

/** For code that needs no place of its own. */
export function nowhere({ source }: Scope): Site {
  return { source, start: -1, end: -1 };
}

/** Settings are blamed for the values that they give. */
const settingsOf = new WeakMap<Expr, Site['source']['setting']>();

export function givenBy(setting: Site['source']['setting'], value: Expr): Expr {
  settingsOf.set(value, setting);
  return value;
}

export function toPrimitive(scope: Scope, value: Expr, to: PrimitiveType): Expr {
  if (value.type === to) return value;
  if (isUnknownType(value.type)) return { kind: 'convert', operand: value, type: to };
  const from = primitiveOf(value.type);
  if (!from || from === VOID || (from === BOOLEAN) !== (to === BOOLEAN))
    throw new Unresolvable(
      `${nameOfType(value.type)} cannot be converted to ${to.name}`,
      settingsOf.get(value),
    );
  if (value.kind === 'constant') return constant(converted(value.value, to), to);
  // A fault of javac 17, kept: it takes the value of an assignment to a generic field for a box of the wider type.
  if (value.kind === 'assign' && value.erasedType && from !== to && !scope.unit.isLibrary)
    return toPrimitive(scope, { ...value, type: scope.table.boxed(to) }, to);
  const type = erasure(value.type);
  const raw =
    type.kind === 'class'
      ? libraryCall(type.class, `${from.name}Value`, nowhere(scope), [], checkcast(scope, value))
      : value;
  return from === to ? raw : { kind: 'convert', operand: raw, type: to };
}

export function box(scope: Scope, value: Expr): Expr {
  if (value.type === VOID) throw new Unresolvable('A void method gives no value');
  const boxed = scope.table.boxed(value.type);
  return value.type.kind === 'primitive' && boxed.kind === 'class'
    ? libraryCall(boxed.class, 'valueOf', nowhere(scope), [value])
    : value;
}

/**
 * Type arguments are erased, so an unchecked cast can put anything into a List<String>. As with javac, such a value is
 * cast where it is used at a type that its erasure does not promise. The library's code is spared this.
 */
export function checkcast(scope: Scope, value: Expr, wanted: Type = value.type): Expr {
  const sure = value.erasedType ?? value.type;
  const isTooNarrow = value.type.kind === 'class' && value.type.wildcard === 'super';
  if (scope.unit.isLibrary || isTooNarrow || sure.kind === 'primitive' || isSubtype(sure, wanted))
    return value;
  if (isUnknownType(wanted)) return value;
  return { kind: 'cast', operand: value, target: erasure(wanted), type: value.type };
}

/** As for an assignment. `checkedAs` is for a `to` that was inferred, and so may be narrower than javac's. */
export function convert(scope: Scope, value: Expr, to: Type, checkedAs: Type = to): Expr {
  if (to.kind === 'primitive') return toPrimitive(scope, value, to);
  const unboxed = primitiveOf(to);
  const boxed = box(
    scope,
    value.type.kind === 'primitive' && unboxed ? toPrimitive(scope, value, unboxed) : value,
  );
  const entersKnown = isUnknownType(value.type) && !isUnknownType(to);
  return checkcast(
    scope,
    entersKnown ? { kind: 'convert', operand: value, type: to, erasedType: scope.table.object } : boxed,
    checkedAs,
  );
}

export function resolveAs(scope: Scope, node: Expression, type: Type): Expr {
  const value = scope.resolve(node, type);
  return orElse(
    () => convert(scope, value, type),
    (fault) => ({ kind: 'let', value, body: unresolved(scope.siteOf(node), fault, type), type }),
  );
}

export function cast(scope: Scope, site: Site, value: Expr, to: Type): Expr {
  const { table } = scope;
  if (to.kind === 'primitive') {
    const isHidden = erasure(value.type).kind === 'class' && !primitiveOf(value.type);
    return toPrimitive(scope, isHidden ? cast(scope, site, value, table.boxed(to)) : value, to);
  }
  if (value.kind === 'constant' && isString(to) && isString(value.type)) return value;
  const operand =
    isUnknownType(value.type) && !isUnknownType(to) ? convert(scope, value, table.object) : box(scope, value);
  // The library casts arrays to move their elements as they are.
  const isSure =
    isSubtype(operand.erasedType ?? operand.type, to) || (scope.unit.isLibrary && to.kind !== 'class');
  const target = isSure && !isObject(to) ? table.object : erasure(to);
  return { kind: 'cast', operand, target, type: to, site, member: missingIfUnknown(target) };
}
