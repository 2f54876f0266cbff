import { JavaClass } from '../model/java-class';
import { Method } from '../model/members';
import { resolveType } from '../model/type-scope';
import { type ClassType, erasure, INT, isString, type Type, UNKNOWN, VOID } from '../model/types';
import type { Expression, ExpressionOf, TypeDeclaration } from '../syntax/ast';
import type { Expr, Local, Site, Stmt } from '../tree/tree';
import { type Argument, type BoundCall, describeArguments, resolveArguments, valuesOf } from './arguments';
import { callNamed } from './calls';
import { convert, toPrimitive } from './conversions';
import { Unresolvable, unsupported } from './faults';
import { aroundArgumentOf, enclose, fieldOn, readLocal, thisOf } from './instances';
import { missingClass, missingIfUnknown, missingMember, missingValue } from './missing';
import { callOverload } from './rivals';
import type { Scope } from './scope';

export function exactCall(method: Method, site: Site, receiver: Expr | undefined, args: Expr[] = []): Expr {
  const type = method.isConstructor && receiver ? receiver.type : method.resultType;
  return { kind: 'call', method, receiver, args, isVirtual: false, site, type };
}

/** The parameter with which a constructor takes what is around its instance, and the statement that stores that. */
export function takingAround(owner: JavaClass, site: Site): { parameters: Local[]; body: Stmt[] } {
  const field = owner.aroundField;
  if (!field) return { parameters: [], body: [] };
  const local = { name: '', type: field.type };
  const target = fieldOn(thisOf(owner), field);
  const value: Expr = { kind: 'assign', target, value: readLocal(local), site, type: field.type };
  return { parameters: [local], body: [{ kind: 'evaluate', value, site }] };
}

export function initialisingFields(scope: Scope, owner: JavaClass, site: Site): Stmt[] {
  const { instanceInitialiser: method } = owner;
  const isEmpty = scope.resolver.routineOf(method).body.length === 0;
  return isEmpty ? [] : [{ kind: 'evaluate', value: exactCall(method, site, thisOf(owner)), site }];
}

interface Creation {
  type: ClassType;
  args: readonly Argument[];
  isDiamond?: boolean;
  expected?: Type;
  outer?: Expr;
  body?: TypeDeclaration;
  /** For the constant of an enum: names the object before its constructor runs. */
  identify?: (object: Expr) => Expr;
}

/** The constructor of an anonymous class passes all its arguments on to `inherited`. */
function anonymousConstructor(
  scope: Scope,
  site: Site,
  owner: JavaClass,
  inherited: Method,
  args: readonly Expr[],
): Method {
  const method = Method.synthetic(owner, '<init>', []);
  const around = takingAround(owner, site);
  const passed = args.map(({ type }) => ({ name: '', type }));
  const body: Stmt[] = [
    ...around.body,
    { kind: 'evaluate', value: exactCall(inherited, site, thisOf(owner), passed.map(readLocal)), site },
    ...initialisingFields(scope, owner, site),
  ];
  const parameters = [...around.parameters, ...passed];
  scope.resolver.define(method, { owner, source: scope.source, parameters, resultType: VOID, body });
  return method;
}

export function create(scope: Scope, site: Site, creation: Creation): Expr {
  const { type, args, isDiamond, expected, outer, body, identify = (it: Expr): Expr => it } = creation;
  const target = type.class;
  if (!body && target.isForeign)
    return callNamed(scope, type, { site, name: isString(type) ? 'create' : 'jj_create', args });
  const diamond = isDiamond ? { variables: target.typeVariables, type: target.ownType } : undefined;
  const parent = target.isInterface ? scope.table.object.class : target;
  const isAbstract = target.isInterface || target.declaration.modifiers.keywords.includes('abstract');
  const allocate = (made: JavaClass, as: Type): Expr => ({
    ...identify({ kind: 'allocate', class: made, type: as }),
    type: as,
  });
  const build = (call: BoundCall, given: readonly Expr[]): Expr => {
    const { method, isUnsettled } = call;
    const result = diamond ? call.resultType : type;
    const all = [...(outer ? given : aroundArgumentOf(scope, parent)), ...call.args];
    if (!body) return { ...exactCall(method, site, allocate(target, result), all), isUnsettled };
    const { owner, isStatic } = scope.frame;
    const anonymous = new JavaClass(body, {
      scope,
      outer: owner,
      local: { hasThis: !isStatic },
      base: result,
    });
    const closure = enclose(scope, anonymous).value;
    const constructor = anonymousConstructor(scope, site, anonymous, method, all);
    return {
      ...exactCall(constructor, site, allocate(anonymous, anonymous.rawType), [closure, ...all]),
      isUnsettled,
    };
  };
  const before: Expr[] = outer ? [{ kind: 'present', operand: outer, type: outer.type }] : [];
  const constructors = isAbstract && !body ? [] : parent.constructors;
  const made = callOverload(
    scope,
    constructors,
    { site, args, receiverType: type, diamond, expected },
    before,
    build,
  );
  if (made) return made;
  const reason = `new ${target.name}(${describeArguments(args)}) is not available`;
  const member = missingMember(type, '<init>', `new ${target.name}()`);
  return {
    ...missingValue(site, member, valuesOf(args)),
    remark: target.isOpen ? undefined : unsupported(site, reason),
  };
}

export function resolveNew(
  scope: Scope,
  node: ExpressionOf<'new'>,
  expected: Type | undefined,
  identify?: Creation['identify'],
): Expr {
  const site = scope.siteOf(node);
  const outer = node.outer && scope.resolve(node.outer);
  const outerType = outer && erasure(outer.type);
  const types = outerType?.kind === 'class' && {
    unit: scope.unit,
    findType: (name: string) => outerType.class.findMemberClass(name)?.rawType ?? scope.findType(name),
  };
  const type = resolveType(node.type, types || scope);
  const args = resolveArguments(scope, node.args);
  if (type.kind === 'unknown')
    return {
      ...missingValue(site, missingClass(type), [...(outer ? [outer] : []), ...valuesOf(args)], type),
      form: 'new',
    };
  if (type.kind !== 'class') throw new Unresolvable('A class is needed after new');
  return create(scope, site, {
    type,
    args,
    isDiamond: node.type.args?.length === 0,
    expected,
    outer,
    body: node.body,
    identify,
  });
}

export function resolveArrayInitialiser(
  scope: Scope,
  site: Site,
  nodes: readonly Expression[],
  expected: Type | undefined,
): Expr {
  if (expected?.kind === 'unknown')
    return missingValue(
      site,
      missingIfUnknown(expected),
      nodes.map((it) => scope.resolve(it, UNKNOWN)),
    );
  if (expected?.kind !== 'array') throw new Unresolvable('Braces can only initialise an array');
  const { element } = expected;
  return {
    kind: 'array',
    elements: nodes.map((it) => convert(scope, scope.resolve(it, element), element)),
    type: expected,
  };
}

export function createArray(scope: Scope, type: Type, sizes: readonly Expr[]): Expr {
  return { kind: 'newArray', sizes: sizes.map((it) => toPrimitive(scope, it, INT)), type };
}
