import {
  BOOLEAN,
  CHAR,
  DOUBLE,
  erasure,
  FLOAT,
  INT,
  isObject,
  isString,
  isSubtype,
  LONG,
  nameOfType,
  primitiveOf,
  type PrimitiveType,
  type Type,
  VOID,
  widens,
} from '../model/types';
import type { Expression } from '../syntax/ast';
import { outside } from '../unknown/flow';
import { checkcast, shapeOf } from './checkcast';
import { liftAll, once, unknownValue } from './lifting';
import type { Scope } from './scope';
import { asUntranslatable, derived, operand, Untranslatable, type Value } from './value';

// boolean is a boolean, long is a bigint, and each other primitive is a number. Boxes are objects of the JDK's classes.

const NARROWING: Readonly<Record<string, string | undefined>> = {
  char: '& 0xffff',
  byte: '<< 24 >> 24',
  short: '<< 16 >> 16',
};

function convertNumber(value: Value, from: PrimitiveType, to: PrimitiveType): Value {
  const wrap = (code: string, type: Type, isLoose = false): Value => derived(code, type, [value], isLoose);
  const isFloating = from === FLOAT || from === DOUBLE;
  const isSmallLiteral = /^\d{1,2}$/.test(value.code);
  if (to === LONG) {
    if (isFloating) return wrap(`$.toLong(${value.code})`, LONG);
    return wrap(/^\d+$/.test(value.code) ? `${value.code}n` : `BigInt(${value.code})`, LONG);
  }
  if (from === LONG) {
    if (to === FLOAT || to === DOUBLE)
      return convertNumber(wrap(`Number(${value.code})`, DOUBLE), DOUBLE, to);
    return convertNumber(wrap(`Number(BigInt.asIntN(32, ${value.code}))`, INT), INT, to);
  }
  if (to === FLOAT && !isSmallLiteral) return wrap(`Math.fround(${value.code})`, FLOAT);
  if (widens(from, to) || isSmallLiteral) return { ...value, type: to };
  if (isFloating) return convertNumber(wrap(`$.toInt(${value.code})`, INT), INT, to);
  return wrap(`${operand(value)} ${NARROWING[to.name]}`, to, true);
}

export function toPrimitive(scope: Scope, value: Value, to: PrimitiveType): Value {
  if (value.type === to) return value;
  if (erasure(value.type).kind === 'unknown') {
    const kind = to === LONG ? 'bigint' : to === BOOLEAN ? 'boolean' : 'number';
    return {
      code: `$.primitive(${value.code}, '${kind}')`,
      type: to,
      from: [...value.from, outside(nameOfType(value.type))],
    };
  }
  const from = primitiveOf(value.type);
  if (!from || from === VOID || (from === BOOLEAN) !== (to === BOOLEAN)) {
    throw new Untranslatable(`${nameOfType(value.type)} cannot be converted to ${to.name}`, value.setting);
  }
  const raw =
    value.type === from ? value : scope.translator.callMethod(scope, value, `${from.name}Value`, []);
  return from === to ? raw : liftAll(scope, [raw], ([it]) => convertNumber(it, from, to));
}

export function box(scope: Scope, value: Value): Value {
  if (value.type === VOID) throw new Untranslatable('A void method gives no value');
  const boxed = scope.unit.table.boxed(value.type);
  return value.type.kind === 'primitive' && boxed.kind === 'class'
    ? scope.translator.callStatic(scope, boxed.class, 'valueOf', [value])
    : value;
}

/** As for an assignment. `checkedAs` is for a `to` that was inferred, and so may be narrower than javac's. */
export function convert(scope: Scope, value: Value, to: Type, checkedAs: Type = to): Value {
  if (to.kind === 'primitive') return toPrimitive(scope, value, to);
  const unboxed = primitiveOf(to);
  const boxed = box(
    scope,
    value.type.kind === 'primitive' && unboxed ? toPrimitive(scope, value, unboxed) : value,
  );
  const entersKnown = erasure(value.type).kind === 'unknown' && erasure(to).kind !== 'unknown';
  return {
    ...checkcast(scope, boxed, checkedAs),
    type: to,
    from: entersKnown ? [...boxed.from, outside(nameOfType(value.type))] : boxed.from,
  };
}

