// As much of Java's type system as it takes to write code that javac accepts. It shares nothing with jjlab.

export interface Type {
  kind: 'primitive' | 'class' | 'array' | 'variable' | 'extends' | 'super';
  /** As it is written. Two types are the same if their texts are. */
  text: string;
  /** The type arguments, an array's element, or a wildcard's bound. */
  args: Type[];
  of?: Class;
  bound?: Type;
}

export interface Class {
  kind: 'class' | 'interface' | 'enum' | 'record';
  /** Qualified. That of an anonymous class is empty. */
  name: string;
  variables: Type[];
  supers: Type[];
  members: Member[];
  /** The file that declares it; none for the JDK. */
  file?: { packageName: string };
  /** The class of its enclosing instance, for an inner member class. */
  outer?: Class;
  isAbstract?: boolean;
  isFinal?: boolean;
  /** Its values may print an identity hash, so they never become an Object or a type argument. */
  isOpaque?: boolean;
  /** Its first member is what a lambda implements. */
  isFunctional?: boolean;
  constants?: string[];
  /** It is declared where type variables are in scope. */
  seesVariables?: boolean;
  /** Its initialisation has no effects. */
  isQuiet?: boolean;
}

export interface Member {
  kind: 'field' | 'method' | 'constructor';
  owner: Class;
  name: string;
  variables: Type[];
  params: Type[];
  result: Type;
  access: 'public' | 'protected' | 'private' | '';
  /** Code calls only what has a lower rank than its own, so there is no recursion. An override has the same rank. */
  rank: number;
  /** About how many statements a call runs. */
  cost: number;
  isStatic?: boolean;
  isFinal?: boolean;
  isAbstract?: boolean;
  isConstant?: boolean;
  /** Its last parameter, an array, is written with dots. */
  isVarargs?: boolean;
}

export type Bindings = Map<Type, Type>;

const primitive = (text: string): Type => ({ kind: 'primitive', text, args: [] });
export const NUMERIC = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'].map(primitive);
export const [BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE] = NUMERIC;
export const INTEGRAL = NUMERIC.slice(0, 5);
export const BOOLEAN = primitive('boolean');
export const VOID = primitive('void');
export const PRIMITIVES = [...NUMERIC, BOOLEAN];

export function typeOf(of: Class, args = of.variables): Type {
  const text = args.length > 0 ? `${of.name}<${args.map((it) => it.text).join(', ')}>` : of.name;
  return { kind: 'class', text, args, of };
}
export const arrayOf = (element: Type): Type => ({
  kind: 'array',
  text: `${element.text}[]`,
  args: [element],
});
export const variable = (text: string): Type => ({ kind: 'variable', text, args: [] });
export function wildcard(kind: 'extends' | 'super', bound: Type): Type {
  // javac does not let `+` join a captured `? extends String` to a number.
  if (kind === 'extends' && bound.text === 'String') return bound;
  return {
    kind,
    text: kind === 'extends' && bound.text === 'Object' ? '?' : `? ${kind} ${bound.text}`,
    args: [bound],
  };
}

export const same = (a: Type, b: Type): boolean => a.text === b.text;
export const isPrimitive = (type: Type): boolean => type.kind === 'primitive';
export const isWildcard = (type: Type): boolean => type.kind === 'extends' || type.kind === 'super';
export const isOpaque = (type: Type): boolean => type.kind === 'array' || Boolean(type.of?.isOpaque);
export const mentions = (type: Type, part: Type): boolean =>
  type === part || type.args.some((it) => mentions(it, part));
export const isReifiable = (type: Type): boolean =>
  type.kind === 'array'
    ? isReifiable(type.args[0])
    : type.kind !== 'variable' && type.args.length === 0 && !type.of?.seesVariables;

export const bindingsOf = ({ of, args }: Type): Bindings =>
  new Map(of?.variables.map((it, i) => [it, args[i]]));

export function substitute(type: Type, bindings: Bindings): Type {
  if (type.args.length === 0) return bindings.get(type) ?? type;
  const args = type.args.map((it) => substitute(it, bindings));
  if (type.of) return typeOf(type.of, args);
  return type.kind === 'extends' || type.kind === 'super' ? wildcard(type.kind, args[0]) : arrayOf(args[0]);
}

/** The result, and then the parameters. */
export const signatureOf = ({ result, params }: Member, bindings: Bindings): Type[] =>
  [result, ...params].map((it) => substitute(it, bindings));

/** The type itself and all that it extends, a superclass before the interfaces. */
export function supertypes(type: Type): Type[] {
  if (type.bound) return supertypes(type.bound);
  const bindings = bindingsOf(type);
  return type.of ? [type, ...type.of.supers.flatMap((it) => supertypes(substitute(it, bindings)))] : [];
}

export const inherits = (sub: Class, base: Class): boolean =>
  sub === base || sub.supers.some((it) => inherits(it.of!, base));

/** Among primitives, it says whether one widens to the other. */
export function isSubtype(sub: Type, base: Type): boolean {
  if (same(sub, base)) return true;
  if (isPrimitive(sub) || isPrimitive(base)) {
    const [from, to] = [NUMERIC.indexOf(sub), NUMERIC.indexOf(base)];
    return from >= 0 && from < to && base !== CHAR;
  }
  if (base.text === 'Object') return true;
  if (base.kind === 'array')
    return sub.kind === 'array' && !isPrimitive(sub.args[0]) && isSubtype(sub.args[0], base.args[0]);
  return supertypes(sub).some(
    ({ of, args }) => of === base.of && args.every((it, i) => contains(base.args[i], it)),
  );
}

function contains(outer: Type, inner: Type): boolean {
  if (same(outer, inner) || outer.text === '?') return true;
  if (isWildcard(inner)) return false;
  if (outer.kind === 'super') return isSubtype(outer.args[0], inner);
  return outer.kind === 'extends' && isSubtype(inner, outer.args[0]);
}

export function fits(free: Type, argument: Type): boolean {
  if (isPrimitive(argument) || isWildcard(argument) || isOpaque(argument)) return false;
  if (argument.args.some(isWildcard)) return false;
  return !free.bound || isSubtype(argument, substitute(free.bound, new Map([[free, argument]])));
}

/** Binds the free variables in `pattern` so that it is `type`, if that can be. */
export function unify(pattern: Type, type: Type, free: Type[], bindings: Bindings): boolean {
  if (pattern.kind === 'variable') {
    const bound = bindings.get(pattern);
    if (bound || !free.includes(pattern)) return same(bound ?? pattern, type);
    return fits(pattern, type) && Boolean(bindings.set(pattern, type));
  }
  if (pattern.args.length === 0) return same(pattern, type);
  return (
    pattern.kind === type.kind &&
    pattern.of === type.of &&
    pattern.args.every((it, i) => unify(it, type.args[i], free, bindings))
  );
}

export const newClass = (name: string, more: Partial<Class>): Class => ({
  kind: 'class',
  name,
  variables: [],
  supers: [],
  members: [],
  ...more,
});

export function newMember(owner: Class, name: string, result: Type, more: Partial<Member> = {}): Member {
  return {
    kind: 'method',
    owner,
    name,
    result,
    variables: [],
    params: [],
    access: 'public',
    rank: 0,
    cost: 1,
    ...more,
  };
}
