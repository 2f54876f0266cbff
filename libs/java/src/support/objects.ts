// What translated Java needs of JavaScript's objects. Generated code knows this folder as `$`.

import type { JavaConstructor, JavaObject } from './types';
import { isUnknown } from './unknown';

type Methods = Record<string, unknown>;

/** What a class's JavaScript does not say. */
export interface ClassFacts {
  /** The supertypes that `extends` does not give. */
  mixins?: (JavaConstructor | string)[];
  /** Of a nested class. A local or anonymous one has no canonical name. */
  simpleName?: string;
  canonicalName?: string;
  isInterface?: boolean;
  /** Set for a class of the JDK whose state can change, and so can become unknown. */
  isChangeable?: boolean;
  /** It gives the class's `Mirror`, if the program uses reflection. */
  mirror?: () => object;
}

function hide(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** Completes a class. It takes the methods that it lacks from the supertypes that JavaScript does not give it. */
export function define<Class extends JavaConstructor>(
  type: Class,
  name: string,
  facts: ClassFacts = {},
): Class {
  const own = type.prototype as Methods & JavaObject;
  const types = new Set([type, ...(own.jj_types ?? [])]);
  const isBuiltIn = (key: string): boolean =>
    [Object, Error].some((it) => own[key] === (it.prototype as unknown as Methods)[key]);
  for (const supertype of facts.mixins ?? []) {
    types.add(supertype);
    if (typeof supertype === 'string') continue;
    for (const inherited of (supertype.prototype as JavaObject).jj_types ?? []) types.add(inherited);
    for (
      let from = supertype.prototype as Methods;
      Object.hasOwn(from, 'jj_types');
      from = Object.getPrototypeOf(from) as Methods
    ) {
      for (const key of Object.getOwnPropertyNames(from)) if (isBuiltIn(key)) hide(own, key, from[key]);
    }
  }
  if (own.jj_iterate) hide(own, Symbol.iterator, own.jj_iterate);
  hide(own, 'jj_types', types);
  if (facts.isChangeable) hide(own, 'jj_changeable', type);
  hide(type, 'jj_name', name);
  hide(type, 'jj_facts', facts);
  return type;
}

/** An element as a host gets it: a box, an enum constant or a StringBuilder becomes a primitive. */
export function unboxed(value: unknown): unknown {
  const object = value as { jj_iterate?: unknown; toJSON?: () => unknown; value?: unknown } | null;
  if ((object?.constructor as JavaConstructor | undefined)?.jj_name === 'java.lang.Long')
    return object?.value;
  const plain = object?.jj_iterate ? value : object?.toJSON?.();
  return plain === undefined || typeof plain === 'object' ? value : plain;
}

/** An instance of a functional interface. */
export function lambda(type: JavaConstructor, method: string, body: unknown): object {
  const instance = Object.create(type.prototype) as object;
  hide(instance, method, body);
  return instance;
}

/** A static field that is initialised on first use. */
export function lazy(type: object, name: string, initialise: () => unknown): void {
  const set = (value: unknown): unknown => (hide(type, name, value), value);
  Object.defineProperty(type, name, { get: () => set(initialise()), set, configurable: true });
}

/**
 * Gives a function that puts the static fields of the classes back as they are now, which is before any initialiser
 * has run. That is much quicker than defining the classes anew. `undeclared` holds those that no class declares.
 */
export function resetter(
  types: readonly object[],
  undeclared?: { jj_fields?: Map<string, unknown> },
): () => void {
  const saved = types.flatMap((type) =>
    Object.entries(Object.getOwnPropertyDescriptors(type)).flatMap(([name, { value, writable }]) =>
      writable ? [{ type: type as Methods, name, value: value as unknown }] : [],
    ),
  );
  const lazyFields = types.flatMap((type) =>
    Object.entries(Object.getOwnPropertyDescriptors(type)).flatMap(([name, it]) =>
      'get' in it ? [{ type, name, it }] : [],
    ),
  );
  return () => {
    undeclared?.jj_fields?.clear();
    for (const { type, name, it } of lazyFields) Object.defineProperty(type, name, it);
    for (const { type, name, value } of saved) if (type[name] !== value) type[name] = value;
  };
}

/** Gives the function that calls a method of Object, Comparable or CharSequence on any value. Only `toString` gets an unknown one. */
export function sender(
  strings: JavaConstructor,
  objects: JavaConstructor,
): (value: unknown, method: string, ...args: unknown[]) => unknown {
  return (value, method, ...args) => {
    if (isUnknown(value)) return value.asText();
    const own =
      typeof value === 'string' ? (strings.prototype as Methods)[method] : (value as Methods)[method];
    const found = own === undefined || Array.isArray(value) ? (objects.prototype as Methods)[method] : own;
    return (found as (...args: unknown[]) => unknown).apply(value, args);
  };
}

/** The Java class of what was thrown, if it has one. */
export function exceptionClassOf(thrown: unknown): string | undefined {
  const carried = (thrown as { jj_thrown?: unknown } | null | undefined)?.jj_thrown ?? thrown;
  if (isUnknown(carried)) return carried.isOpaque ? carried.missing : carried.toString();
  return (carried as { constructor?: JavaConstructor } | null | undefined)?.constructor?.jj_name;
}

const hashes = new WeakMap<object, number>();
let lastHash = 0;

export function hasIdentityHash(value: unknown): boolean {
  return hashes.has(value as object);
}

export function identityHash(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const hash = hashes.get(value) ?? (lastHash = (Math.imul(lastHash, 1103515245) + 12345) & 0x7fffffff);
  hashes.set(value, hash);
  return hash;
}

/** Text as JavaCC's messages show it. */
export function escaped(text: string): string {
  const asCode = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(String(text))
    .slice(1, -1)
    .replaceAll("'", "\\'")
    .replace(/[^ -~]/g, asCode);
}

/**
 * Gives the Java version of an error the fields of the runtime's own, and the stream in which it lies. A whole program
 * must see Java's `currentToken`.
 */
export function adopt(
  error: Error & { currentToken?: unknown },
  plain: Error,
  stream: unknown,
  keepsToken = false,
): Error {
  hide(error, 'jj_plain', plain);
  hide(error, 'jj_stream', stream);
  const { currentToken } = error;
  return Object.assign(error, plain, { message: plain.message }, keepsToken && { currentToken });
}
