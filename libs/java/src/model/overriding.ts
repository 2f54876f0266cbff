import type { JavaClass } from './java-class';
import type { Method } from './members';
import { bindingsOf, erasure, isObject, keyOfType, substitute, type Type, viewAs } from './types';

const seenParameters = new WeakMap<JavaClass, WeakMap<Method, string>>();

/** The erased parameter types of `method`, as the class `from` sees them. A visitor compares hundreds with each other. */
function parametersSeenFrom(from: JavaClass, method: Method): string {
  const known = seenParameters.get(from) ?? new WeakMap<Method, string>();
  let key = known.get(method);
  if (key !== undefined) return key;
  const view = viewAs(from.ownType, method.owner);
  key = method.parameterTypes
    .map((type) => keyOfType(view ? substitute(type, bindingsOf(view)) : type))
    .join();
  seenParameters.set(from, known.set(method, key));
  return key;
}

/** Whether two methods are one and the same to an instance of `owner`. */
export function matchIn(owner: JavaClass, a: Method, b: Method): boolean {
  if (a === b) return true;
  if (a.name !== b.name || a.parameters.length !== b.parameters.length) return false;
  return a.signature === b.signature || parametersSeenFrom(owner, a) === parametersSeenFrom(owner, b);
}

const visibleCache = new WeakMap<JavaClass, Map<string, Method[]>>();

/** The methods of this name that a class has, without those that are overridden. */
export function methodsNamed(owner: JavaClass, name: string): Method[] {
  const cache = visibleCache.get(owner) ?? new Map<string, Method[]>();
  visibleCache.set(owner, cache);
  let visible = cache.get(name);
  if (visible) return visible;
  cache.set(name, (visible = []));
  for (const method of [...owner.ancestors].flatMap((it) => it.methods.get(name) ?? [])) {
    const isInherited = !method.isPrivate && !(method.isStatic && method.owner.isInterface);
    if (method.owner !== owner && !isInherited) continue;
    const index = visible.findIndex((it) => matchIn(owner, it, method));
    if (index < 0) visible.push(method);
    else if (takesPrecedence(method, visible[index])) visible[index] = method;
  }
  return visible;
}

/** The method and those that it overrides, the nearest first. */
export function withOverridden(method: Method): Method[] {
  const { owner, name } = method;
  if (method.isStatic || method.isPrivate || method.isConstructor) return [method];
  return [...owner.ancestors].flatMap((it) =>
    (it.methods.get(name) ?? []).filter((other) => !other.isPrivate && matchIn(owner, method, other)),
  );
}

/** Classes come before interfaces, but interfaces are in no useful order among themselves. */
function takesPrecedence(later: Method, earlier: Method): boolean {
  if (!earlier.owner.isInterface || isObject(later.owner.rawType)) return false;
  if (later.owner.ancestors.has(earlier.owner)) return true;
  return earlier.isAbstract && !later.isAbstract && !earlier.owner.ancestors.has(later.owner);
}

/** What runs when `method` is called on an instance of `owner`. */
export function implementationIn(owner: JavaClass, method: Method): Method {
  if (method.isOfPackage) return overriderWithinPackage(owner, method);
  return methodsNamed(owner, method.name).find((it) => !it.isStatic && matchIn(owner, it, method)) ?? method;
}

/** Another package can override it only by way of a method of its own package that is visible there. */
function overriderWithinPackage(owner: JavaClass, method: Method): Method {
  const below = [...owner.ancestors].filter((it) => it !== method.owner && it.ancestors.has(method.owner));
  return below.reduceRight((found, type) => {
    const own = type.methods.get(method.name)?.find((it) => !it.isStatic && matchIn(owner, it, method));
    return own && (!found.isOfPackage || type.sharesPackageWith(found.owner)) ? own : found;
  }, method);
}

const functionalCache = new WeakMap<JavaClass, Method | undefined>();

/** The one abstract method of a functional interface. */
export function functionalMethodOf(type: Type): Method | undefined {
  const erased = erasure(type);
  if (erased.kind !== 'class' || !erased.class.isInterface) return undefined;
  if (!functionalCache.has(erased.class))
    functionalCache.set(erased.class, findFunctionalMethod(erased.class));
  return functionalCache.get(erased.class);
}

/** The types of that method, with the interface's type arguments put in. */
export function functionTypeOf(
  type: Type,
): { method: Method; parameterTypes: Type[]; resultType: Type } | undefined {
  const method = functionalMethodOf(type);
  const view = method && viewAs(type, method.owner);
  if (!view) return undefined;
  const bindings = bindingsOf(view);
  const parameterTypes = method.parameterTypes.map((it) => substitute(it, bindings));
  return { method, parameterTypes, resultType: substitute(method.resultType, bindings) };
}

function findFunctionalMethod(owner: JavaClass): Method | undefined {
  const names = new Set(
    [...owner.ancestors].flatMap((it) => (isObject(it.rawType) ? [] : [...it.methods.keys()])),
  );
  const object = owner.unit.table.object.class;
  const abstract = [...names]
    .flatMap((name) => methodsNamed(owner, name))
    .filter(
      (it) => it.isAbstract && !object.methods.get(it.name)?.some((own) => own.signature === it.signature),
    );
  return abstract.length === 1 ? abstract[0] : undefined;
}
