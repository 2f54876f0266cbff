import { BOXES, FUNCTIONAL_CLASSES, jdkType, KEY, KEYS, NUMBER, OBJECT, STRING, VALUE_CLASSES } from './jdk';
import { attempt, pickIfAny, risks, type Scope, visibleClasses } from './scope';
import {
  arrayOf,
  type Bindings,
  BOOLEAN,
  type Class,
  fits,
  inherits,
  INT,
  isOpaque,
  isPrimitive,
  isReifiable,
  isSubtype,
  isWildcard,
  PRIMITIVES,
  substitute,
  supertypes,
  type Type,
  typeOf,
  unify,
  variable,
  wildcard,
} from './types';

const CONTAINERS = ['List<T>', 'List<T>', 'List<T>', 'Map<K,T>', 'Set<K>', 'Deque<T>', 'Optional<T>'].map(
  jdkType,
);

/** The program's classes of which this code can make an instance. */
export const usableClasses = (scope: Scope): Class[] =>
  visibleClasses(scope).filter((it) =>
    it.kind === 'class' || it.kind === 'record'
      ? it.members.some(({ kind, rank }) => kind === 'constructor' && rank < scope.rank)
      : !scope.enclosing.includes(it),
  );

export function bindRest(scope: Scope, free: Type[], bindings: Bindings = new Map(), depth = 1): Bindings {
  for (const it of free.filter((it) => !bindings.has(it))) {
    const tries =
      it === KEY ? KEYS : [referenceType(scope, depth), ...scope.dice.shuffled([...BOXES, STRING])];
    const fitting = tries.filter((argument) => fits(it, argument));
    bindings.set(it, it === KEY ? scope.dice.pick(fitting) : (fitting[0] ?? it.bound));
  }
  return bindings;
}

export const instantiate = (scope: Scope, of: Class, depth = 0): Type =>
  substitute(typeOf(of), bindRest(scope, of.variables, new Map(), depth));

/** One that can be a type argument. Types that variables have are preferred, so that the variables get used. */
export function referenceType(scope: Scope, depth = 1): Type {
  const { dice } = scope;
  const own = (): Type | undefined => {
    const classes = usableClasses(scope).filter(
      (it) => !it.isOpaque && (depth > 0 || it.variables.length === 0),
    );
    return classes.length > 0 ? instantiate(scope, dice.pick(classes)) : undefined;
  };
  const inUse = (): Type[] =>
    scope.locals
      .flatMap(({ type }) => [type, ...type.args])
      .filter((it) => it.args.length <= depth && fits(OBJECT, it));
  return (
    attempt(
      scope,
      [5, () => STRING],
      [3, () => KEYS[1]],
      [3, () => dice.pick(BOXES)],
      [2, () => dice.pick([OBJECT, OBJECT, NUMBER, jdkType('CharSequence'), jdkType('StringBuilder')])],
      [6, own],
      [4, () => pickIfAny(scope, scope.variables)],
      [4, () => pickIfAny(scope, inUse())],
      [depth > 0 ? 4 : 0, () => instantiate(scope, dice.pick(CONTAINERS).of!, depth - 1)],
    ) ?? STRING
  );
}

export function reifiableType(scope: Scope): Type {
  const type = referenceType(scope, 0);
  return isReifiable(type) ? type : STRING;
}

export function arrayType(scope: Scope): Type {
  const { dice } = scope;
  const type = arrayOf(dice.percent(55) ? dice.pick(PRIMITIVES) : reifiableType(scope));
  return dice.percent(20) ? arrayOf(type) : type;
}

export function functionalType(scope: Scope): Type {
  const own = usableClasses(scope).filter((it) => it.isFunctional);
  return instantiate(
    scope,
    scope.dice.pick(own.length > 0 && scope.dice.percent(40) ? own : FUNCTIONAL_CLASSES),
  );
}

/** One whose values print the same in every run. */
export const printableType = (scope: Scope): Type =>
  scope.dice.percent(55) ? scope.dice.pick([...PRIMITIVES, INT, INT, BOOLEAN]) : referenceType(scope);

export const anyType = (scope: Scope): Type =>
  scope.dice.oneOf(
    [15, () => printableType(scope)],
    [3, () => arrayType(scope)],
    [2, () => functionalType(scope)],
  );

/** The type of a local variable or a parameter, which alone may have wildcards. */
export function declaredType(scope: Scope): Type {
  const { dice } = scope;
  const type = anyType(scope);
  if (!type.of || isOpaque(type) || !dice.percent(25)) return type;
  const loosen = (it: Type, i: number): Type =>
    type.of!.variables[i].bound ? it : wildcard(dice.pick(['extends', 'extends', 'super'] as const), it);
  return typeOf(type.of, type.args.map(loosen));
}

/** The primitive itself or one that widens to it. */
export const narrowerPrimitive = ({ dice }: Scope, type: Type): Type =>
  dice.pick(PRIMITIVES.filter((it) => isSubtype(it, type)));

/** The type itself or one below it, without wildcards. */
export function subtypeOf(scope: Scope, type: Type): Type {
  const { dice } = scope;
  const { of, args } = type;
  if (type.kind === 'array')
    return !isPrimitive(args[0]) && risks(scope, 40) && isReifiable(type) ? reifiedArray(scope, type) : type;
  if (!of) return type;
  if (type.text === 'Object') return referenceType(scope);
  if (args.some(isWildcard)) {
    const fix = (it: Type): Type => {
      if (it.kind === 'super') return dice.pick([it.args[0], OBJECT]);
      return it.kind === 'extends' ? subtypeOf(scope, it.args[0]) : it;
    };
    return typeOf(of, args.map(fix));
  }
  const bounded = scope.variables.filter((it) => it.bound?.text === type.text);
  if (bounded.length > 0 && dice.percent(60)) return dice.pick(bounded);
  const below = [...VALUE_CLASSES, ...usableClasses(scope)].filter((it) => inherits(it, of));
  for (const it of dice.shuffled(below)) {
    const bindings: Bindings = new Map();
    const asBase = supertypes(typeOf(it)).find((base) => base.of === of)!;
    if (unify(asBase, type, it.variables, bindings) && hasSoundKey(bindings))
      return substitute(typeOf(it), bindRest(scope, it.variables, bindings, 0));
  }
  return type;
}

function reifiedArray(scope: Scope, type: Type): Type {
  const narrower = arrayOf(subtypeOf(scope, type.args[0]));
  return isReifiable(narrower) ? narrower : type;
}

/** Other keys would hash by identity, or not be comparable. */
export const hasSoundKey = (bindings: Bindings): boolean =>
  !bindings.has(KEY) || KEYS.some((it) => it.text === bindings.get(KEY)!.text);

export function typeVariable(scope: Scope): Type {
  const made = variable(`T${scope.world.next()}`);
  const own = usableClasses(scope).filter((it) => !it.isOpaque && it.variables.length === 0);
  made.bound = scope.dice.oneOf(
    [6, () => OBJECT],
    [1, () => NUMBER],
    [1, () => typeOf(jdkType('Comparable').of!, [made])],
    [own.length > 0 ? 2 : 0, () => typeOf(scope.dice.pick(own))],
  );
  return made;
}

export const withBound = ({ text, bound }: Type): string =>
  bound && bound !== OBJECT ? `${text} extends ${bound.text}` : text;
