// Uses of the fields and methods that the program declares.
import type { Typed } from './assignments';
import { angled, type Code, commas, java } from './code';
import { argument, exact } from './expressions';
import { lambda } from './lambdas';
import { bindRest, instantiate, subtypeOf, usableClasses } from './pick-types';
import { pickIfAny, type Scope, visibleClasses } from './scope';
import {
  type Bindings,
  bindingsOf,
  type Class,
  inherits,
  isWildcard,
  type Member,
  mentions,
  substitute,
  supertypes,
  type Type,
  typeOf,
  unify,
} from './types';

const COST_LIMIT = 150;

/** A member, and how it is reached. */
export interface Use {
  member: Member;
  bindings: Bindings;
  /** What stands before the dot. Without it, an instance is made up, or the class is named. */
  receiver?: string;
  /** The simple name alone would do. */
  isImplicit?: boolean;
}

export function canUse(scope: Scope, { owner, access, kind, rank, cost, result }: Member): boolean {
  const isRanked = kind !== 'field' || result.of?.isFunctional;
  if (isRanked && rank >= scope.rank) return false;
  if (kind === 'method' && scope.spent.cost + cost * scope.repeats > COST_LIMIT) return false;
  if (access === 'private') return owner.file === scope.file;
  return access === 'public' || owner.file?.packageName === scope.file.packageName;
}

/** A member of a type with wildcards can be used as if they were their bounds, or not at all. */
function throughWildcards({ kind, params, result }: Member, bindings: Bindings): Bindings | undefined {
  for (const [free, it] of bindings) {
    if (!isWildcard(it)) continue;
    const [allowed, barred] = it.kind === 'extends' ? [[result], params] : [params, [result]];
    const touching = [...barred, ...allowed.filter((type) => type !== free || kind === 'field')];
    if (touching.some((type) => mentions(type, free))) return undefined;
    bindings.set(free, it.args[0]);
  }
  return bindings;
}

/** Of the members with one name, only the one that hides or overrides the others. */
export function usesOn(type: Type, receiver: string): Use[] {
  const uses: Use[] = [];
  const names = new Set<string>();
  for (const [height, base] of supertypes(type).entries()) {
    for (const member of base.of!.members) {
      const { kind, name, access, isStatic, owner } = member;
      if (kind === 'constructor' || names.has(kind + name)) continue;
      names.add(kind + name);
      const isInherited = access === 'public' || access === 'protected';
      if ((!isInherited && (height > 0 || type.bound)) || (isStatic && owner.kind === 'interface')) continue;
      const bindings = throughWildcards(member, bindingsOf(base));
      if (bindings) uses.push({ member, bindings, receiver });
    }
  }
  return uses;
}

const hasName = (of: Class, member: Member): boolean =>
  of.members.some((it) => it.kind === member.kind && it.name === member.name) ||
  of.supers.some((it) => hasName(it.of!, member));

/** The members of the classes around. */
function ownUses(scope: Scope): Use[] {
  return scope.enclosing.flatMap((self, distance) => {
    const hasThis = scope.selves.includes(self);
    const qualified = self.name && `${self.name}.this`;
    const uses = usesOn(typeOf(self), distance === 0 ? 'this' : qualified).flatMap((use): Use[] => {
      const { member } = use;
      const isImplicit =
        !scope.enclosing.slice(0, distance).some((it) => hasName(it, member)) &&
        !scope.locals.some((it) => it.name === member.name);
      if (member.isStatic) return [{ ...use, receiver: self.name || member.owner.name, isImplicit }];
      return hasThis && (use.receiver || (isImplicit && member.variables.length === 0))
        ? [{ ...use, isImplicit }]
        : [];
    });
    const base = self.supers.find((it) => it.of!.kind === 'class');
    if (!base || !hasThis || distance > 0) return uses;
    const isCallable = ({ member }: Use): boolean =>
      member.access === 'public' && !member.isAbstract && member.owner.kind === 'class';
    return [...uses, ...usesOn(base, 'super').filter(isCallable)];
  });
}

