import type { Method } from './members';
import { functionalMethodOf, functionTypeOf } from './overriding';
import {
  type Bindings,
  commonSupertype,
  erasure,
  isObject,
  isPlain,
  isSubtype,
  isUnknownType,
  keyOfType,
  NULL,
  primitiveOf,
  substitute,
  type Type,
  type TypeVariable,
  viewAs,
  VOID,
  widens,
} from './types';

/** What is known of a lambda or a method reference before it has a type. */
export interface FunctionShape {
  kind: 'function';
  /** Whether it can stand for this method of a functional interface, whose types are those of the receiver. */
  fits(parameterTypes: readonly Type[], resultType: Type): boolean;
  /** Whether it surely gives nothing of this type. That is costly, and so asked only where overloads compete. */
  cannotGive(resultType: Type): boolean;
  /** What it gives, if that does not depend on the interface. */
  resultType(): Type | undefined;
}

export type ArgumentShape = Type | FunctionShape;

export interface Overload {
  method: Method;
  /** Whether the last arguments are gathered into an array. */
  isSpread: boolean;
  /** Others that might be meant, if only the classes that we cannot see could tell. */
  rivals: Method[];
  /** Whether it is not even known to fit. */
  isGuess: boolean;
}

/** Type arguments count only where both are classes, and neither could stand for the other. */
function argumentsFit(argument: Type, parameter: Type): boolean {
  if (parameter.kind === 'variable')
    return parameter.bounds().every((it) => isSubtype(argument, it) || isOpen(argument));
  if (parameter.kind !== 'class' || parameter.args.length === 0) return true;
  const given = viewAs(argument, parameter.class)?.args ?? [];
  return parameter.args.every((wanted, i) => {
    const it = given[i] as Type | undefined;
    if (it?.kind !== 'class' || wanted.kind !== 'class' || isOpen(it) || isOpen(wanted)) return true;
    return it.class.isInterface || wanted.class.isInterface || isSubtype(it, wanted) || isSubtype(wanted, it);
  });
}

function isOpen(type: Type): boolean {
  const erased = erasure(type);
  return erased.kind === 'unknown' || (erased.kind === 'class' && erased.class.isOpen);
}

/** Of two functional interfaces, a value is better than none, and one that needs no boxing better than one that does. */
function suitsAsWell(shape: FunctionShape, a: Type, b: Type): boolean {
  const [first, second] = [a, b].map((it) => functionTypeOf(it)?.resultType);
  if (!first || !second || isSubtype(a, b) || second === VOID) return true;
  if (first === VOID || isSubtype(b, a)) return false;
  if ((first.kind === 'primitive') === (second.kind === 'primitive')) return isSubtype(first, second);
  return (first.kind === 'primitive') === (shape.resultType()?.kind === 'primitive');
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
    const type = functionTypeOf(wanted);
    if (type) return argument.fits(type.parameterTypes, type.resultType);
    return wanted.kind === 'unknown' || method.typeVariables.some((it) => it === parameter);
  }
  if (isSubtype(argument, wanted)) return argumentsFit(argument, parameter);
  const given = erasure(argument);
  const isExtensible =
    wanted.kind === 'unknown' ||
    (wanted.kind === 'class' && !wanted.class.declaration.modifiers.keywords.includes('final'));
  if (hopes && (given.kind === 'unknown' ? given.name === '' || isExtensible : isExtensible && isOpen(given)))
    return true;
  // A class of the JDK may have a supertype that ours lacks.
  if (hopes && wanted.kind === 'unknown' && given.kind === 'class' && given.class.isLibrary) return true;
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
  const typeAt = (method: Method, isSpread: boolean, i: number): Type => {
    const type = parameterTypeAt({ method, isSpread }, i);
    return isPlain(type) ? type : substitute(type, bindingsFor(method));
  };
  const fitting = (round: number, hopes: boolean): Method[] =>
    methods.filter((method) => {
      const count = method.parameters.length;
      if (round === 2 ? !method.isVarargs || args.length < count - 1 : args.length !== count) return false;
      return args.every((it, i) => fits(it, typeAt(method, round === 2, i), method, round > 0, hopes));
    });
  if (methods.length === 1 && fitting(0, false).length === 1)
    return { method: methods[0], isSpread: false, rivals: [], isGuess: false };
  const isDoubtful =
    methods.length > 1 &&
    [...args, ...methods.flatMap((it) => it.parameterTypes)].some(
      (it) => it.kind !== 'function' && isUnknownType(it),
    );
  for (const hopes of [false, true]) {
    for (const round of [0, 1, 2]) {
      const isSpread = round === 2;
      const all = fitting(round, hopes);
      if (all.length === 0) continue;
      const takesResults = (method: Method): boolean =>
        args.every(
          (it, i) =>
            it.kind !== 'function' ||
            !it.cannotGive(functionTypeOf(typeAt(method, isSpread, i))?.resultType ?? VOID),
        );
      const found = all.length > 1 && all.some(takesResults) ? all.filter(takesResults) : all;
      const isAsSpecific = (a: Method, b: Method): boolean =>
        Array.from({ length: Math.max(args.length, a.parameters.length, b.parameters.length) }).every(
          (_, i) => {
            const [shape, first, second] = [args.at(i), typeAt(a, isSpread, i), typeAt(b, isSpread, i)];
            return shape?.kind === 'function' ? suitsAsWell(shape, first, second) : isSubtype(first, second);
          },
        );
      const method = found.find((a) => found.every((b) => a === b || isAsSpecific(a, b))) ?? found[0];
      const isExact = args.every(
        (it, i) => it.kind !== 'function' && keyOfType(it) === keyOfType(typeAt(method, isSpread, i)),
      );
      const possible = hopes ? found : isDoubtful && !isExact ? fitting(round, true) : [];
      const rivals = possible.filter((it) => it !== method && (hopes || !isAsSpecific(method, it)));
      return { method, isSpread, rivals, isGuess: hopes && rivals.length > 0 };
    }
  }
  return undefined;
}

