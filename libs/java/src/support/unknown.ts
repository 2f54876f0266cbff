// Values that come from classes which the translator cannot see.

export type Fields = Record<string, unknown>;

/** Whoever is told of assumptions. */
interface Witness {
  readonly fallbackOffset: number;
  assume(cause: Unknown, offset: number, subject: string, course: string): void;
}

export class Unknown {
  readonly jj_outside: Witness;
  readonly missing: string;
  readonly isOpaque: boolean;
  readonly text: string | undefined;
  jj_fields: Map<string, unknown> | undefined;
  /** What it probably is, where there is a reason to think so. A guess follows this. */
  likely: unknown;

  /**
   * `missing` is the class or member that it came from. It is *opaque* if it was made by `new`: then it is an object of
   * exactly the class `missing`, and so not null. `text` is what is known of its text.
   */
  constructor(outside: Witness, missing: string, isOpaque = false, text?: string) {
    this.jj_outside = outside;
    this.missing = missing;
    this.isOpaque = isOpaque;
    this.text = text;
  }

  toString(): string {
    return this.text ?? `<unknown ${this.missing}>`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** Reached only where the translator's checks have lost track of the value. */
  valueOf(): number {
    this.jj_outside.assume(
      this,
      this.jj_outside.fallbackOffset,
      'A value that is used as a number',
      'It was taken to be 0.',
    );
    return 0;
  }

  jjtSetParent(): void {
    // JJTree calls this on whatever an action has put on its stack.
  }
}

/** What is unknown about an object of a known class: all of its contents, or some of its elements. */
const spoiled = new WeakMap<object, Unknown>();
const holding = new WeakMap<object, Unknown>();

export function isUnknown(value: unknown): value is Unknown {
  return value instanceof Unknown;
}

function unknownIn(value: unknown): Unknown | undefined {
  return isUnknown(value) ? value : spoiled.get(value as object);
}

/** An opaque object is a certain one, but nothing that is worked out from it is. */
export function derive(source: Unknown): Unknown {
  const isBare = !source.isOpaque && source.text === undefined && source.likely === undefined;
  return isBare ? source : new Unknown(source.jj_outside, source.missing);
}

/** An unknown value that is probably what `compute` gives. */
function probably(source: Unknown, compute: () => unknown): Unknown {
  const result = new Unknown(source.jj_outside, source.missing);
  try {
    const likely = compute();
    result.likely = isUnknown(likely) ? likely.likely : likely;
  } catch {
    // A likely value that the operation cannot take says nothing about the result.
  }
  return result;
}

/** The value itself, unless it or its contents are unknown. */
export function whole(value: unknown): unknown {
  const unknown = unknownIn(value);
  return unknown ? derive(unknown) : value;
}

export function spoil(value: unknown, cause: Unknown): void {
  if (typeof value === 'object' && value !== null && !isUnknown(value)) spoiled.set(value, derive(cause));
}

/**
 * Calls `operation`, unless a value that it needs is unknown. Each value has a letter in `uses`:
 *   v  it is needed                 q  it is searched, so its elements are needed too
 *   w  it is needed, and changed    e  it is stored in the first value, as an element or key
 *   k  only its identity is needed  -  it is only passed on
 */
export function apply(
  uses: string,
  operation: (...values: unknown[]) => unknown,
  ...values: unknown[]
): unknown {
  for (let i = 0; i < values.length; i++) {
    const [use, value] = [uses[i], values[i]];
    const unknown = use === 'q' ? (unknownIn(value) ?? holding.get(value as object)) : unknownIn(value);
    if (!unknown || use === '-' || ((use === 'k' || use === 'e') && unknown.isOpaque)) continue;
    if (use === 'e') {
      if (values[0] !== null) holding.set(values[0] as object, unknown);
      continue;
    }
    if (uses[0] === 'w') spoil(values[0], unknown);
    const isLikely =
      unknown.likely !== undefined &&
      /^v+$/.test(uses) &&
      values.every(
        (it) =>
          typeof (isUnknown(it) ? it.likely : it) !== 'object' && (!isUnknown(it) || it.likely !== undefined),
      );
    return isLikely
      ? probably(unknown, () => operation(...values.map((it) => (isUnknown(it) ? it.likely : it))))
      : derive(unknown);
  }
  return operation(...values);
}

/** `text` makes a string of a known value. */
export function join(text: (value: unknown) => string, ...parts: unknown[]): string | Unknown {
  const joined = parts
    .map((part) => (typeof part === 'string' ? part : (unknownIn(part)?.toString() ?? text(part))))
    .join('');
  const cause = parts.map(unknownIn).find(Boolean);
  return cause ? new Unknown(cause.jj_outside, cause.missing, false, joined) : joined;
}

/** For a message, where a description will do. */
export function shown(value: unknown): unknown {
  return unknownIn(value)?.toString() ?? value;
}

/** `a && b` if `settling` is false, and `a || b` if it is true. */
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
  if (!doubt) return left === right;
  if (doubt.text !== undefined && (left === null || right === null)) return false;
  // Two readings of one constant are equal. Anything else may have changed between them.
  return left === right && /(^|\.)[A-Z][A-Z\d_]*$/.test(doubt.missing) ? true : derive(doubt);
}

/** A value whose static type is unknown, as a primitive: `bigint`, `number` or `boolean`. */
export function primitive(value: unknown, type: string): unknown {
  if (isUnknown(value)) {
    const zero = type === 'bigint' ? 0n : type === 'number' ? 0 : false;
    return value.likely === undefined ? derive(value) : probably(value, () => value.likely ?? zero);
  }
  const raw = typeof value === 'object' ? (value as Fields).value : value;
  return type === 'bigint' ? BigInt(raw as number) : type === 'number' ? Number(raw) : raw;
}
