import type { Method } from '../model/members';
import { erasure, isClass, isObject, type Type } from '../model/types';
import type { Placed } from '../syntax/ast';
import { changesReceiver } from '../unknown/effects';
import { fieldSlot } from '../unknown/flow';
import { lift, once } from './lifting';
import { isContainer, type Scope } from './scope';
import { slotsOf, type Value } from './value';

// The library's code has no checks for unknown values, so they are made where the user's code calls it.

const SEARCHES = /^(contains|indexOf|lastIndexOf|search|equals|getOrDefault)/;

/** Whether the method's text arguments only go into a message, where a description of an unknown value will do. */
function onlyShows({ owner }: Method): boolean {
  return [...owner.ancestors].some((it) =>
    ['java.lang.Throwable', 'java.io.PrintStream'].includes(it.qualifiedName),
  );
}

function shown(scope: Scope, value: Value, declared: Type): Value {
  if (!scope.mayBeUnknown(value)) return value;
  const type = erasure(declared);
  const isThrowable = isClass(type, 'java.lang.Throwable');
  if (
    type.kind === 'primitive' ||
    (type.kind === 'class' && !isObject(type) && type.class.name !== 'String' && !isThrowable)
  )
    return value;
  let code = `$.shown(${value.code})`;
  if (type.kind === 'array') code = `${value.code}.map?.($.shown) ?? []`;
  if (isThrowable)
    code = once(scope, [value], ([it]) => ({
      ...it,
      code: `($.isUnknown(${it.code}) ? null : ${it.code})`,
    })).code;
  return { code, type: scope.unit.table.object, from: [], isLoose: type.kind === 'array' };
}

/** The letters that `apply` in the support library explains. */
function usesOf(method: Method, hasReceiver: boolean): string {
  const { owner, name, parameterTypes, unit } = method;
  // What JavaCC generates only keeps the objects that it is given.
  if (unit.source.origin === 'javacc') {
    return (
      (hasReceiver ? 'v' : '') +
      parameterTypes.map((it) => (it.kind === 'primitive' || method.steers ? 'v' : '-')).join('')
    );
  }
  const isCollection = hasReceiver && isContainer(owner) && owner.typeVariables.length > 0;
  const isSearch =
    isCollection &&
    (SEARCHES.test(name) || (parameterTypes[0]?.kind === 'class' && isObject(parameterTypes[0])));
  const receiver =
    isSearch && !changesReceiver(name) ? 'q' : isContainer(owner) && changesReceiver(name) ? 'w' : 'v';
  const parameters = parameterTypes.map((type) => {
    if (type.kind === 'array' && type.element.kind === 'variable') return '-';
    if (type.kind !== 'variable') return isSearch && isObject(type) ? 'k' : 'v';
    return isCollection && type === owner.typeVariables[0] ? 'e' : '-';
  });
  return (hasReceiver ? receiver : '') + parameters.join('');
}

/** `emit` takes the receiver, if there is one, and then the arguments. */
export function callLibrary(
  scope: Scope,
  method: Method,
  receiver: Value | undefined,
  given: readonly Value[],
  emit: (values: Value[]) => Value,
  node?: Placed,
): Value {
  const { program } = scope;
  const values = onlyShows(method) ? given.map((it, i) => shown(scope, it, method.parameterTypes[i])) : given;
  const all = receiver ? [receiver, ...values] : values;
  const uses = usesOf(method, receiver !== undefined);
  if (receiver && uses[0] === 'w') for (const slot of receiver.from) program.flow.pass(slotsOf(values), slot);
  const result = lift(scope, uses, all, emit);
  const keeps = method.unit.source.origin === 'javacc' && method.template === undefined;
  const from = keeps ? keptSlots(scope, method, values, result) : slotsOf([result, ...all]);
  const isUndecided =
    node && (method.steers || onlyShows(method)) && values.some((it) => scope.mayBeUnknown(it));
  if (!isUndecided) return { ...result, from };
  const args = [
    result.code,
    method.steers ? program.steeringAt(scope, node, result) : scope.positionOf(node),
    '() => null',
    '"The call was skipped."',
  ];
  return { code: `${program.outside}.orElse(${args.join(', ')})`, type: result.type, from: [] };
}

/** A node gives back what it was given, through `jjtGetValue` and the like. All nodes share one slot for each. */
function keptSlots(
  scope: Scope,
  { name, owner }: Method,
  values: readonly Value[],
  result: Value,
): Value['from'] {
  const property = name.replace(/^jjt(Get|Set|Add)/, '');
  const field = owner.findField(property.toLowerCase());
  const slot = field ? fieldSlot(field) : `node ${property}`;
  for (const value of values) scope.program.flow.pass(value.from, slot);
  return [...result.from, slot];
}