/** Works out the type variables of one call from the types that meet them. */
export class Inference {
  private readonly fixed = new Set<Type>();

  constructor(
    private readonly variables: readonly TypeVariable[],
    readonly bindings: Bindings,
    private readonly method: Method,
  ) {}

  infers(type: Type): type is TypeVariable {
    return type.kind === 'variable' && this.variables.includes(type);
  }

  isOpen(type: Type): boolean {
    return this.infers(type) && !this.bindings.has(type);
  }

  /** The variables in the type of a lambda's parameter keep what they are now. */
  fix(type: Type): void {
    if (type.kind === 'class') type.args.forEach((it) => this.fix(it));
    else if (type.kind === 'array') this.fix(type.element);
    else if (!this.isOpen(type)) this.fixed.add(type);
  }

  /** `actual` is passed where `declared` is wanted. */
  learn(declared: Type, actual: Type): void {
    const { table } = this.method.unit;
    if (declared.kind === 'variable') {
      if (!this.infers(declared) || this.fixed.has(declared) || actual.kind === 'null') return;
      const known = this.bindings.get(declared);
      const boxed = table.boxed(actual);
      this.bindings.set(declared, known ? commonSupertype(boxed, known, table.object) : boxed);
      // In `<E, C extends List<E>>`, C settles E.
      for (const bound of known ? [] : declared.bounds()) {
        if (bound.kind === 'class' ? bound.args.some((it) => this.isOpen(it)) : this.infers(bound))
          this.learn(bound, boxed);
      }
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

  /** As `learn`, from a type that rests on guesses itself. That settles only what is still open. */
  learnIfOpen(declared: Type, actual: Type): void {
    const settled = this.variables.filter((it) => !this.isOpen(it) && !this.fixed.has(it));
    for (const it of settled) this.fixed.add(it);
    if (!isObject(actual)) this.learn(declared, actual);
    for (const it of settled) this.fixed.delete(it);
  }

  /** What to expect of an argument. The type of null stands for what is still open, since nothing is learnt from that. */
  hint(declared: Type): Type | undefined {
    if (this.isOpen(declared)) {
      const [bound] = (declared as TypeVariable).bounds();
      return bound.kind === 'class' && bound.args.length > 0 ? this.hint(bound) : undefined;
    }
    return substitute(
      declared,
      new Map([...this.variables.map((it) => [it, NULL] as const), ...this.bindings]),
    );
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
