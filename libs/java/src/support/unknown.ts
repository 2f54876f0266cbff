// Values that come from classes which the translator cannot see.

export type Fields = Record<string, unknown>;

export class Unknown {
  /** The class or member that it came from. */
  readonly missing: string;
  /** It was made by `new`, and so is an object of exactly the class `missing`. */
  isOpaque = false;
  /** What is known of its text. */
  text: string | undefined;
  /** For an opaque one: the first text that its constructor got, in case it is thrown. */
  detail: unknown;
  /** What it probably is, where there is a reason to think so. A guess follows this. */
  likely: unknown;
  jj_fields: Map<string, unknown> | undefined;

  constructor(missing: string, text?: string) {
    this.missing = missing;
    this.text = text;
  }

  toString(): string {
    return this.text ?? `<unknown ${this.missing}>`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** It is no number, whoever asks. */
  valueOf(): unknown {
    return known(this);
  }

  /** What Java's `toString` gives. */
  asText(): Unknown {
    return new Unknown(this.missing, this.toString());
  }

  jjtSetParent(): void {
    // JJTree calls this on whatever an action has put on its stack.
  }
}

/** Thrown by code that cannot go on without a value. No Java class covers it, so no `catch` takes it. */
class UnknownNeeded extends Error {
  readonly jj_unknown: Unknown;

  constructor(unknown: Unknown, subject: string) {
    super(`${subject} depends on ${unknown.missing}, which is not available`);
    this.jj_unknown = derive(unknown);
  }
}

export function isUnknown(value: unknown): value is Unknown {
  return value instanceof Unknown;
}

export function known<Value>(value: Value, subject = 'A value'): Value {
  if (isUnknown(value)) throw new UnknownNeeded(value, subject);
  return value;
}

/** For a comparison, in which an opaque object can take part. */
export function identified<Value>(value: Value): Value {
  return isUnknown(value) && (value.isOpaque || value.text !== undefined) ? value : known(value);
}

/** A value that is worked out from the first unknown one of these. Each is a new object, and equal only to itself. */
export function derive(...values: unknown[]): Unknown {
  return new Unknown(values.find(isUnknown)?.missing ?? 'a value of an unknown class');
}

/** Calls into the JDK. If that gives up for lack of a value, the result is what `otherwise` makes of that one. */
export function attempt(call: () => unknown, otherwise: (unknown: Unknown) => unknown = (it) => it): unknown {
  try {
    return call();
  } catch (thrown) {
    if (thrown instanceof UnknownNeeded) return otherwise(thrown.jj_unknown);
    throw thrown;
  }
}

/**
 * Makes the contents of an array, or the state of an object of the JDK, unknown. Whatever reads that state from now on
 * gives up. Unless it `isOwnPosition` alone, the same goes for what the object wraps or is a view of.
 */
export function taint(value: unknown, cause: Unknown, isOwnPosition = false): void {
  const all = new Set([value]);
  for (const object of all) {
    if (Array.isArray(object)) object.forEach((_, i) => (object[i] = derive(cause)));
    const type = (object as { jj_changeable?: new () => object } | null | undefined)?.jj_changeable;
    // The field may be unknown already, and so must not be read.
    const isOutput = type && Object.getOwnPropertyDescriptor(object, 'jj_isOutput')?.value === true;
    for (const name of type && !isOutput ? Object.keys(new type()) : []) {
      if (!isOwnPosition) all.add(Object.getOwnPropertyDescriptor(object, name)?.value);
      Object.defineProperty(object, name, {
        get: () => known(cause),
        set: () => undefined,
        configurable: true,
      });
    }
  }
}

/** Makes a field unknown, if there is an object that has it. */
export function forget(holder: unknown, name: string, cause: Unknown): void {
  if (holder && !isUnknown(holder)) (holder as Fields)[name] = derive(cause);
}

/** An unknown value that is probably what `compute` gives. */
function probably(source: Unknown, compute: () => unknown): Unknown {
  const result = derive(source);
  try {
    const likely = compute();
    result.likely = isUnknown(likely) ? likely.likely : likely;
  } catch {
    // A likely value that the operation cannot take says nothing about the result.
  }
  return result;
}

/** An operator on primitives that may be unknown. */
export function apply(operation: (a: unknown, b: unknown) => unknown, a: unknown, b?: unknown): unknown {
  const unknown = isUnknown(a) ? a : isUnknown(b) ? b : undefined;
  if (!unknown) return operation(a, b);
  if ([a, b].some((it) => isUnknown(it) && it.likely === undefined)) return derive(unknown);
  return probably(unknown, () => operation(isUnknown(a) ? a.likely : a, isUnknown(b) ? b.likely : b));
}

/** A text with unknown parts is unknown, but keeps what can be shown of it. */
export function join(...parts: unknown[]): string | Unknown {
  let text = '';
  for (const part of parts) text += String(part);
  const cause = parts.find(isUnknown);
  return cause ? new Unknown(cause.missing, text) : text;
}

/** `a && b` if `settling` is false, and `a || b` if it is true, for a `b` that changes nothing. */
export function logical(settling: boolean, left: unknown, right: () => unknown): unknown {
  if (!isUnknown(left)) return left === settling ? settling : right();
  try {
    const other = right();
    if (other === settling) return settling;
    return left.likely === !settling ? probably(left, () => other) : left;
  } catch {
    // The left side may be there to prevent just this.
    return left;
  }
}

export function same(left: unknown, right: unknown): unknown {
  const doubt = [left, right].find((it) => isUnknown(it) && !it.isOpaque) as Unknown | undefined;
  if (!doubt || left === right) return left === right;
  return doubt.text !== undefined && (left === null || right === null) ? false : derive(doubt);
}

/** A value whose static type is unknown, as the primitive of which `zero` is one. */
export function primitive(value: unknown, zero: bigint | number | boolean): unknown {
  if (isUnknown(value))
    return value.likely === undefined ? derive(value) : probably(value, () => value.likely ?? zero);
  const raw = typeof value === 'object' ? (value as Fields | null)?.value : value;
  const isNumber = typeof raw === 'number' || typeof raw === 'bigint';
  if (typeof zero === 'boolean' ? typeof raw !== 'boolean' : !isNumber) return derive();
  return typeof zero === 'bigint'
    ? Number.isInteger(Number(raw))
      ? BigInt(raw as number)
      : derive()
    : typeof zero === 'number'
      ? Number(raw)
      : raw;
}
