import type { Method } from '../model/members';
import {
  type ArgumentShape,
  chooseOverload,
  Inference,
  type Overload,
  parameterTypeAt,
} from '../model/overloads';
import { resolveType } from '../model/type-scope';
import {
  type Bindings,
  bindingsOf,
  erasure,
  isObject,
  isPlain,
  isSubtype,
  nameOfType,
  NULL,
  substitute,
  type Type,
  type TypeVariable,
  viewAs,
} from '../model/types';
import type { Expression, TypeSyntax } from '../syntax/ast';
import type { Expr } from '../tree/tree';
import { convert } from './conversions';
import { shapeOf } from './function-shapes';
import type { FunctionSyntax, Scope } from './scope';

/**
 * A lambda or a method reference has no value until the method is chosen, since it takes its type from there. A value
 * that `isUnsettled` is resolved again then.
 */
export type Argument = { value: Expr; syntax?: Expression } | { value?: undefined; syntax: FunctionSyntax };

export function resolveArguments(scope: Scope, nodes: readonly Expression[]): Argument[] {
  return nodes.map((syntax) => {
    if (syntax.kind === 'lambda' || syntax.kind === 'reference') return { syntax };
    const value = scope.resolve(syntax);
    return value.isUnsettled ? { value, syntax } : { value };
  });
}

export function valuesOf(args: readonly Argument[]): Expr[] {
  return args.flatMap((it) => it.value ?? []);
}

export function describeArguments(args: readonly Argument[]): string {
  return args.map(({ value }) => (value ? nameOfType(value.type) || '?' : 'lambda')).join(', ');
}

export interface CallSite {
  /** The type of the receiver, or of the object to be made. */
  receiverType?: Type;
  typeArgs?: readonly TypeSyntax[];
  expected?: Type;
  /** For `new C<>(...)`: the variables of the class are to be inferred too, and this is the result. */
  diamond?: { variables: readonly TypeVariable[]; type: Type };
}

export interface BoundCall {
  overload: Overload;
  method: Method;
  /** One for each parameter, converted to its type. */
  args: Expr[];
  resultType: Type;
  isUnsettled: boolean;
}

/** The type arguments that need no inference. */
function bindingsAt(scope: Scope, { receiverType, diamond, typeArgs }: CallSite, method: Method): Bindings {
  const view = receiverType && !diamond && !method.isStatic ? viewAs(receiverType, method.owner) : undefined;
  const bindings = view ? bindingsOf(view) : new Map<TypeVariable, Type>();
  typeArgs?.forEach(
    (it, i) => method.typeVariables[i] && bindings.set(method.typeVariables[i], resolveType(it, scope)),
  );
  return bindings;
}

export function chooseFor(
  scope: Scope,
  methods: readonly Method[],
  args: readonly Argument[],
  site: CallSite,
): Overload | undefined {
  const shapes = args.map(({ value, syntax }): ArgumentShape => {
    if (!value) return shapeOf(scope, syntax);
    // A call whose whole result type is open fits any reference, as null does.
    return value.isUnsettled && isObject(value.type) && value.kind !== 'switchValue' ? NULL : value.type;
  });
  const choose = (some: readonly Method[]): Overload | undefined =>
    some.length > 0 ? chooseOverload(some, shapes, (method) => bindingsAt(scope, site, method)) : undefined;
  // Access is javac's to check, but it decides between overloads.
  const isAccessible = ({ isPrivate, isOfPackage, owner }: Method): boolean =>
    isPrivate
      ? owner.topLevel === scope.frame.owner.topLevel
      : !isOfPackage || owner.sharesPackageWith(scope.frame.owner);
  const visible = methods.filter((it) => scope.sees(it));
  const accessible = visible.filter(isAccessible);
  return choose(accessible) ?? (accessible.length < visible.length ? choose(visible) : undefined);
}

