import type { PrimitiveName } from '../syntax/ast';
import type { JavaClass } from './java-class';

export interface PrimitiveType {
  kind: 'primitive';
  name: PrimitiveName;
}

export interface ClassType {
  kind: 'class';
  class: JavaClass;
  /** Empty for a raw type. A wildcard is reduced to its bound. */
  args: readonly Type[];
  /** For an inner class: what the variables of the class around it stand for. */
  around?: Bindings;
  /** It stands for a wildcard with this class as its bound. Under `super`, a value of it may be any object. */
  wildcard?: 'extends' | 'super';
}

export interface TypeVariable {
  kind: 'variable';
  name: string;
  /** Never empty. They are resolved late, as they may name the variable itself. */
  bounds(): Type[];
}

/** A class that we cannot see. The name is empty where not even that is known. */
export interface UnknownType {
  kind: 'unknown';
  name: string;
  /** With its package, as far as that is known. */
  qualifiedName: string;
  /** The top-level class that would supply it, with its package if the imports tell. */
  home?: { className: string; packageName?: string };
}

export type Type =
  | PrimitiveType
  | ClassType
  | TypeVariable
  | UnknownType
  | { kind: 'array'; element: Type }
  | { kind: 'null' };

export type Bindings = Map<TypeVariable, Type>;

const NAMES: PrimitiveName[] = ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double', 'void'];
/** There is one object for each, so `===` compares them. */
export const PRIMITIVES = Object.fromEntries(
  NAMES.map((name) => [name, { kind: 'primitive', name }]),
) as Readonly<Record<PrimitiveName, PrimitiveType>>;
export const {
  boolean: BOOLEAN,
  byte: BYTE,
  short: SHORT,
  char: CHAR,
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
  void: VOID,
} = PRIMITIVES;
export const NULL: Type = { kind: 'null' };
export const UNKNOWN: UnknownType = { kind: 'unknown', name: '', qualifiedName: '' };

const RANKS: Readonly<Partial<Record<PrimitiveName, number>>> = {
  byte: 1,
  short: 2,
  char: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
};

export function boxNameOf({ name }: PrimitiveType): string {
  return `java.lang.${name === 'int' ? 'Integer' : name === 'char' ? 'Character' : name[0].toUpperCase() + name.slice(1)}`;
}

const UNBOXED = new Map(Object.values(PRIMITIVES).map((type) => [boxNameOf(type), type]));

/** The type itself if it is primitive, or the one that it boxes. */
export function primitiveOf(type: Type): PrimitiveType | undefined {
  const erased = erasure(type);
  if (erased.kind !== 'class') return erased.kind === 'primitive' ? erased : undefined;
  return erased.class.isLibrary ? UNBOXED.get(erased.class.qualifiedName) : undefined;
}

export function isNumeric(type: PrimitiveType | undefined): type is PrimitiveType {
  return type !== undefined && RANKS[type.name] !== undefined;
}

export function widens(from: PrimitiveType, to: PrimitiveType): boolean {
  return from === to || (to !== CHAR && (RANKS[from.name] ?? Infinity) < (RANKS[to.name] ?? 0));
}

/** The type in which an operator works on these. */
export function promote(...types: PrimitiveType[]): PrimitiveType {
  return [DOUBLE, FLOAT, LONG].find((wide) => types.includes(wide)) ?? INT;
}

export function isClass(type: Type, qualifiedName: string): boolean {
  const erased = erasure(type);
  return erased.kind === 'class' && erased.class.qualifiedName === qualifiedName;
}

export function isString(type: Type): boolean {
  return isClass(type, 'java.lang.String');
}

export function isThrowable(type: Type): boolean {
  return classesOf(type).some((it) => it.ancestors.has(it.unit.table.jdk('java.lang.Throwable')));
}

export function isObject(type: Type): boolean {
  return isClass(type, 'java.lang.Object');
}

/** A variable becomes its first bound. Type arguments are kept. */
export function erasure(type: Type): Exclude<Type, TypeVariable> {
  let erased = type;
  // The count guards against a variable that is its own bound.
  for (let i = 0; erased.kind === 'variable'; i++) erased = i < 20 ? erased.bounds()[0] : UNKNOWN;
  return erased;
}

export function isUnknownType(type: Type): boolean {
  return erasure(type).kind === 'unknown';
}

/** Two types have one key if they have one erasure. */
export function keyOfType(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${keyOfType(erased.element)}[]`;
  return erased.kind === 'class' ? erased.class.qualifiedName : nameOfType(erased);
}

/** For messages. */
export function nameOfType(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${nameOfType(erased.element)}[]`;
  if (erased.kind === 'class') return erased.class.name;
  return erased.kind === 'null' ? 'null' : erased.name;
}

/** Whether no type variable can occur in it. */
export function isPlain(type: Type): boolean {
  if (type.kind === 'class') return type.args.length === 0 && !type.class.isInner;
  return type.kind === 'array' ? isPlain(type.element) : type.kind !== 'variable';
}

