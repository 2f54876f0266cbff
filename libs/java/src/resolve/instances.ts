// How code reaches the instances and the variables around it. As with javac, these become fields.
import type { JavaClass } from '../model/java-class';
import { Field, type Method } from '../model/members';
import type { Type } from '../model/types';
import type { Expr, ExprOf, Local } from '../tree/tree';
import { Unresolvable } from './faults';
import { Scope } from './scope';

/** What a local class takes along from the block that declares it. */
interface Closure {
  /** Holds it, in that block. */
  local: Local;
  entries: { field: Field; value: Expr }[];
  fields: Map<Local | 'this', Field>;
}

const closures = new WeakMap<JavaClass, Closure>();

/** From the innermost on. */
export function surroundingClasses(scope: Scope): JavaClass[] {
  const classes: JavaClass[] = [];
  for (let owner: JavaClass | undefined = scope.frame.owner; owner; owner = owner.outer) classes.push(owner);
  return classes;
}

export function readLocal(local: Local): Expr {
  const { type, constant } = local;
  return constant === undefined
    ? { kind: 'local', local, type }
    : { kind: 'constant', value: constant, type };
}

function closureOf(type: JavaClass): Closure {
  let closure = closures.get(type);
  if (!closure) {
    const local = { name: `${type.name} ${type.declaration.start}`, type: type.unit.table.object };
    closures.set(type, (closure = { local, entries: [], fields: new Map() }));
  }
  return closure;
}

/** Resolves all the code of a local class, since that finds what it captures. Gives the closure and its variable. */
export function enclose(scope: Scope, type: JavaClass): { local: Local; value: ExprOf<'closure'> } {
  const family = new Set([type]);
  for (const member of family) {
    for (const nested of member.memberClasses.values()) family.add(nested);
    const methods = [...member.constructors, ...[...member.methods.values()].flat()];
    for (const method of [member.staticInitialiser, member.instanceInitialiser, ...methods])
      if (method.body) scope.resolver.routineOf(method);
  }
  const { local, entries } = closureOf(type);
  return { local, value: { kind: 'closure', entries, type: local.type } };
}

export function fieldOn(instance: Expr, field: Field): ExprOf<'field'> {
  return { kind: 'field', field, target: instance, type: field.type };
}

function captured(instance: Expr, type: JavaClass, key: Local | 'this', value: Expr): Expr {
  const { fields, entries } = closureOf(type);
  let field = fields.get(key);
  if (!field) {
    fields.set(key, (field = Field.synthetic('captured', type, key === 'this' ? key : key.name, value.type)));
    entries.push({ field, value });
  }
  return fieldOn(fieldOn(instance, type.aroundField as Field), field);
}

export function thisOf(type: JavaClass): Expr {
  return { kind: 'this', class: type, type: type.ownType };
}

/** The nearest instance around the scope whose class passes the test. */
function findInstance(scope: Scope, test: (type: JavaClass) => boolean): Expr | undefined {
  const classes = surroundingClasses(scope);
  const steps = classes.findIndex(test);
  if (scope.frame.isStatic || steps < 0 || classes.slice(0, steps).some((it) => !it.isInner))
    return undefined;
  return classes
    .slice(0, steps)
    .reduce(
      (instance, type, i) =>
        type.captures
          ? captured(instance, type, 'this', thisOf(classes[i + 1]))
          : fieldOn(instance, type.aroundField as Field),
      thisOf(classes[0]),
    );
}

/** With STATIC, JavaCC's members are reached with no instance. They go to the parser that was made last. */
function singletonOf(scope: Scope, type: JavaClass): Expr | undefined {
  if (type.role) return { kind: 'singleton', class: type, type: type.ownType };
  if (type.annotation('Stream') === undefined) return undefined;
  const managers = [...scope.table.userClasses.values()].filter((it) => it.role === 'tokenManager');
  const manager = managers.find((it) => it.sharesPackageWith(type)) ?? managers.at(0);
  const field = manager?.fields.get('input_stream');
  return manager && field && { ...fieldOn(singletonOf(scope, manager) as Expr, field), type: type.ownType };
}

/** The object that has the member. One of JavaCC's static members is reached even through null. */
export function holderOf(scope: Scope, member: Field | Method, given: Expr): Expr {
  const isJavaccs = member.unit.isLibrary || ('parameters' in member && member.productionName !== undefined);
  const shared =
    member.owner.isShared && isJavaccs && !scope.unit.isLibrary && singletonOf(scope, member.owner);
  if (!shared || given.kind === 'this') return given;
  return given.kind === 'local' ? shared : { kind: 'let', value: given, body: shared, type: shared.type };
}

export function instanceIfAny(scope: Scope, target: JavaClass): Expr | undefined {
  return findInstance(scope, (it) => it === target) ?? singletonOf(scope, target);
}

export function instanceOf(scope: Scope, target: JavaClass): Expr {
  const instance = instanceIfAny(scope, target);
  if (!instance) throw new Unresolvable(`There is no instance of ${target.name} here`);
  return instance;
}

/** A local variable of the block around the local class `type`. */
export function findCaptured(scope: Scope, type: JavaClass, name: string): Expr | undefined {
  const local = type.enclosure.scope instanceof Scope ? type.enclosure.scope.findLocal(name) : undefined;
  if (!local || local.constant !== undefined) return local && readLocal(local);
  if (!type.captures) throw new Unresolvable(`${type.name} cannot use the variable ${name}`);
  return captured(instanceOf(scope, type), type, local, readLocal(local));
}

/** What a constructor of `type` takes first, if anything. `except` is an instance that is not yet made. */
export function aroundArgumentOf(scope: Scope, type: JavaClass, except?: JavaClass): Expr[] {
  const { aroundField: field, outer } = type;
  if (!field || !outer) return [];
  if (!type.captures)
    return [
      findInstance(scope, (it) => it !== except && it.ancestors.has(outer)) ?? instanceOf(scope, outer),
    ];
  const classes = surroundingClasses(scope);
  if (classes.includes(type)) return [fieldOn(instanceOf(scope, type), field)];
  const { local } = closureOf(type);
  if (scope.findLocal(local.name)) return [readLocal(local)];
  for (const inner of classes) {
    const value = findCaptured(scope, inner, local.name);
    if (value) return [value];
  }
  throw new Unresolvable(`${type.name} cannot be made here`);
}

export function temporary(type: Type): Local {
  return { name: '', type, isTemporary: true };
}

/** Evaluates `value` once, for a body that uses it later or again. */
export function keeping(value: Expr, bodyOf: (kept: Expr) => Expr): Expr {
  const local = temporary(value.type);
  const body = bodyOf({ ...readLocal(local), erasedType: value.erasedType });
  return { kind: 'let', local, value, body, type: body.type, erasedType: body.erasedType };
}
