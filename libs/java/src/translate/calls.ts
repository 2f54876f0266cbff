import type { JavaClass } from '../model/java-class';
import type { Method } from '../model/members';
import { methodsNamed } from '../model/overriding';
import {
  bindingsOf,
  erasure,
  isObject,
  isString,
  nameOfType,
  substitute,
  type Type,
  viewAs,
} from '../model/types';
import type { ExpressionOf, Placed } from '../syntax/ast';
import { changesReceiver } from '../unknown/effects';
import { outside, parameterSlot, resultSlot } from '../unknown/flow';
import {
  type Argument,
  bindCall,
  type BoundCall,
  type CallSite,
  isValue,
  translateArguments,
} from './arguments';
import { checkcast, erased } from './checkcast';
import { callLibrary } from './library-calls';
import { fillTemplate, lift, once, unknownValue } from './lifting';
import { mayComeFromOutside, missingPath, receiverOf } from './names';
import { isContainer, Scope } from './scope';
import { ifTranslatable, operand, Untranslatable, type Value } from './value';
import { instanceOf, surroundings } from './variables';

/** The methods that strings and arrays have too, though they are no instances of a translated class. */
const SENT = new Set(['java.lang.Object', 'java.lang.Comparable', 'java.lang.CharSequence']);

function methodsOfType(scope: Scope, type: Type, name: string): Method[] {
  if (type.kind === 'variable')
    return [...new Set(type.bounds().flatMap((bound) => methodsOfType(scope, erasure(bound), name)))];
  if (type.kind === 'array') return methodsNamed(scope.unit.table.object.class, name);
  return type.kind === 'class' ? methodsNamed(type.class, name) : [];
}

/** The call itself, on values that are known. */
function emitCall(
  scope: Scope,
  { method, resultType }: BoundCall,
  receiver: Value | undefined,
  values: Value[],
  isSuper: boolean,
): Value {
  const { linker } = scope.program;
  const { owner, template } = method;
  const isExact = isSuper || method.isStatic || method.isPrivate || owner.isForeign;
  const isFinal = isExact || method.isFinal || owner.declaration.modifiers.keywords.includes('final');
  const needsCheck =
    receiver && owner.isForeign && !scope.isTrusted && !receiver.isConstant && !template?.startsWith('$0.');
  const self = needsCheck ? { ...receiver, code: `$.present(${receiver.code})`, isLoose: false } : receiver;
  if (template !== undefined && isFinal) return fillTemplate(scope, template, [self, ...values], resultType);
  const name = linker.methodNamed(method, isExact ? 'exact' : 'virtual');
  const list = (...first: string[]): string => [...first, ...values.map((it) => it.code)].join(', ');
  let code: string;
  if (!self) code = `${linker.staticsOf(owner, scope.frame.owner)}.${name}(${list()})`;
  else if (isSuper || owner.isForeign)
    code = `${linker.classNamed(owner)}.prototype.${name}.call(${list(self.code)})`;
  else if (SENT.has(owner.qualifiedName)) code = `${linker.sender}(${list(self.code, `'${name}'`)})`;
  else code = `${operand(self)}.${name}(${list()})`;
  return { code, type: resultType, from: [] };
}

/** `? super T` is reduced to T, which is too narrow for what is read from it. That can only have Object's methods. */
function checkedReceiver(scope: Scope, receiver: Value, { name }: Method): Value {
  return scope.unit.table.object.class.methods.has(name) ? receiver : checkcast(scope, receiver);
}

/** What a class of the library fixes for its supertypes is sure, as that StringBuilder's `append` gives a StringBuilder. */
function declaredResultOf({ owner, resultType }: Method, receiver: Value | undefined): Type {
  const type = receiver?.type;
  const view = type?.kind === 'class' && type.class.isLibrary ? viewAs(type.class.ownType, owner) : undefined;
  return view ? substitute(resultType, bindingsOf(view)) : resultType;
}

function finishCall(
  scope: Scope,
  call: BoundCall,
  given: Value | undefined,
  node?: Placed,
  isSuper = false,
): Value {
  const { method, values } = call;
  const receiver = method.isStatic
    ? undefined
    : given
      ? checkedReceiver(scope, given, method)
      : instanceOf(scope, method.owner);
  const all = receiver ? [receiver, ...values] : values;
  const emit = (it: Value[]): Value =>
    emitCall(scope, call, receiver && it[0], it.slice(receiver ? 1 : 0), isSuper);
  if (method.unit.isLibrary && !scope.isTrusted)
    return erased(
      callLibrary(scope, method, receiver, values, emit, node),
      declaredResultOf(method, receiver),
    );
  const result = lift(scope, `${receiver ? 'v' : ''}${'-'.repeat(values.length)}`, all, emit);
  return scope.isTrusted
    ? result
    : erased({ ...result, from: [...result.from, resultSlot(method)] }, method.resultType);
}

/** For calls that the translator itself makes, and knows to exist. */
export function callMethod(scope: Scope, receiver: Value, name: string, args: readonly Argument[]): Value {
  const call = bindCall(scope, methodsOfType(scope, receiver.type, name), args, { receiver });
  if (!call) throw new Untranslatable(`${nameOfType(receiver.type)} has no method ${name}`);
  return finishCall(scope, call, receiver);
}

export function callStatic(scope: Scope, owner: JavaClass, name: string, args: readonly Argument[]): Value {
  const call = bindCall(scope, methodsNamed(owner, name), args, {});
  if (!call) throw new Untranslatable(`${owner.name} has no fitting method ${name}`);
  return finishCall(scope, call, undefined);
}

