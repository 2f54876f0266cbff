import { derive, type Fields, isUnknown, primitive, Unknown } from './unknown';

/** A guess is reversed once it has been made this often with no token consumed, so that no loop rests on it for ever. */
const PATIENCE = 1000;

/**
 * Keeps a field that no class declares apart from what JavaScript and the runtime have under its name: `__proto__`, the
 * runtime's own members, and the offsets of tokens and nodes, which a Java project may have fields for.
 */
function keyIn(holder: unknown, name: string): string {
  const isOffset = /^(begin|end)Offset$/.test(name) && !Object.hasOwn(holder ?? {}, name);
  return isOffset || name in Object.prototype || name.startsWith('jj_') ? `${name}$` : name;
}

/** Stands for all the code that cannot be seen. It holds the variables that no known class declares. */
export class Outside {
  readonly root: Unknown = new Unknown(this, '');
  private readonly repeats = new Map<number, { position: unknown; count: number }>();
  private readonly host: {
    assume(offset: number, message: string, cause: string): void;
    skip(position: number, cause: string): void;
  };
  /** Changes whenever the parser makes progress. */
  private readonly position: () => unknown;
  /** The place in the grammar for an assumption that has none of its own. */
  readonly fallbackOffset: number;

  constructor(host: Outside['host'], position: () => unknown, fallbackOffset: number) {
    this.host = host;
    this.position = position;
    this.fallbackOffset = fallbackOffset;
  }

  /** The result of a call. `missing` is empty if the receiver says best what is missing. The arguments have been run. */
  call(missing: string, receiver?: unknown): Unknown {
    if (isUnknown(receiver) && (missing === '' || !receiver.isOpaque)) return derive(receiver);
    if (missing) this.host.skip(this.fallbackOffset, missing);
    return new Unknown(this, missing || 'a method of an unknown class');
  }

  create(className: string, ...args: unknown[]): Unknown {
    this.host.skip(this.fallbackOffset, className);
    const message = args.find((it) => typeof it === 'string' || (isUnknown(it) && it.text !== undefined));
    const isError = /(Exception|Error)$/.test(className) && message !== undefined;
    return new Unknown(this, className, true, isError ? (message as string | Unknown).toString() : undefined);
  }

  /** A field that has been written reads back. */
  get(holder: unknown, name: string, missing: string): unknown {
    if (!isUnknown(holder)) {
      const value = (holder as Fields | null)?.[keyIn(holder, name)];
      if (value !== undefined && typeof value !== 'function') return value;
      // A field of a token that no action has written most likely still has its default.
      const isToken = (holder as Fields | null)?.jj_edits !== undefined;
      return Object.assign(new Unknown(this, missing), { likely: isToken ? null : undefined });
    }
    const fields = (holder.jj_fields ??= new Map<string, unknown>());
    if (!fields.has(name)) fields.set(name, new Unknown(this, missing));
    return fields.get(name);
  }

  set(holder: unknown, name: string, value: unknown): unknown {
    if (isUnknown(holder)) {
      (holder.jj_fields ??= new Map<string, unknown>()).set(name, value);
    } else if (typeof holder === 'object' && holder !== null) {
      const key = keyIn(holder, name);
      const type = typeof (holder as Fields)[key];
      if (type === 'undefined' || type === 'object') (holder as Fields)[key] = value;
      else if (!isUnknown(value) && type !== 'function')
        (holder as Fields)[key] = type === 'string' ? value : primitive(value, type);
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
    if (cause.isOpaque && cause.missing === className) return true;
    this.assume(
      cause,
      offset,
      'Whether this clause catches',
      `It was taken ${cause.isOpaque ? 'not ' : ''}to.`,
    );
    return !cause.isOpaque;
  }

  assume(cause: Unknown, offset: number, subject: string, course: string): void {
    this.host.assume(
      offset,
      `${subject} depends on ${cause.missing}, which is not available. ${course}`,
      cause.missing,
    );
  }

  /** For a condition that steers the parse. */
  decide(condition: unknown, offset: number, guess: boolean): unknown {
    if (!isUnknown(condition)) return condition;
    const position = this.position();
    const last = this.repeats.get(offset);
    const count = last && last.position === position ? last.count + 1 : 1;
    this.repeats.set(offset, { position, count });
    const preferred = typeof condition.likely === 'boolean' ? condition.likely : guess;
    const answer = count % PATIENCE === 0 ? !preferred : preferred;
    this.assume(condition, offset, 'This condition', `It was taken to be ${answer}.`);
    return answer;
  }

  /** For the condition of a LOOKAHEAD. */
  predict(condition: unknown, offset: number, guess: () => boolean): unknown {
    if (!isUnknown(condition)) return condition;
    if (condition.likely === false) {
      this.assume(condition, offset, 'This predicate', 'It was taken to be false.');
      return false;
    }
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
