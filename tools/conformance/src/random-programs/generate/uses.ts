// Which of the members that the program declares some code can use.
import { usableClasses } from './pick-types';
import { type Scope, visibleClasses } from './scope';
import {
  type Bindings,
  bindingsOf,
  type Class,
  isWildcard,
  type Member,
  mentions,
  supertypes,
  type Type,
  typeOf,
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

export const constructorsOf = (scope: Scope, of: Class): Member[] =>
  of.members.filter((it) => it.kind === 'constructor' && canUse(scope, it));
