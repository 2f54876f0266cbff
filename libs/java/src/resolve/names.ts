import type { JavaClass } from '../model/java-class';
import type { Field } from '../model/members';
import {
  bindingsOf,
  classesOf,
  erasure,
  INT,
  nameOfType,
  substitute,
  type Type,
  UNKNOWN,
  viewAs,
} from '../model/types';
import type { Expression, TypeSyntax } from '../syntax/ast';
import type { Expr, Remark, Site } from '../tree/tree';
import { constant } from './constants';
import { checkcast, toPrimitive } from './conversions';
import { Unresolvable, unsupported } from './faults';
import { findCaptured, holderOf, instanceOf, readLocal, surroundingClasses } from './instances';
import { missingMember, missingPath, missingValue, outsideHomesOf } from './missing';
import type { Scope } from './scope';
import { answerFor } from './settings';

/** What a dotted name turns out to be. A `path` is a package, or something that we cannot see. */
export type Meaning = { value: Expr } | { class: JavaClass } | { path: string[]; remark?: Remark };

/** A value whose type comes from `declared` by putting in type arguments. What `? super T` gives is any object. */
export function instantiated(scope: Scope, declared: Type, type: Type): Pick<Expr, 'type' | 'erasedType'> {
  if (type.kind === 'primitive' || type === declared) return { type };
  return {
    type: type.kind === 'class' && type.wildcard === 'super' ? scope.table.object : type,
    erasedType: declared,
  };
}

/** `first` is evaluated for its effects alone. */
export function after(first: Expr | undefined, value: Expr): Expr {
  if (!first || first.kind === 'this' || first.kind === 'local') return value;
  return { kind: 'let', value: first, body: value, type: value.type, erasedType: value.erasedType };
}

/** `given` is what stands before the dot, if anything does. */
function fieldOf(scope: Scope, site: Site, field: Field, given?: Expr, implied?: () => Expr): Expr {
  if (!scope.sees(field)) throw new Unresolvable(`${field.owner.name}.${field.name} is not available`);
  const value = scope.resolver.constantOf(field);
  if (value !== undefined) {
    const body = constant(value, field.type);
    if (!given) return body;
    const first: Expr = field.isStatic ? given : { kind: 'present', operand: given, type: given.type };
    return { kind: 'let', value: first, body, type: field.type };
  }
  if (field.isStatic) return after(given, { kind: 'field', field, type: field.type, site });
  const target = given
    ? holderOf(scope, field, checkcast(scope, given))
    : (implied?.() ?? instanceOf(scope, field.owner));
  const view = viewAs(target.type, field.owner);
  const type = view ? substitute(field.type, bindingsOf(view)) : field.type;
  return { kind: 'field', field, target, site, ...instantiated(scope, field.type, type) };
}

/** A local variable or a field, by its bare name. */
export function findVariable(scope: Scope, site: Site, name: string): Expr | undefined {
  const local = scope.findLocal(name);
  if (local) return readLocal(local);
  for (const owner of surroundingClasses(scope)) {
    const field = owner.findField(name);
    if (field && scope.sees(field))
      return fieldOf(scope, site, field, undefined, () => instanceOf(scope, owner));
    const captured = findCaptured(scope, owner, name);
    if (captured) return captured;
  }
  const imported = scope.unit
    .staticImportsOf(name)
    .map((it) => it?.findField(name))
    .find((it) => it?.isStatic);
  return imported && fieldOf(scope, site, imported);
}

export function memberOf(scope: Scope, site: Site, holder: Expr, name: string): Expr {
  const type = erasure(holder.type);
  if (type.kind === 'array' && name === 'length')
    return { kind: 'length', array: checkcast(scope, holder), type: INT };
  const field = classesOf(holder.type)
    .map((it) => it.findField(name))
    .find(Boolean);
  if (field) return fieldOf(scope, site, field, holder);
  const text = scope.textOf(site);
  const cause = nameOfType(type) === '' ? text.slice(-60) : `${nameOfType(type)}.${name}`;
  const isOpen = type.kind === 'unknown' || (type.kind === 'class' && type.class.isOpen);
  const member = missingMember(type, nameOfType(type) === '' ? cause : name, cause, text);
  const remark = isOpen ? undefined : unsupported(site, `${cause} is not available`);
  return { kind: 'undeclared', name, target: holder, member, site, type: UNKNOWN, remark };
}

function elementOf(scope: Scope, site: Site, array: Expr, position: Expr): Expr {
  const type = erasure(array.type);
  const index = toPrimitive(scope, position, INT);
  if (type.kind === 'unknown') return missingValue(site, undefined, [array, index]);
  if (type.kind !== 'array') throw new Unresolvable(`${nameOfType(type)} is not an array`);
  return { kind: 'element', array: checkcast(scope, array), index, type: type.element };
}

/** Also of what stands before the dot of a call or the colons of a method reference. */
export function meaningOf(scope: Scope, node: Expression): Meaning {
  const site = scope.siteOf(node);
  const isName = node.kind === 'name' || node.kind === 'field' || node.kind === 'index';
  if (!isName || answerFor(scope, node)) return { value: scope.resolve(node) };
  if (node.kind === 'index')
    return { value: elementOf(scope, site, scope.resolve(node.target), scope.resolve(node.index)) };
  const { name } = node;
  if (node.kind === 'name') {
    const value = findVariable(scope, site, name);
    if (value) return { value };
    const type = scope.findType(name);
    return type?.kind === 'class' ? { class: type.class } : { path: [name] };
  }
  const outer = meaningOf(scope, node.target);
  if ('value' in outer) return { value: memberOf(scope, site, outer.value, name) };
  if ('path' in outer) {
    const found = scope.table.findQualified([...outer.path, name]);
    return found ? { class: found } : { ...outer, path: [...outer.path, name] };
  }
  const field = outer.class.findField(name);
  if (field) return { value: fieldOf(scope, site, field) };
  const member = outer.class.findMemberClass(name);
  if (member) return { class: member };
  const path = [outer.class.name, name];
  return {
    path,
    remark: outer.class.isOpen ? undefined : unsupported(site, `${path.join('.')} is not available`),
  };
}

/** The value of a name, a field or an array's element. */
export function resolveName(scope: Scope, node: Expression): Expr {
  const meaning = meaningOf(scope, node);
  if ('class' in meaning) throw new Unresolvable('A variable is needed here');
  if ('value' in meaning) return meaning.value;
  const { path } = meaning;
  const site = scope.siteOf(node);
  const isUndefined = path.length === 1 && outsideHomesOf(scope, path[0]).length === 0;
  const remark = isUndefined ? unsupported(site, `No variable is named ${path[0]}`) : meaning.remark;
  return {
    kind: 'undeclared',
    name: path.join('.'),
    member: missingPath(scope, path),
    site,
    type: UNKNOWN,
    remark,
  };
}

/** The parser cannot tell `list::add` from `List::add`. */
export function asExpression({
  names: [first, ...rest],
  start,
  end,
}: TypeSyntax & { kind: 'named' }): Expression {
  return rest.reduce((target: Expression, name) => ({ kind: 'field', target, name, start, end }), {
    kind: 'name',
    name: first,
    start,
    end,
  });
}
