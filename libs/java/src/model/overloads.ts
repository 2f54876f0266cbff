import type { Method } from './members';
import { functionalMethodOf } from './overriding';
import {
  type Bindings,
  commonSupertype,
  erasure,
  isObject,
  isSubtype,
  primitiveOf,
  substitute,
  type Type,
  type TypeVariable,
  viewAs,
  widens,
} from './types';

/** An argument's type. A lambda or method reference has none yet, but only the numbers of parameters that it may take. */
export type ArgumentShape = Type | { kind: 'function'; arities?: readonly number[] };

export interface Overload {
  method: Method;
  /** Whether the last arguments are gathered into an array. */
  isSpread: boolean;
  /** Whether others fit too, and only classes that we cannot see could tell. */
  isGuess: boolean;
}

function fits(
  argument: ArgumentShape,
  parameter: Type,
  method: Method,
  boxes: boolean,
  hopes: boolean,
): boolean {
  const wanted = erasure(parameter);
  if (argument.kind === 'function') {
    const arity = functionalMethodOf(wanted)?.parameters.length;
    return arity === undefined ? wanted.kind === 'unknown' : (argument.arities?.includes(arity) ?? true);
  }
  if (isSubtype(argument, wanted)) return true;
  const given = erasure(argument);
  if (hopes && (given.kind === 'unknown' || (wanted.kind === 'unknown' && given.kind !== 'primitive')))
    return true;
  if (hopes && given.kind === 'class' && given.class.isOpen && wanted.kind === 'class') return true;
  if (hopes && given.kind === 'array' && wanted.kind === 'array')
    return fits(given.element, wanted.element, method, false, true);
  if (!boxes) return false;
  if (given.kind === 'primitive')
    return wanted.kind !== 'primitive' && isSubtype(method.unit.table.boxed(given), wanted);
  const unboxed = primitiveOf(given);
  return unboxed !== undefined && wanted.kind === 'primitive' && widens(unboxed, wanted);
}

export function parameterTypeAt(
  { method, isSpread }: Pick<Overload, 'method' | 'isSpread'>,
  index: number,
): Type {
  const types = method.parameterTypes;
  const last = types[types.length - 1];
  return isSpread && index >= types.length - 1 && last.kind === 'array' ? last.element : types[index];
}

/**
 * Java's three rounds: without boxing, with it, and with variable arity. If they find nothing, they are repeated in the
 * hope that the classes which we cannot see fit. `bindings` are those of the receiver, for each method.
 */
export function chooseOverload(
  methods: readonly Method[],
  args: readonly ArgumentShape[],
  bindingsFor: (method: Method) => Bindings,
): Overload | undefined {
  for (const hopes of [false, true]) {
    for (const round of [0, 1, 2]) {
      const isSpread = round === 2;
      const typeAt = (method: Method, i: number): Type =>
        substitute(parameterTypeAt({ method, isSpread }, i), bindingsFor(method));
      const fitting = methods.filter((method) => {
        const count = method.parameters.length;
        if (isSpread ? !method.isVarargs || args.length < count - 1 : args.length !== count) return false;
        return args.every((argument, i) => fits(argument, typeAt(method, i), method, round > 0, hopes));
      });
      if (fitting.length === 0) continue;
      const isAsSpecific = (a: Method, b: Method): boolean =>
        args.every((argument, i) => argument.kind === 'function' || isSubtype(typeAt(a, i), typeAt(b, i)));
      const method = fitting.find((a) => fitting.every((b) => isAsSpecific(a, b))) ?? fitting[0];
      return { method, isSpread, isGuess: hopes && fitting.length > 1 };
    }
  }
  return undefined;
}

/** Works out the type variables of one call from the types that meet them. */
export class Inference {
  constructor(
    private readonly variables: readonly TypeVariable[],
    readonly bindings: Bindings,
    private readonly method: Method,
  ) {}

  isOpen(type: Type): boolean {
    return type.kind === 'variable' && this.variables.includes(type) && !this.bindings.has(type);
  }

  /** `actual` is passed where `declared` is wanted. */
  learn(declared: Type, actual: Type): void {
    const { table } = this.method.unit;
    if (declared.kind === 'variable') {
      if (!this.variables.includes(declared) || actual.kind === 'null') return;
      const known = this.bindings.get(declared);
      const boxed = table.boxed(actual);
      this.bindings.set(declared, known ? commonSupertype(boxed, known, table.object) : boxed);
    } else if (declared.kind === 'array') {
      if (actual.kind === 'array' || actual.kind === 'unknown')
        this.learn(declared.element, actual.kind === 'array' ? actual.element : actual);
    } else if (declared.kind === 'class') {
      const args =
        actual.kind === 'unknown'
          ? declared.args.map(() => ({ ...actual, name: '' }))
          : viewAs(actual, declared.class)?.args;
      // A consumer of `? super T`, such as a Comparator, must not widen what the other arguments have settled.
      const isConsumer = functionalMethodOf(declared) !== undefined;
      declared.args.forEach(
        (it, i) =>
          args?.[i] && (!isConsumer || it.kind !== 'variable' || this.isOpen(it)) && this.learn(it, args[i]),
      );
    }
  }

  /** The result, of type `declared`, goes where `expected` is wanted. That settles only what is still open. */
  learnFromResult(declared: Type, expected: Type): void {
    if (declared.kind === 'variable') {
      if (this.isOpen(declared) && !isObject(expected)) this.learn(declared, expected);
    } else if (expected.kind === 'class') {
      viewAs(declared, expected.class)?.args.forEach((it, i) => {
        if (expected.args[i] && this.isOpen(it)) this.learn(it, expected.args[i]);
        else if (expected.args[i]) this.learnFromResult(it, expected.args[i]);
      });
    }
  }

  /** Variables that are still open become their bounds. */
  apply(type: Type): Type {
    if (this.variables.length === 0) return substitute(type, this.bindings);
    const bounds = this.variables.map((it): [TypeVariable, Type] => {
      const bound = erasure(it);
      return [it, bound.kind === 'class' ? bound.class.rawType : bound];
    });
    return substitute(type, new Map([...bounds, ...this.bindings]));
  }
}
