// What the library says of its methods. docs/jdk.md explains the annotations.
import type { JavaClass } from '../model/java-class';
import type { Method } from '../model/members';
import { withOverridden } from '../model/overriding';
import { erasure, isObject, isString, primitiveOf, type Type } from '../model/types';
import { takesCaller } from '../reflect/reflection';
import type { Expr, ExprOf } from '../tree/tree';

export interface DeclaredEffects {
  /** The operands that it changes: 0 is the receiver, and 1 the first argument. */
  changes: readonly number[];
  advances: boolean;
  prints: boolean;
  varies: boolean;
  steers: boolean;
  throws: boolean;
}

const NAMES = ['Reads', 'Changes', 'Advances', 'Prints', 'Varies', 'Steers', 'Throws'];
const declarations = new WeakMap<Method, DeclaredEffects>();

/** Whether its effects are declared, and not worked out from its code. */
export function isDeclared(method: Method): boolean {
  return (
    method.unit.source.origin === 'jdk' ||
    method.template !== undefined ||
    method.annotation('Steers') !== undefined
  );
}

export function declaredEffectsOf(method: Method): DeclaredEffects {
  let effects = declarations.get(method);
  if (effects) return effects;
  const chain = withOverridden(method);
  const holder = (method.isConstructor ? [method] : [...chain, ...chain.map((it) => it.owner)]).find((it) =>
    NAMES.some((name) => it.annotation(name) !== undefined),
  );
  const has = (name: string): boolean => holder?.annotation(name) !== undefined;
  const listed = holder?.annotation('Changes');
  // A method that says nothing can change all that it gets. A native is a function of its operands unless it says more.
  const isSilent = !holder && !method.isConstructor && method.template === undefined;
  const all = Array.from({ length: method.parameters.length + 1 }, (_, i) => i);
  effects = {
    changes: isSilent ? all : listed === '' ? [0] : all.filter((it) => listed?.includes(`$${it}`)),
    ...{ advances: has('Advances'), prints: has('Prints'), varies: has('Varies') },
    ...{ steers: has('Steers'), throws: has('Throws') },
  };
  declarations.set(method, effects);
  return effects;
}

/** `@Keeps`: a native that only passes on the objects that it is given, so that they may be unknown. */
export function keeps(method: Method): boolean {
  return (
    method.template !== undefined &&
    (method.annotation('Keeps') ?? method.owner.annotation('Keeps')) !== undefined
  );
}

/** `@Reflects`: its result may be any value of the program's, and its operands may go anywhere. */
export function isReflective(method: Method): boolean {
  return method.annotation('Reflects') !== undefined && (takesCaller(method) || isObject(method.resultType));
}

/** A static method has nothing at index 0. */
export function operandsOf({ receiver, args }: ExprOf<'call'>): (Expr | undefined)[] {
  return [receiver, ...args];
}

/** Whether the call is pointless unless the operand at this index is known, so that it is not even tried. */
export function needs({ method }: ExprOf<'call'>, index: number): boolean {
  if (index === 0) return method.name !== 'toString' || !isObject(method.owner.rawType);
  if (!isDeclared(method)) return false;
  const type = method.parameterTypes.at(index - 1);
  const { changes, advances, prints, steers } = declaredEffectsOf(method);
  if (method.template !== undefined) return !keeps(method) || (type?.kind === 'primitive' && !prints);
  const isPure = changes.length === 0 && !advances && !prints && !method.isConstructor;
  return steers || (isPure && type !== undefined && (type.kind === 'primitive' || isString(type)));
}

const changeable = new WeakMap<JavaClass, boolean>();

/** Whether its instances have a state of the JDK's that methods change, as collections and builders do. */
export function isChangeable(type: JavaClass): boolean {
  let answer = changeable.get(type);
  if (answer !== undefined) return answer;
  const changesItself = (method: Method): boolean => {
    const isPublic = method.owner.isInterface || method.modifiers.keywords.includes('public');
    if (method.isStatic || !isPublic) return false;
    const { changes, advances } = declaredEffectsOf(method);
    return advances || changes.includes(0);
  };
  answer =
    type.supertypes.some((it) => it.kind === 'class' && isChangeable(it.class)) ||
    (type.unit.source.origin === 'jdk' && [...type.methods.values()].flat().some(changesItself));
  changeable.set(type, answer);
  return answer;
}

/** Whether a value of this type can be an object that has, or leads to, any state. */
export function hasState(type: Type): boolean {
  return type.kind !== 'null' && !isString(type) && primitiveOf(type) === undefined;
}

/** Whether a value of this type can be an array, or an instance of a changeable class. */
export function mayBeContainer(type: Type): boolean {
  const erased = erasure(type);
  if (erased.kind !== 'class') return erased.kind === 'array' || erased.kind === 'unknown';
  const { class: owner } = erased;
  const isOfJdk = owner.unit.source.origin === 'jdk';
  return (
    isObject(erased) ||
    (isOfJdk && (owner.isInterface || owner.typeVariables.length > 0)) ||
    isChangeable(owner)
  );
}
