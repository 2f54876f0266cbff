import type { Method } from '../model/members';
import { methodsNamed } from '../model/overriding';
import {
  bindingsOf,
  classesOf,
  erasure,
  isObject,
  isString,
  nameOfType,
  substitute,
  type Type,
  viewAs,
} from '../model/types';
import type { ExpressionOf } from '../syntax/ast';
import type { Expr, Site } from '../tree/tree';
import {
  type Argument,
  type BoundCall,
  type CallSite,
  describeArguments,
  resolveArguments,
  valuesOf,
} from './arguments';
import { checkcast, libraryCall } from './conversions';
import { Unresolvable, unsupported } from './faults';
import { holderOf, instanceIfAny, instanceOf, surroundingClasses } from './instances';
import { missingClass, missingMember, missingPath, missingValue, outsideHomesOf } from './missing';
import { after, instantiated, meaningOf } from './names';
import { callOverload } from './rivals';
import type { Scope } from './scope';

export interface Invocation extends Pick<CallSite, 'typeArgs' | 'expected'> {
  site: Site;
  name: string;
  args: readonly Argument[];
  /** Absent for a call on the class itself. */
  receiver?: Expr;
  isSuper?: boolean;
}

function methodsOf(scope: Scope, type: Type, name: string): Method[] {
  const classes = erasure(type).kind === 'array' ? [scope.table.object.class] : classesOf(type);
  return [...new Set(classes.flatMap((it) => methodsNamed(it, name)))];
}

/** What a class of the library fixes for its supertypes is sure, as that StringBuilder's `append` gives a StringBuilder. */
function declaredResultOf({ owner, resultType }: Method, receiver: Expr | undefined): Type {
  const type = receiver?.type;
  const view = type?.kind === 'class' && type.class.isLibrary ? viewAs(type.class.ownType, owner) : undefined;
  return view ? substitute(resultType, bindingsOf(view)) : resultType;
}

function finishCall(
  scope: Scope,
  call: BoundCall,
  { site, isSuper }: Invocation,
  given: Expr | undefined,
): Expr {
  const { method, args, isUnsettled } = call;
  const { owner } = method;
  const receiver = method.isStatic
    ? undefined
    : given
      ? holderOf(scope, method, checkcast(scope, given))
      : instanceOf(scope, owner);
  const isFinal = method.isFinal || owner.declaration.modifiers.keywords.includes('final');
  const isExact =
    isSuper ||
    method.isStatic ||
    method.isPrivate ||
    owner.isForeign ||
    (isFinal && method.template !== undefined);
  const { type, erasedType } = instantiated(scope, declaredResultOf(method, receiver), call.resultType);
  const value: Expr = {
    kind: 'call',
    method,
    receiver,
    args,
    isVirtual: !isExact,
    site,
    isUnsettled,
    type,
    erasedType,
  };
  return method.isStatic ? after(given, value) : value;
}

function callAmong(scope: Scope, methods: readonly Method[], invocation: Invocation): Expr | undefined {
  const { site, args, typeArgs, expected, receiver } = invocation;
  const callSite = { site, args, typeArgs, expected, receiverType: receiver?.type };
  return callOverload(scope, methods, callSite, receiver ? [receiver] : [], (call, [kept]) =>
    finishCall(scope, call, invocation, kept),
  );
}

/** Object's `clone` asks whether its receiver is Cloneable, which a missing supertype may have made it. */
function doubtedClone(scope: Scope, call: Expr, site: Site): Expr | undefined {
  if (call.kind !== 'call' || !call.receiver) return undefined;
  if (!scope.table.object.class.methods.get('clone')?.includes(call.method)) return undefined;
  const { unknownSupertypes, ancestors } = scope.frame.owner;
  return unknownSupertypes.length > 0 && !ancestors.has(scope.table.jdk('java.lang.Cloneable'))
    ? missingValue(site, missingClass(unknownSupertypes[0]), [call.receiver])
    : undefined;
}