/** The production is called even if the arguments do not fit, since the parse depends on that. */
export function callProduction(scope: Scope, node: Placed, method: Method, args: readonly Argument[]): Value {
  const receiver = { code: 'this', type: method.owner.ownType, from: [] };
  let call = bindCall(scope, [method], args, { receiver });
  if (!call) {
    scope.program.warn(scope, node, `${method.signature} does not take (${describeArguments(args)})`);
    const values = method.parameters.map((it) =>
      unknownValue(scope, `the argument ${it.name} of ${method.name}`),
    );
    values.forEach((value, i) => scope.pass(value, [parameterSlot(method, i)]));
    call = { method, values, resultType: method.resultType, isSpread: false, isGuess: false };
  }
  return finishCall(scope, call, receiver);
}

export function describeArguments(args: readonly Argument[]): string {
  return args.map((it) => (isValue(it) ? nameOfType(it.type) || '?' : 'lambda')).join(', ');
}

/** A call by name on a value or, where `site.receiver` is absent, on the class `owner`. */
export function callNamed(
  scope: Scope,
  node: Placed,
  owner: Type,
  name: string,
  args: readonly Argument[],
  site: CallSite,
  isSuper = false,
): Value {
  const { receiver } = site;
  const type = erasure(owner);
  if (receiver && type.kind === 'array' && name === 'clone') {
    return lift(scope, 'v', [checkcast(scope, receiver)], ([it]) => ({
      code: `${operand(it)}.slice()`,
      type,
      from: [],
    }));
  }
  const methods = methodsOfType(scope, owner, name).filter((it) => scope.sees(it));
  const call = bindCall(scope, methods, args, site);
  // Which overload runs matters only if one of them steers; otherwise the honest result is an unknown one.
  const isUndecided =
    call?.isGuess &&
    !call.method.steers &&
    (call.method.unit.isLibrary || !scope.program.effects.effectsOf(call.method.body).steers);
  if (call && !(isUndecided && call.method.productionName === undefined)) {
    return { ...finishCall(scope, call, receiver, node, isSuper), isUnsettled: call.isUnsettled };
  }

  const prefix = nameOfType(type) === '' ? '' : `${nameOfType(type)}.`;
  const called =
    name === 'jj_create' || (name === 'create' && isString(type)) ? `new ${nameOfType(type)}` : prefix + name;
  const isOpen = type.kind === 'unknown' || (type.kind === 'class' && type.class.isOpen);
  if (!call && !isOpen)
    scope.program.warn(scope, node, `${called}(${describeArguments(args)}) is not available`);
  const inputs = [receiver ?? { code: 'null', type, from: [] }, ...args.filter(isValue)];
  const missing =
    prefix && scope.program.missing.member(`${called}()`, type, [name], receiver ? name : prefix + name);
  const changes = receiver && type.kind === 'class' && isContainer(type.class) && changesReceiver(name);
  if (!changes) return unknownValue(scope, missing, inputs);
  scope.pass({ ...receiver, from: [outside(missing)] }, receiver.from);
  return once(scope, inputs, ([it]) => {
    const result = unknownValue(scope, missing);
    return { ...result, code: `($.spoil(${it.code}, ${result.code}), ${result.code})` };
  });
}

export function translateCall(scope: Scope, node: ExpressionOf<'call'>, expected: Type | undefined): Value {
  const { target, name, typeArgs } = node;
  if (name === 'this' || name === 'super')
    throw new Untranslatable(`${name}(...) must come first in a constructor`);
  const before = target && receiverOf(scope, target);
  const args = translateArguments(scope, node.args);
  const site = { typeArgs, expected };
  if (before && 'value' in before) {
    const { value: receiver } = before;
    const isText = name === 'toString' && args.length === 0 && receiver.type.kind === 'unknown';
    const result = callNamed(
      scope,
      node,
      receiver.type,
      name,
      args,
      { ...site, receiver },
      target.kind === 'super',
    );
    return isText ? { ...result, type: scope.unit.table.string } : result;
  }
  if (before && 'class' in before) return callNamed(scope, node, before.class.rawType, name, args, site);
  const inputs = [{ code: 'null', type: scope.unit.table.object, from: [] }, ...args.filter(isValue)];
  if (before) return unknownValue(scope, missingPath(scope, [...before.path, name], '()'), inputs);

  for (const around of surroundings(scope)) {
    const methods = around instanceof Scope ? [] : methodsNamed(around, name).filter((it) => scope.sees(it));
    if (around instanceof Scope || methods.length === 0) continue;
    const isStatic =
      methods.every((it) => it.isStatic) ||
      (scope.frame.isStatic && around.role === undefined && around === scope.frame.owner);
    // There may be no instance, if the overload that is meant is a static one.
    const receiver = isStatic ? undefined : ifTranslatable(() => instanceOf(scope, around));
    return callNamed(scope, node, around.ownType, name, args, { ...site, receiver });
  }
  const imported = scope.unit
    .staticImportsOf(name)
    .find((it) => it && methodsNamed(it, name).some((method) => !isObject(method.owner.rawType)));
  if (imported) return callNamed(scope, node, imported.rawType, name, args, site);
  if (!mayComeFromOutside(scope, name)) scope.program.warn(scope, node, `No method is named ${name}`);
  scope.program.inheritedCalls.push(`${name}()`);
  return unknownValue(scope, missingPath(scope, [name], '()'), inputs);
}