export function substitute(type: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return type;
  if (type.kind === 'variable') return bindings.get(type) ?? type;
  if (type.kind === 'array') return { kind: 'array', element: substitute(type.element, bindings) };
  if (type.kind !== 'class') return type;
  const outerVariables = (type.class.isInner && type.class.outer?.typeVariables) || [];
  if (type.args.length === 0 && outerVariables.length === 0) return type;
  const around = new Map(outerVariables.map((it) => [it, substitute(type.around?.get(it) ?? it, bindings)]));
  return { ...type, args: type.args.map((it) => substitute(it, bindings)), around };
}

/** What the variables of a type's class stand for. In a raw type that is their bounds. */
export function bindingsOf({ class: { typeVariables }, args, around }: ClassType): Bindings {
  if (typeVariables.length === 0) return new Map(around);
  const raw = (variable: TypeVariable): Type => {
    const bound = erasure(variable);
    return bound.kind === 'class' ? bound.class.rawType : bound;
  };
  return new Map([
    ...(around ?? []),
    ...typeVariables.map((it, i): [TypeVariable, Type] => [it, args[i] ?? raw(it)]),
  ]);
}

/** The type seen as `ancestor`, with that one's type arguments. */
export function viewAs(type: Type, ancestor: JavaClass): ClassType | undefined {
  if (type.kind === 'variable') {
    return erasure(type).kind === 'unknown'
      ? undefined
      : type
          .bounds()
          .map((bound) => viewAs(bound, ancestor))
          .find(Boolean);
  }
  if (type.kind !== 'class' || !type.class.ancestors.has(ancestor)) return undefined;
  if (type.class === ancestor) return type;
  if (ancestor.typeVariables.length === 0 && !ancestor.isInner) return ancestor.rawType;
  const parent = type.class.supertypes.find((it) => it.kind === 'class' && it.class.ancestors.has(ancestor));
  return parent ? viewAs(substitute(parent, bindingsOf(type)), ancestor) : ancestor.rawType;
}

/** Whether it is certain that each `type` is a `target`, ignoring type arguments. */
export function isSubtype(type: Type, target: Type): boolean {
  const wanted = erasure(target);
  if (type.kind === 'primitive' || wanted.kind === 'primitive') {
    return type.kind === 'primitive' && wanted.kind === 'primitive' && widens(type, wanted);
  }
  if (type.kind === 'null' || isObject(wanted)) return true;
  const erased = erasure(type);
  if (wanted.kind === 'unknown') {
    return erased.kind === 'class'
      ? erased.class.unknownAncestors.has(wanted.name)
      : nameOfType(erased) === wanted.name;
  }
  if (type.kind === 'class') return wanted.kind === 'class' && type.class.ancestors.has(wanted.class);
  if (erased.kind !== 'array') return wanted.kind === 'class' && viewAs(type, wanted.class) !== undefined;
  if (wanted.kind !== 'array')
    return isClass(wanted, 'java.lang.Cloneable') || isClass(wanted, 'java.io.Serializable');
  return erased.element.kind === 'primitive'
    ? erased.element === wanted.element
    : isSubtype(erased.element, wanted.element);
}

/** The least upper bound of two reference types. An intersection is a variable with several bounds. */
export function commonSupertype(a: Type, b: Type, object: Type, depth = 0): Type {
  if (a === b || b.kind === 'null') return a;
  if (a.kind === 'null') return b;
  const [first, second] = [erasure(a), erasure(b)];
  if (first.kind === 'unknown' || second.kind === 'unknown')
    return isSubtype(a, b) ? b : isSubtype(b, a) ? a : UNKNOWN;
  if (first.kind === 'array' && second.kind === 'array') {
    if (first.element === second.element) return a;
    const isPrimitive = first.element.kind === 'primitive' || second.element.kind === 'primitive';
    return isPrimitive
      ? object
      : { kind: 'array', element: commonSupertype(first.element, second.element, object, depth) };
  }
  const shared = [...new Set(classesOf(a).flatMap((it) => [...it.ancestors]))].filter(
    (it) => !isObject(it.rawType) && viewAs(b, it),
  );
  const least = shared
    .filter((it) => !shared.some((other) => other !== it && other.ancestors.has(it)))
    .sort((x, y) => Number(x.isInterface) - Number(y.isInterface));
  const bounds = least.map((it): Type => {
    const [own, other] = [a, b].map((type) => viewAs(type, it)?.args ?? []);
    const merge = (arg: Type, i: number): Type =>
      depth > 1 ? object : commonSupertype(arg, other[i], object, depth + 1);
    return { kind: 'class', class: it, args: own.length === other.length ? own.map(merge) : [] };
  });
  return bounds.length > 1 ? { kind: 'variable', name: '&', bounds: () => bounds } : (bounds[0] ?? object);
}

/** The classes whose members a value of this type has. */
export function classesOf(type: Type): JavaClass[] {
  if (type.kind === 'variable') return isUnknownType(type) ? [] : type.bounds().flatMap(classesOf);
  return type.kind === 'class' ? [type.class] : [];
}
