import type { Method } from '../model/members';
import {
  type ArgumentShape,
  chooseOverload,
  Inference,
  type Overload,
  parameterTypeAt,
} from '../model/overloads';
import { methodsNamed } from '../model/overriding';
import { resolveType } from '../model/type-scope';
import {
  type Bindings,
  bindingsOf,
  erasure,
  isObject,
  NULL,
  substitute,
  type Type,
  type TypeVariable,
  viewAs,
} from '../model/types';
import type { Expression, ExpressionOf, TypeSyntax } from '../syntax/ast';
import { parameterSlot } from '../unknown/flow';
import { convert } from './conversions';
import { asExpression, receiverOf } from './names';
import type { Scope } from './scope';
import { slotsOf, type Value } from './value';

export type FunctionSyntax = ExpressionOf<'lambda' | 'reference'>;

/** A lambda or a method reference waits until the method is chosen, since it takes its type from there. */
export type Argument = Value | FunctionSyntax;

export function isValue(argument: Argument): argument is Value {
  return 'code' in argument;
}

/** Generic calls, and arguments that hold a lambda. They are translated again once the parameter can settle their types. */
const sources = new WeakMap<Value, Expression>();

function holdsFunction(node: Expression): boolean {
  if (node.kind === 'lambda' || node.kind === 'reference') return true;
  return (node.kind === 'call' || node.kind === 'new') && node.args.some(holdsFunction);
}

export function translateArguments(scope: Scope, nodes: readonly Expression[]): Argument[] {
  return nodes.map((node) => {
    if (node.kind === 'lambda' || node.kind === 'reference') return node;
    const isTrial = holdsFunction(node);
    const value = {
      ...(isTrial ? scope.program.silently(() => scope.translate(node)) : scope.translate(node)),
    };
    if (isTrial || (node.kind === 'call' && value.isUnsettled)) sources.set(value, node);
    return value;
  });
}

/** The numbers of parameters that it can take, if they are known. */
function aritiesOf(scope: Scope, node: FunctionSyntax): number[] | undefined {
  if (node.kind === 'lambda') return [node.parameters.length];
  const { target, name } = node;
  const before =
    target.kind === 'named'
      ? scope.program.silently(() => receiverOf(scope, asExpression(target)))
      : undefined;
  if (!before || 'path' in before) return undefined;
  const type = erasure('class' in before ? before.class.rawType : before.value.type);
  const methods =
    type.kind !== 'class' ? [] : name === 'new' ? type.class.constructors : methodsNamed(type.class, name);
  if (methods.length === 0 || methods.some((it) => it.isVarargs || (it.isConstructor && it.owner.isForeign)))
    return undefined;
  return methods.map(
    (it) => it.parameters.length + Number('class' in before && !it.isStatic && !it.isConstructor),
  );
}

export interface CallSite {
  /** The type of the receiver, or of the object to be made. */
  receiver?: Value;
  typeArgs?: readonly TypeSyntax[];
  expected?: Type;
  /** For `new C<>(...)`: the variables of the class are to be inferred too, and this is the result. */
  diamond?: { variables: readonly TypeVariable[]; type: Type };
}

export interface BoundCall extends Overload {
  /** One for each parameter, converted to its type. */
  values: Value[];
  resultType: Type;
  isUnsettled?: boolean;
}

export function bindCall(
  scope: Scope,
  methods: readonly Method[],
  args: readonly Argument[],
  site: CallSite,
): BoundCall | undefined {
  const bindingsFor = (method: Method): Bindings => {
    const view =
      site.receiver && !site.diamond && !method.isStatic
        ? viewAs(site.receiver.type, method.owner)
        : undefined;
    return view ? bindingsOf(view) : new Map<TypeVariable, Type>();
  };
  const shapes = args.map((it): ArgumentShape => {
    if (!isValue(it)) return { kind: 'function', arities: aritiesOf(scope, it) };
    // A call whose whole result type is open fits any reference, as null does.
    return it.isUnsettled && isObject(it.type) ? NULL : it.type;
  });
  const overload = chooseOverload(methods, shapes, bindingsFor);
  if (!overload) return undefined;
  const { method, isSpread } = overload;
  const variables = [...method.typeVariables, ...(site.diamond?.variables ?? [])];
  const inference = new Inference(site.typeArgs ? [] : variables, bindingsFor(method), method);
  site.typeArgs?.forEach(
    (it, i) => variables[i] && inference.bindings.set(variables[i], resolveType(it, scope)),
  );
  const declaredResult = site.diamond?.type ?? method.resultType;
  if (site.diamond && site.expected) inference.learnFromResult(declaredResult, site.expected);
  args.forEach(
    (it, i) => isValue(it) && !sources.has(it) && inference.learn(parameterTypeAt(overload, i), it.type),
  );
  if (site.expected) inference.learnFromResult(declaredResult, site.expected);

  const inputs = slotsOf([...args.filter(isValue), ...(site.receiver ? [site.receiver] : [])]);
  const certain = (type: Type): Type => substitute(type, bindingsFor(method));
  const given = args.map((argument, i) => {
    const declared = parameterTypeAt(overload, i);
    if (!isValue(argument))
      return scope.translator.function(scope, argument, declared, { inference, inputs, certain });
    const node = sources.get(argument);
    const value = node ? scope.translate(node, inference.apply(declared)) : argument;
    if (node) inference.learn(declared, value.type);
    return value;
  });
  const values = given.map((it, i) => {
    const declared = parameterTypeAt(overload, i);
    return convert(scope, it, inference.apply(declared), certain(declared));
  });
  if (isSpread) {
    const rest = values.splice(method.parameters.length - 1);
    const type = inference.apply(method.parameterTypes[values.length]);
    values.push({ code: `[${rest.map((it) => it.code).join(', ')}]`, type, from: slotsOf(rest) });
  }
  if (method.unit.source.origin !== 'jdk' && method.template === undefined)
    values.forEach((it, i) => scope.pass(it, [parameterSlot(method, i)]));
  return {
    ...overload,
    values,
    resultType: inference.apply(declaredResult),
    isUnsettled: variables.some((it) => inference.isOpen(it)),
  };
}