/** A call by name on a value or on a class, of the type `owner`. */
export function callNamed(scope: Scope, owner: Type, invocation: Invocation): Expr {
  const { site, name, args, receiver } = invocation;
  const type = erasure(owner);
  if (receiver && type.kind === 'array' && name === 'clone' && args.length === 0) {
    const operations = scope.table.jdk('jjlab.Operations');
    return { ...libraryCall(operations, 'copyOf', site, [checkcast(scope, receiver)]), type };
  }
  const call = callAmong(scope, methodsOf(scope, owner, name), invocation);
  if (call) return doubtedClone(scope, call, site) ?? call;
  const className = nameOfType(type);
  const isCreation = name === 'jj_create' || (name === 'create' && isString(type));
  const called = isCreation ? `new ${className}` : `${className}.${name}`;
  const member =
    className === ''
      ? undefined
      : missingMember(
          type,
          isCreation ? '<init>' : name,
          `${called}()`,
          isCreation ? undefined : receiver ? name : called,
        );
  const isOpen = type.kind === 'unknown' || (type.kind === 'class' && type.class.isOpen);
  const remark = isOpen
    ? undefined
    : unsupported(site, `${called}(${describeArguments(args)}) is not available`);
  const operands = [...(receiver ? [receiver] : []), ...valuesOf(args)];
  const isText = name === 'toString' && args.length === 0;
  const value = missingValue(site, member, operands, isText ? scope.table.string : undefined);
  return { ...value, remark, form: receiver && 'method' };
}

/** For calls that the language implies. */
export function callMethod(scope: Scope, site: Site, receiver: Expr, name: string, args: Expr[] = []): Expr {
  return callNamed(scope, receiver.type, { site, name, receiver, args: args.map((value) => ({ value })) });
}

export function resolveCall(scope: Scope, node: ExpressionOf<'call'>, expected: Type | undefined): Expr {
  const { target, name, typeArgs } = node;
  if (name === 'this' || name === 'super')
    throw new Unresolvable(`${name}(...) must come first in a constructor`);
  const before = target && meaningOf(scope, target);
  const args = resolveArguments(scope, node.args);
  const { source } = scope;
  const focus = target && node.end > target.end ? source.text.indexOf(name, target.end) : undefined;
  const site = { source, start: node.start, end: node.end, focus };
  const receiver = before && 'value' in before ? before.value : undefined;
  const invocation = { site, name, args, typeArgs, expected, receiver, isSuper: target?.kind === 'super' };
  if (before && 'value' in before) return callNamed(scope, before.value.type, invocation);
  if (before && 'class' in before) return callNamed(scope, before.class.rawType, invocation);
  if (before)
    return {
      ...missingValue(site, missingPath(scope, [...before.path, name], '()'), valuesOf(args)),
      remark: before.remark,
    };

  for (const owner of surroundingClasses(scope)) {
    const methods = methodsNamed(owner, name).filter((it) => scope.sees(it));
    if (methods.length === 0) continue;
    // There may be no instance, if the overload that is meant is a static one.
    if (!methods.every((it) => it.isStatic)) invocation.receiver = instanceIfAny(scope, owner);
    return callNamed(scope, owner.ownType, invocation);
  }
  const imported = scope.unit
    .staticImportsOf(name)
    .flatMap((it) => (it ? methodsNamed(it, name) : []))
    .filter((it) => it.isStatic && !isObject(it.owner.rawType));
  const call = callAmong(scope, [...new Set(imported)], invocation);
  if (imported.length > 0) return call ?? callNamed(scope, imported[0].owner.rawType, invocation);
  const isUndefined = outsideHomesOf(scope, name).length === 0;
  const remark = isUndefined ? unsupported(site, `No method is named ${name}`) : undefined;
  return {
    ...missingValue(site, missingPath(scope, [name], '()'), valuesOf(args)),
    remark,
    form: 'inherited',
  };
}
