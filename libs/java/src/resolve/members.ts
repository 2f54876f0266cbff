// The routines of methods, constructors and initialisers.
import type { JavaClass } from '../model/java-class';
import { Field, type Method } from '../model/members';
import { INT, isObject, nameOfType, VOID } from '../model/types';
import type { ExpressionOf, Statement } from '../syntax/ast';
import type { Expr, Local, Routine, Site, Stmt } from '../tree/tree';
import { resolveArguments, valuesOf } from './arguments';
import { constant } from './constants';
import { convert, libraryCall, resolveAs } from './conversions';
import { exactCall, initialisingFields, resolveNew, takingAround } from './creation';
import { orElse, unresolved, unsupported } from './faults';
import { aroundArgumentOf, thisOf } from './instances';
import { missingClass, missingMember, missingValue } from './missing';
import { callOverload } from './rivals';
import { classScope, type Frame, type Resolver, Scope } from './scope';

/** The scope of a method's body, with its parameters declared. A production is a method too. */
export function methodScope(resolver: Resolver, method: Method): { scope: Scope; parameters: Local[] } {
  const { owner, isStatic, resultType } = method;
  const frame: Frame = {
    owner,
    isStatic,
    leave(scope, site, valueOf) {
      const value =
        valueOf && convert(scope, valueOf(resultType), resultType === VOID ? scope.table.object : resultType);
      return [{ kind: 'return', value, site }];
    },
  };
  const scope = new Scope(resolver, frame, method);
  const parameters = method.parameters.map(({ name }, i) =>
    scope.declare({ name, type: method.parameterTypes[i] }),
  );
  return { scope, parameters };
}

function constructorCallIn(statement: Statement | undefined): ExpressionOf<'call'> | undefined {
  const call = statement?.kind === 'expression' ? statement.expression : undefined;
  return call?.kind === 'call' && (call.name === 'this' || call.name === 'super') ? call : undefined;
}

/** The call of another constructor with which each one begins, be it written or implied. */
function resolveConstructorCall(
  scope: Scope,
  site: Site,
  explicit: ExpressionOf<'call'> | undefined,
): Expr | undefined {
  const { owner } = scope.frame;
  const type = explicit?.name === 'this' ? owner.ownType : owner.supertypes.at(0);
  if (!type || (isObject(type) && !explicit?.args.length)) return undefined;
  const outer = explicit?.target && scope.resolve(explicit.target);
  const args = resolveArguments(scope, explicit?.args ?? []);
  const before: Expr[] = outer ? [{ kind: 'present', operand: outer, type: outer.type }] : [];
  const constructors = type.kind === 'class' ? type.class.constructors : [];
  const call = callOverload(
    scope,
    constructors,
    { site, args, receiverType: type },
    before,
    ({ method, args: values }, given) =>
      exactCall(method, site, thisOf(owner), [
        ...(outer ? given : aroundArgumentOf(scope, method.owner, owner)),
        ...values,
      ]),
  );
  if (call) return call;
  const member =
    type.kind === 'unknown' ? missingClass(type) : missingMember(type, '<init>', `new ${nameOfType(type)}()`);
  const isKnown = type.kind === 'class' && !type.class.isOpen;
  return {
    ...missingValue(site, member, valuesOf(args)),
    remark: isKnown ? unsupported(site, `${type.class.name} has no such constructor`) : undefined,
  };
}

function resolveConstructor(scope: Scope, method: Method): { parameters: Local[]; body: Stmt[] } {
  const statements = method.body?.statements ?? [];
  const explicit = constructorCallIn(statements[0]);
  const site = scope.siteOf(explicit ?? method.declaration);
  const around = takingAround(method.owner, site);
  const value = orElse(
    () => resolveConstructorCall(scope, site, explicit),
    (fault) => unresolved(site, fault),
  );
  const body: Stmt[] = [
    ...around.body,
    ...(value ? [{ kind: 'evaluate', value, site } as const] : []),
    ...(explicit?.name === 'this' ? [] : initialisingFields(scope, method.owner, site)),
    ...scope.resolveAll(statements.slice(explicit ? 1 : 0)),
  ];
  return { parameters: around.parameters, body };
}

/** The value that a field's declaration gives it. */
export function initialValueOf(resolver: Resolver, field: Field): Expr | undefined {
  const {
    owner,
    ordinal,
    declaration: { initialiser },
  } = field;
  if (!initialiser) return undefined;
  const scope = classScope(resolver, owner, field.isStatic, owner.scopeIn(field.unit));
  if (ordinal === undefined || initialiser.kind !== 'new') return resolveAs(scope, initialiser, field.type);
  const site = scope.siteOf(initialiser);
  const names = [constant(field.name, scope.table.string), constant(ordinal, INT)];
  const identify = (object: Expr): Expr =>
    libraryCall(scope.table.jdk('java.lang.Enum'), 'jj_identify', site, names, object);
  return orElse(
    () => resolveNew(scope, initialiser, undefined, identify),
    (fault) => unresolved(site, fault),
  );
}

/** A constant has none, as each use holds its value. The library's static fields are made one by one, on first use. */
function resolveInitialisers(resolver: Resolver, owner: JavaClass, isStatic: boolean): Stmt[] {
  if (isStatic && owner.isLibrary) return [];
  const { source } = owner.unit;
  const head = { source, start: owner.declaration.start, end: owner.declaration.end };
  // An unknown supertype may have initialisers, and members that would hide others or take part in overloading.
  const inherited = (isStatic ? owner.supertypes : []).flatMap((it): Stmt[] =>
    it.kind === 'unknown'
      ? [{ kind: 'evaluate', value: missingValue(head, missingClass(it)), site: head }]
      : [],
  );
  const own = owner.initialisers.flatMap((it): Stmt[] => {
    if (it.isStatic !== isStatic) return [];
    if (!(it instanceof Field)) {
      const scope = classScope(resolver, owner, isStatic, owner.scopeIn(it.unit));
      return [{ kind: 'block', body: scope.resolveBody(it.body), site: scope.siteOf(it.body) }];
    }
    const value = resolver.constantOf(it) === undefined ? initialValueOf(resolver, it) : undefined;
    const site = { source: it.unit.source, start: it.declaration.start, end: it.declaration.end };
    const target = {
      kind: 'field',
      field: it,
      target: isStatic ? undefined : thisOf(owner),
      type: it.type,
    } as const;
    return value
      ? [{ kind: 'evaluate', value: { kind: 'assign', target, value, site, type: it.type }, site }]
      : [];
  });
  return [...inherited, ...own];
}

export function resolveMethod(resolver: Resolver, method: Method): Routine {
  const {
    owner,
    resultType,
    unit: { source },
  } = method;
  const { scope, parameters } = methodScope(resolver, method);
  const routine = { owner, source, parameters, resultType };
  if (method === owner.staticInitialiser || method === owner.instanceInitialiser)
    return { ...routine, body: resolveInitialisers(resolver, owner, method.isStatic) };
  if (method.template !== undefined) {
    const site = scope.siteOf(method.declaration);
    const args = parameters.map((local): Expr => ({ kind: 'local', local, type: local.type }));
    const value = exactCall(method, site, method.isStatic ? undefined : thisOf(owner), args);
    return { ...routine, body: [{ kind: 'return', value, site }] };
  }
  if (!method.isConstructor) return { ...routine, body: scope.resolveAll(method.body?.statements ?? []) };
  const constructor = resolveConstructor(scope, method);
  return { ...routine, parameters: [...constructor.parameters, ...parameters], body: constructor.body };
}