/** What this code can use. Unless `anywhere`, only what needs no further expression as its receiver. */
export function uses(scope: Scope, anywhere: boolean): Use[] {
  const own = ownUses(scope).filter(({ member }) =>
    canUse(
      scope,
      member.access === 'protected' && !member.isStatic ? { ...member, access: 'public' } : member,
    ),
  );
  const makeable = anywhere ? usableClasses(scope).filter((it) => !scope.enclosing.includes(it)) : [];
  const members = visibleClasses(scope).flatMap((it) => it.members);
  const others = [
    ...scope.locals.flatMap((it) => usesOn(it.type, it.name)),
    ...members
      .filter((it) => it.kind !== 'constructor' && (it.isStatic || makeable.includes(it.owner)))
      .map((member): Use => ({ member, bindings: new Map() })),
  ];
  return [...own, ...others.filter((it) => canUse(scope, it.member))];
}

const freeIn = ({ member }: Use): Type[] => [
  ...member.variables,
  ...(member.isStatic ? [] : member.owner.variables),
];

function choose(scope: Scope, candidates: Use[], type?: Type): Use | undefined {
  const fitting = candidates.filter((it) => !type || unify(it.member.result, type, freeIn(it), it.bindings));
  // A member whose type is a variable fits anything, and would crowd out the others.
  const specific = fitting.filter((it) => it.receiver !== undefined || it.member.result.kind !== 'variable');
  return pickIfAny(scope, scope.dice.percent(80) ? specific : fitting);
}

function receiverOf(scope: Scope, { member, bindings, receiver }: Use): Code {
  const { owner, isStatic, access } = member;
  if (receiver !== undefined) return receiver;
  if (isStatic) {
    const canBeMade = scope.depth >= 0 && owner.kind === 'class' && usableClasses(scope).includes(owner);
    return canBeMade && scope.dice.percent(10) ? exact(scope, instantiate(scope, owner)) : owner.name;
  }
  const type = substitute(typeOf(owner), bindings);
  const narrower = subtypeOf(scope, type);
  // A subclass may not inherit the member, or may narrow its result.
  const isSame = access === 'public' && !member.result.of && narrower.of && inherits(narrower.of, owner);
  return exact(scope, isSame ? narrower : type);
}

/** Where type arguments are `inferred`, the arguments and the results of lambdas pin them down. */
export function argumentsFor(
  scope: Scope,
  { params, isVarargs, cost }: Member,
  bindings: Bindings,
  inferred: Type[],
): Code {
  const { dice } = scope;
  scope.spent.cost += cost * scope.repeats;
  const isSpread = isVarargs && dice.percent(80);
  const all = isSpread
    ? [...params.slice(0, -1), ...dice.several(0, 3, () => params.at(-1)!.args[0])]
    : params;
  const pass = (param: Type): Code => {
    const type = substitute(param, bindings);
    if (!inferred.some((it) => mentions(param, it))) return argument(scope, type);
    return type.of?.isFunctional ? lambda(scope, type, exact) : exact(scope, type);
  };
  return commas(all.map(pass));
}

export function write(scope: Scope, use: Use): Typed {
  const { dice } = scope;
  const { member, receiver, isImplicit } = use;
  const bindings = bindRest(scope, freeIn(use), use.bindings);
  const explicit = dice.percent(25) ? member.variables.map((it) => bindings.get(it)!) : [];
  const isBare = isImplicit && explicit.length === 0 && (!receiver || dice.percent(70));
  const name = isBare ? member.name : java`${receiverOf(scope, use)}.${angled(explicit)}${member.name}`;
  const type = substitute(member.result, bindings);
  if (member.kind === 'field') return { code: name, type };
  return {
    code: java`${name}(${argumentsFor(scope, member, bindings, explicit.length > 0 ? [] : member.variables)})`,
    type,
  };
}

export function memberUse(scope: Scope, type: Type): Code | undefined {
  const use = choose(scope, uses(scope, true), type);
  return use && write(scope, use).code;
}

export function anyCall(scope: Scope): Typed | undefined {
  const use = choose(
    scope,
    uses(scope, scope.dice.percent(40)).filter((it) => it.member.kind === 'method'),
  );
  return use && write(scope, use);
}

export function fieldRead(scope: Scope, type: Type): Code | undefined {
  const use = choose(
    scope,
    uses(scope, false).filter((it) => it.member.kind === 'field'),
    type,
  );
  return use && write(scope, use).code;
}

export function assignableField(scope: Scope, type?: Type): Typed | undefined {
  const fields = uses(scope, scope.dice.percent(30)).filter(
    ({ member }) => member.kind === 'field' && !member.isFinal,
  );
  const use = choose(scope, fields, type);
  return use && write(scope, use);
}
