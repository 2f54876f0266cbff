// Values that come from classes which the translator cannot see.

type Fields = Record<string, unknown>;

/** A guess is reversed once it has been made this often with no token consumed, so that no loop rests on it for ever. */
const PATIENCE = 1000;

export class Unknown {
  readonly jj_fields = new Map<string, unknown>();

  /**
   * `missing` is the class or member that it came from. It is *opaque* if it was made by `new`: then it is an object of
   * exactly the class `missing`, and so not null. `text` is what is known of its text.
   */
  constructor(
    readonly jj_outside: Outside,
    readonly missing: string,
    readonly isOpaque = false,
    readonly text?: string,
  ) {}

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
function derive(source: Unknown): Unknown {
  return source.isOpaque || source.text !== undefined
    ? new Unknown(source.jj_outside, source.missing)
    : source;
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
    return derive(unknown);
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
    return right() === settling ? settling : left;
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
  if (isUnknown(value)) return derive(value);
  const raw = typeof value === 'object' ? (value as Fields).value : value;
  return type === 'bigint' ? BigInt(raw as number) : type === 'number' ? Number(raw) : raw;
}

/** Stands for all the code that cannot be seen. It holds the variables that no known class declares. */
export class Outside {
  readonly root: Unknown = new Unknown(this, '');
  private readonly repeats = new Map<number, { position: unknown; count: number }>();

  constructor(
    private readonly host: { assume(offset: number, message: string): void },
    /** Changes whenever the parser makes progress. */
    private readonly position: () => unknown,
    /** The place in the grammar for an assumption that has none of its own. */
    readonly fallbackOffset: number,
  ) {}

  /** The result of a call. `missing` is empty if the receiver says best what is missing. The arguments have been run. */
  call(missing: string, receiver?: unknown): Unknown {
    if (isUnknown(receiver) && (missing === '' || !receiver.isOpaque)) return derive(receiver);
    return new Unknown(this, missing || 'a method of an unknown class');
  }

  create(className: string, ...args: unknown[]): Unknown {
    const message = args.find((it) => typeof it === 'string' || (isUnknown(it) && it.text !== undefined));
    const isError = /(Exception|Error)$/.test(className) && message !== undefined;
    return new Unknown(this, className, true, isError ? (message as string | Unknown).toString() : undefined);
  }

  /** A field that has been written reads back. */
  get(holder: unknown, name: string, missing: string): unknown {
    if (!isUnknown(holder)) {
      const value = (holder as Fields | null)?.[name];
      return value === undefined || typeof value === 'function' ? new Unknown(this, missing) : value;
    }
    if (!holder.jj_fields.has(name)) holder.jj_fields.set(name, new Unknown(this, missing));
    return holder.jj_fields.get(name);
  }

  set(holder: unknown, name: string, value: unknown): unknown {
    if (isUnknown(holder)) {
      holder.jj_fields.set(name, value);
    } else if (typeof holder === 'object' && holder !== null) {
      const type = typeof (holder as Fields)[name];
      if (type === 'undefined' || type === 'object') (holder as Fields)[name] = value;
      else if (!isUnknown(value) && type !== 'function')
        (holder as Fields)[name] = type === 'string' ? value : primitive(value, type);
    }
    return value;
  }

  /** `instanceof`, with a class that is not known. */
  isInstance(value: unknown, className: string): unknown {
    if (isUnknown(value))
      return value.isOpaque && value.missing === className
        ? true
        : new Unknown(this, value.isOpaque ? className : value.missing);
    const types = (value as { jj_types?: Set<unknown> } | null)?.jj_types;
    if (types?.has(className)) return true;
    const mayBe = types
      ? types.has('*')
      : typeof value === 'object' && value !== null && !Array.isArray(value);
    return mayBe && new Unknown(this, className);
  }

  /** Whether a clause for a class that is not known takes an exception. Of two such classes, one may extend the other. */
  catches(thrown: unknown, className: string, offset: number): boolean {
    const { jj_types: types, jj_thrown: cause } = thrown as { jj_types?: Set<unknown>; jj_thrown?: unknown };
    if (!isUnknown(cause)) return types?.has(className) === true;
    if (cause.missing !== className)
      this.assume(cause, offset, 'Whether this clause catches', 'It was taken not to.');
    return cause.missing === className;
  }

  assume(cause: Unknown, offset: number, subject: string, course: string): void {
    this.host.assume(offset, `${subject} depends on ${cause.missing}, which is not available. ${course}`);
  }

  /** For a condition that steers the parse. */
  decide(condition: unknown, offset: number, guess: boolean): unknown {
    if (!isUnknown(condition)) return condition;
    const position = this.position();
    const last = this.repeats.get(offset);
    const count = last && last.position === position ? last.count + 1 : 1;
    this.repeats.set(offset, { position, count });
    const answer = count % PATIENCE === 0 ? !guess : guess;
    this.assume(condition, offset, 'This condition', `It was taken to be ${answer}.`);
    return answer;
  }

  /** For the condition of a LOOKAHEAD. */
  predict(condition: unknown, offset: number, guess: () => boolean): unknown {
    if (!isUnknown(condition)) return condition;
    this.assume(
      condition,
      offset,
      'This predicate',
      'It was taken to hold wherever the input fits what it guards.',
    );
    return guess();
  }

  /** For a value that would change a token or the lexical state. */
  orElse(value: unknown, offset: number, fallback: () => unknown, course: string): unknown {
    if (!isUnknown(value)) return value;
    this.assume(value, offset, 'This value', course);
    return fallback();
  }
}
