// Names for the classes and members that are not available.
import type { Remedy } from '@jjlab/model';
import { erasure, nameOfType, type Type, UNKNOWN, type UnknownType } from '../model/types';
import type { Expr, ExprOf, MissingMember, Site } from '../tree/tree';
import { surroundingClasses } from './instances';
import type { Scope } from './scope';

function sourceFor({ home }: UnknownType): Remedy[] {
  return home ? [{ type: 'source', ...home }] : [];
}

export function missingClass(type: UnknownType): MissingMember {
  const { name, qualifiedName } = type;
  return { cause: name, missing: qualifiedName, owner: qualifiedName, remedies: sourceFor(type) };
}

/** Nothing unless it is a class that is known only by its name. */
export function missingIfUnknown(type: Type): MissingMember | undefined {
  const erased = erasure(type);
  return erased.kind === 'unknown' && erased.name !== '' ? missingClass(erased) : undefined;
}

/** A known class with one unknown supertype most likely has its further members from that. */
function homeOf(type: Type): Type {
  const erased = erasure(type);
  const supertypes = erased.kind === 'class' ? erased.class.unknownSupertypes : [];
  return supertypes.length === 1 ? supertypes[0] : erased;
}

/** `answer` is the key under which the settings can answer for it. */
export function missingMember(type: Type, name: string, cause: string, answer?: string): MissingMember {
  const home = homeOf(type);
  const owner =
    home.kind === 'class'
      ? home.class.qualifiedName
      : home.kind === 'unknown'
        ? home.qualifiedName
        : nameOfType(home);
  const remedies: Remedy[] = [
    ...(answer === undefined ? [] : [{ type: 'answer', key: answer } as const]),
    ...(home.kind === 'unknown' ? sourceFor(home) : []),
  ];
  return { cause, missing: owner ? `${owner}.${name}` : name, ...(owner && { owner }), remedies };
}

/** The unknown classes from which a name that is not declared here may be inherited or imported. */
export function outsideHomesOf(scope: Scope, name: string): Type[] {
  const inherited = surroundingClasses(scope).flatMap((it): Type[] =>
    it.unknownSupertypes.length > 0 ? it.unknownSupertypes : it.isOpen ? [it.rawType] : [],
  );
  const imported = scope.unit.syntax.imports.flatMap(({ names, isStatic, isWildcard }): Type[] => {
    if (!isStatic || (!isWildcard && names.at(-1) !== name)) return [];
    const path = isWildcard ? names : names.slice(0, -1);
    const known = scope.table.findQualified(path);
    return !known ? [scope.unit.unknownType(path)] : known.isOpen ? [known.rawType] : [];
  });
  return [...inherited, ...imported];
}

/** For a dotted name that leads to nothing known. `suffix` is `()` for a call. */
export function missingPath(scope: Scope, path: readonly string[], suffix = ''): MissingMember {
  const [first, ...rest] = path;
  const [cause, answer] = [path.join('.') + suffix, path.join('.')];
  if (rest.length === 0) {
    const homes = outsideHomesOf(scope, first);
    return missingMember(homes.length === 1 ? homes[0] : UNKNOWN, first, cause, answer);
  }
  const known = scope.findType(first);
  if (known) return missingMember(known, rest.join('.'), cause, answer);
  const owner = scope.unit.unknownType(path.slice(0, -1));
  // The first name may also be an inherited field.
  const isClass = outsideHomesOf(scope, first).length === 0;
  const home = isClass ? owner : { ...UNKNOWN, qualifiedName: path.slice(0, -1).join('.') };
  return missingMember(home, rest[rest.length - 1], cause, answer);
}

export function missingArgument(production: string, parameter: string): MissingMember {
  const cause = `the argument ${parameter} of ${production}`;
  return { cause, missing: cause, remedies: [{ type: 'arguments' }] };
}

export function missingValue(
  site: Site,
  member: MissingMember | undefined,
  operands: Expr[] = [],
  type: Type = UNKNOWN,
): ExprOf<'missing'> {
  return { kind: 'missing', member, operands, type, site };
}