export function translateAs(scope: Scope, node: Expression, type: Type): Value {
  const value = scope.translate(node, type);
  try {
    return convert(scope, value, type);
  } catch (thrown) {
    const { message, setting } = asUntranslatable(thrown);
    scope.program.warn(scope, node, message, setting);
    return unknownValue(scope, scope.textOf(node).slice(0, 60), [], type);
  }
}

export function cast(scope: Scope, value: Value, to: Type): Value {
  const [source, target] = [erasure(value.type), erasure(to)];
  if (to.kind === 'primitive') {
    const isHidden = source.kind === 'class' && !primitiveOf(source);
    return toPrimitive(scope, isHidden ? cast(scope, value, scope.unit.table.boxed(to)) : value, to);
  }
  const isChecked = to.kind === 'class' && source.kind === 'class' && !(to.class.isForeign && !isString(to));
  // An unknown supertype may be what makes a cast to an interface right.
  if (
    scope.isTrusted ||
    !isChecked ||
    isSubtype(source, target) ||
    (to.class.isInterface && source.class.isOpen)
  )
    return convert(scope, value, to);
  const converted = convert(scope, value, to, scope.unit.table.object);
  const name = {
    code: scope.program.quote(to.class.qualifiedName),
    type: scope.unit.table.string,
    from: [],
    isConstant: true,
  };
  return once(scope, [converted], ([it]) => {
    const known = { ...it, type: scope.unit.table.object, from: [] };
    const { code } = scope.translator.callStatic(scope, scope.program.operations, 'cast', [
      known,
      isInstance(scope, known, to),
      name,
    ]);
    const isLoose = scope.mayBeUnknown(it);
    return {
      code: isLoose ? `$.isUnknown(${it.code}) ? ${it.code} : ${code}` : code,
      type: to,
      from: it.from,
      isLoose,
    };
  });
}

export function isInstance(scope: Scope, value: Value, type: Type): Value {
  const { program } = scope;
  const target = erasure(type);
  if (target.kind === 'unknown') {
    program.missing.type(target);
    return {
      code: `${program.outside}.isInstance(${value.code}, ${program.quote(target.name)})`,
      type: BOOLEAN,
      from: [outside(target.name)],
    };
  }
  return liftAll(scope, [value], ([it]) => {
    const test = (code: string, isLoose = false): Value => ({ code, type: BOOLEAN, from: [], isLoose });
    if (target.kind !== 'class') return test(`$.isArray(${it.code}, ${shapeOf(scope, target) ?? "'[]'"})`);
    if (isString(target)) return test(`typeof ${operand(it)} === 'string'`, true);
    if (isObject(target) || target.class.isForeign) return test(`${operand(it)} !== null`, true);
    const takesStrings = isSubtype(scope.unit.table.string, target) ? ', true' : '';
    return test(`$.is(${it.code}, ${program.linker.classNamed(target.class)}${takesStrings})`);
  });
}

/** What `+` makes of a known value that meets a string. JavaScript's own conversion is right for the simple types. */
export function toText(scope: Scope, value: Value): Value {
  const { type } = value;
  const { string, object } = scope.unit.table;
  if (type === CHAR) {
    const literal = /^\d+$/.test(value.code) && scope.program.quote(String.fromCharCode(Number(value.code)));
    return liftAll(scope, [value], ([it]) =>
      derived(literal || `String.fromCharCode(${it.code})`, string, [it]),
    );
  }
  if (isString(type)) return checkcast(scope, value);
  if (type.kind === 'null' || (type.kind === 'primitive' && type !== FLOAT && type !== DOUBLE)) return value;
  const text = scope.translator.callStatic(scope, string.class, 'valueOf', [
    type.kind === 'primitive' ? value : convert(scope, value, object),
  ]);
  return { ...text, isConstant: value.isConstant };
}
