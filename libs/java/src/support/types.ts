// Java's types at run time.

export interface JavaConstructor {
  prototype: object;
  jj_name?: string;
}

interface ArrayType {
  jj_element: RuntimeType;
}

/** A string is the name of a primitive type, or of a class that is not known. */
export type RuntimeType = JavaConstructor | ArrayType | string;

export interface JavaObject {
  /** Its class and all above it. A name stands for a supertype that is not known, and `*` for any such. */
  jj_types?: Set<JavaConstructor | string>;
}

const LETTERS = new Map(
  Object.entries({
    boolean: 'Z',
    byte: 'B',
    short: 'S',
    char: 'C',
    int: 'I',
    long: 'J',
    float: 'F',
    double: 'D',
    void: 'V',
  }),
);
const OF_ARRAYS = new Set(['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable']);
const OF_STRINGS = new Set(
  ['Object', 'String', 'Comparable', 'CharSequence'].map((it) => `java.lang.${it}`),
).add('java.io.Serializable');

/** Its constructor gives what it is given, so that a subclass can put a private field on any object. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/** An array is a plain one to a host. One that the host has made has no type, and passes for any. */
class TypedArray extends Given {
  readonly #element: RuntimeType;

  constructor(array: object, element: RuntimeType) {
    super(array);
    this.#element = element;
  }

  static elementOf(array: object): RuntimeType | undefined {
    return #element in array ? array.#element : undefined;
  }
}

/** Gives an array its element type, unless it has one. */
export function typed<Value>(array: Value, element: RuntimeType | undefined): Value {
  if (element !== undefined && Array.isArray(array) && TypedArray.elementOf(array) === undefined)
    new TypedArray(array, element);
  return array;
}

export function elementTypeOf(array: object): RuntimeType | undefined {
  return TypedArray.elementOf(array);
}

const arraysOfNames = new Map<string, ArrayType>();
const arraysOfClasses = new WeakMap<object, ArrayType>();

/** There is one object for each array type. */
export function arrayOf(element: RuntimeType): ArrayType {
  const known = (typeof element === 'string' ? arraysOfNames : arraysOfClasses) as Map<
    RuntimeType,
    ArrayType
  >;
  if (!known.has(element)) known.set(element, { jj_element: element });
  return known.get(element) as ArrayType;
}

export function componentOf(type: RuntimeType): RuntimeType | null {
  return (type as Partial<ArrayType>).jj_element ?? null;
}

export function isPrimitiveType(type: RuntimeType | undefined): boolean {
  return LETTERS.has(type as string);
}

export function newArray(element: RuntimeType, size: number, ...inner: number[]): unknown[] {
  const [next, ...rest] = inner;
  const zero = element === 'long' ? 0n : element === 'boolean' ? false : isPrimitiveType(element) ? 0 : null;
  const array = new Array<unknown>(size).fill(zero);
  if (next !== undefined)
    for (let i = 0; i < size; i++) array[i] = newArray((element as ArrayType).jj_element, next, ...rest);
  return typed(array, element);
}

/** As `getName()` gives it. */
export function nameOf(type: RuntimeType): string {
  if (typeof type === 'string') return type;
  const element = componentOf(type);
  if (!element)
    return (
      (Object.hasOwn(type, 'jj_name') && (type as JavaConstructor).jj_name) ||
      (type as { name?: string }).name ||
      ''
    );
  return `[${LETTERS.get(element as string) ?? (componentOf(element) ? nameOf(element) : `L${nameOf(element)};`)}`;
}

/** `ifUnknown` is the answer where only classes that are not known could tell. */
export function isAssignable(from: RuntimeType, to: RuntimeType, ifUnknown = false): boolean {
  if (from === to) return true;
  if (isPrimitiveType(from) || isPrimitiveType(to)) return false;
  const [source, target] = [componentOf(from), componentOf(to)];
  if (source) return target ? isAssignable(source, target, ifUnknown) : OF_ARRAYS.has(nameOf(to));
  if (target || nameOf(to) === 'java.lang.Object') return !target;
  const types =
    typeof from === 'string' ? undefined : ((from as JavaConstructor).prototype as JavaObject).jj_types;
  return types?.has(to as JavaConstructor) === true || (ifUnknown && (!types || types.has('*')));
}

/** `instanceof`. */
export function is(value: unknown, type: RuntimeType): boolean {
  if (typeof value === 'string')
    return OF_STRINGS.has((type as JavaConstructor).jj_name ?? '') && typeof type === 'function';
  if ((value as JavaObject | null)?.jj_types?.has(type as JavaConstructor)) return true;
  if (!Array.isArray(value)) return typeof type === 'function' && value instanceof (type as typeof Object);
  const element = TypedArray.elementOf(value);
  return element === undefined
    ? componentOf(type) !== null || OF_ARRAYS.has(nameOf(type))
    : isAssignable(arrayOf(element), type, true);
}

/** False only if it is certain. Null fits, and so does an unknown value, or a host's. */
export function mayBe(value: unknown, type: RuntimeType | undefined): boolean {
  if (value === null || type === undefined || is(value, type)) return true;
  const types = (value as JavaObject).jj_types;
  return types
    ? typeof type === 'string' && types.has('*')
    : typeof value !== 'string' && !Array.isArray(value);
}

/** `strings` and `objects` are the classes String and Object. */
export function typeOf(
  value: object | string,
  strings: JavaConstructor,
  objects: JavaConstructor,
): RuntimeType {
  if (typeof value === 'string') return strings;
  return Array.isArray(value) ? arrayOf(TypedArray.elementOf(value) ?? objects) : value.constructor;
}