export function bindCall(
  scope: Scope,
  methods: readonly Method[],
  args: readonly Argument[],
  site: CallSite,
): BoundCall | undefined {
  const overload = chooseFor(scope, methods, args, site);
  if (!overload) return undefined;
  const { method, isSpread } = overload;
  const { typeArgs, diamond, expected } = site;
  const { parameterTypes, resultType } = method;
  // Most calls have nothing to infer.
  if (
    !isSpread &&
    !diamond &&
    isPlain(resultType) &&
    parameterTypes.every(isPlain) &&
    args.every((it) => !it.syntax)
  ) {
    const values = valuesOf(args).map((it, i) => convert(scope, it, parameterTypes[i], parameterTypes[i]));
    return { overload, method, args: values, resultType, isUnsettled: false };
  }
  const variables = [...method.typeVariables, ...(diamond?.variables ?? [])];
  const sure = bindingsAt(scope, site, method);
  const inference = new Inference(typeArgs ? [] : variables, new Map(sure), method);
  const declaredResult = diamond?.type ?? method.resultType;
  // The type arguments of the result must be the expected ones, but a result that is a variable may be narrower.
  const goal = expected?.kind === 'primitive' ? undefined : expected;
  if (goal && declaredResult.kind === 'class' && diamond) inference.learnFromResult(declaredResult, goal);
  args.forEach(
    ({ value, syntax }, i) => value && !syntax && inference.learn(parameterTypeAt(overload, i), value.type),
  );
  if (goal) inference.learnFromResult(declaredResult, goal);

  const certain = (type: Type): Type => substitute(type, sure);
  const settled = args.map(({ value, syntax }, i) => {
    if (!value || !syntax) return value;
    const declared = parameterTypeAt(overload, i);
    const isChoice = syntax.kind === 'conditional' || syntax.kind === 'switchValue';
    const again = scope.resolve(
      syntax,
      inference.hint(declared) ?? (isChoice ? scope.table.object : undefined),
    );
    if (!again.isUnsettled) inference.learn(declared, again.type);
    return again;
  });
  const open = variables.filter((it) => inference.isOpen(it));
  settled.forEach((it, i) => it?.isUnsettled && inference.learnIfOpen(parameterTypeAt(overload, i), it.type));
  const guessed = open.filter((it) => !inference.isOpen(it));
  // Functions come last, since the other arguments tell the types of their parameters.
  const given = args.map(({ value, syntax }, i) =>
    value
      ? (settled[i] as Expr)
      : scope.resolver.function(scope, syntax, parameterTypeAt(overload, i), { inference, certain }),
  );
  const doubtful = [...guessed, ...open.filter((it) => inference.isOpen(it))];
  if (expected) inference.learnFromResult(declaredResult, expected);
  const values = given.map((it, i) => {
    const declared = parameterTypeAt(overload, i);
    const inferred = inference.apply(declared);
    // Where the result is expected to have certain type arguments, javac may infer wider ones than these.
    const mayBeWider =
      goal !== undefined &&
      declaredResult.kind === 'class' &&
      variables.some((one) => mentions(declared, one));
    return convert(
      scope,
      it,
      inferred,
      mayBeWider || !isSubtype(it.type, inferred) ? certain(declared) : inferred,
    );
  });
  if (isSpread) {
    const elements = values.splice(method.parameters.length - 1);
    values.push({ kind: 'array', elements, type: inference.apply(method.parameterTypes[values.length]) });
  }
  // A raw argument makes the call unchecked, and then nothing is inferred for the result.
  const isGeneric = method.typeVariables.length > 0 && !method.isConstructor && !scope.unit.isLibrary;
  if (isGeneric && given.some((it, i) => isRawFor(parameterTypeAt(overload, i), it.type)))
    return { overload, method, args: values, resultType: erasure(declaredResult), isUnsettled: false };
  const isUnsettled = doubtful.some((it) => mentions(declaredResult, it));
  return { overload, method, args: values, resultType: inference.apply(declaredResult), isUnsettled };
}

function isRawFor(parameter: Type, argument: Type): boolean {
  if (parameter.kind !== 'class' || argument.kind !== 'class' || parameter.args.every(isObject)) return false;
  return viewAs(argument, parameter.class)?.args.length === 0;
}

function mentions(type: Type, variable: TypeVariable): boolean {
  if (type.kind === 'class') return type.args.some((it) => mentions(it, variable));
  return type.kind === 'array' ? mentions(type.element, variable) : type === variable;
}
