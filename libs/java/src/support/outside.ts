import { type JavaObject, type RuntimeType, typeOf } from './types';
import { derive, type Fields, isUnknown, Unknown } from './unknown';

/** A guess is reversed once it has been made this often with no token consumed, so that no loop rests on it for ever. */
const PATIENCE = 1000;

interface Witness {
  assume(position: number, message: string, cause: string): void;
  skip(position: number, cause: string): void;
}

/** What has been written to fields that no class declares, of objects that are known. */
const written = new WeakMap<object, Map<string, unknown>>();

/** Those of them that are properties too. */
const shown = new WeakMap<object, Set<string>>();

/** The fields of a token whose types are known, even where a cast has hidden its class. */
const OF_TOKENS = /^(kind|image|(begin|end)(Line|Column)|next|specialToken)$/;

/** Whether a host may see the field as a property. JavaScript's and the runtime's own are never replaced. */
function isFree(holder: object, name: string): boolean {
  const isOurs = Object.hasOwn(holder, name) && shown.get(holder)?.has(name) === true;
  return !name.startsWith('jj_') && (!(name in holder) || isOurs);
}

function isToken(holder: unknown): boolean {
  return (holder as Fields | null)?.jj_edits !== undefined;
}

/**
 * Stands for all the code that cannot be seen, and tells the host of each use. `cause` names a missing class or member.
 * It holds the variables that no known class declares.
 */
export class Outside {
  readonly root: Unknown = new Unknown('');
  private readonly repeats = new Map<number, { position: unknown; count: number }>();
  private readonly host: Witness;
  /** Changes whenever the parser makes progress. */
  private readonly position: () => unknown;

  constructor(host: Witness, position: () => unknown) {
    this.host = host;
    this.position = position;
  }

  /** Gives the result of a call, whose operands have been evaluated. An unknown receiver says best what is missing. */
  call(at: number, cause: string, receiver?: unknown): Unknown {
    this.host.skip(at, cause);
    return isUnknown(receiver) && !receiver.isOpaque ? derive(receiver) : new Unknown(cause);
  }

  create(at: number, cause: string, ...args: unknown[]): Unknown {
    const detail = args.find((it) => typeof it === 'string' || (isUnknown(it) && it.text !== undefined));
    return Object.assign(this.call(at, cause), { isOpaque: true, detail });
  }

  /** A field that has been written reads back. */
  get(at: number, cause: string, holder: unknown, name: string): unknown {
    const unknown = this.call(at, cause, holder === this.root ? undefined : holder);
    if (isUnknown(holder)) {
      const fields = (holder.jj_fields ??= new Map<string, unknown>());
      if (!fields.has(name)) fields.set(name, unknown);
      return fields.get(name);
    }
    if (isToken(holder) && OF_TOKENS.test(name)) return (holder as Fields)[name];
    const value = written.get(holder as object)?.get(name);
    // A field of a token that no action has written most likely still has its default.
    return value === undefined
      ? Object.assign(unknown, { likely: isToken(holder) ? null : undefined })
      : value;
  }

  /** A primitive comes in its box, and `isBox` says so. */
  set(at: number, cause: string, holder: unknown, name: string, value: unknown, isBox = false): unknown {
    this.host.skip(at, cause);
    return this.store(holder, name, value, isBox);
  }

  store(holder: unknown, name: string, value: unknown, isBox = false): unknown {
    if (isUnknown(holder)) (holder.jj_fields ??= new Map<string, unknown>()).set(name, value);
    else if (typeof holder === 'object' && holder) {
      const plain = isBox && value && !isUnknown(value) ? (value as Fields).value : value;
      const fits = (): boolean =>
        !isUnknown(value) && (plain === null || typeof plain === typeof (holder as Fields)[name]);
      const isShown = isToken(holder) && OF_TOKENS.test(name) ? fits() : isFree(holder, name);
      if (isShown) {
        (holder as Fields)[name] = plain;
        shown.set(holder, (shown.get(holder) ?? new Set<string>()).add(name));
      }
      written.set(holder, (written.get(holder) ?? new Map<string, unknown>()).set(name, value));
    }
    return value;
  }

  /** `instanceof`, with a class that is not known. Only null and objects of wholly known classes surely are none. */
  isInstance(at: number, cause: string, value: unknown): unknown {
    if (isUnknown(value)) return (value.isOpaque && value.missing === cause) || this.call(at, cause, value);
    const types = (value as JavaObject | null)?.jj_types;
    if (types?.has(cause)) return true;
    const mayBe = types
      ? types.has('*')
      : typeof value === 'object' && value !== null && !Array.isArray(value);
    return mayBe && this.call(at, cause);
  }

  /** A cast to such a class is taken to hold. */
  cast(at: number, cause: string, value: unknown): unknown {
    if (value !== null && this.isInstance(at, cause, value) === false) this.host.skip(at, cause);
    return value;
  }

  /** An object of one of these classes may be what it is tested for, but has none of that type's members here. */
  doubt(at: number, value: unknown, ...candidates: [RuntimeType, cause: string][]): unknown {
    const own = value && typeOf(value, String, Object);
    const cause = candidates.find(([type]) => type === own)?.[1];
    return cause === undefined ? value : this.call(at, cause);
  }

  /** Whether a clause for this class of the project takes an exception. Of two unknown classes, one may extend the other. */
  catches(at: number, className: string, thrown: unknown): boolean {
    const { jj_types: types, jj_thrown: cause } = thrown as JavaObject & { jj_thrown?: unknown };
    if (!isUnknown(cause))
      return ((cause as JavaObject | undefined)?.jj_types ?? types)?.has(className) === true;
    if (cause.isOpaque && cause.missing === className) return true;
    this.assume(cause, at, 'Whether this clause catches', `It was taken ${cause.isOpaque ? 'not ' : ''}to.`);
    return !cause.isOpaque;
  }

  assume(cause: Unknown, at: number, subject: string, course: string): void {
    this.host.assume(
      at,
      `${subject} depends on ${cause.missing}, which is not available. ${course}`,
      cause.missing,
    );
  }

  /** For a condition that steers the parse. */
  decide(condition: unknown, at: number, guess: boolean): unknown {
    if (!isUnknown(condition)) return condition;
    const position = this.position();
    const last = this.repeats.get(at);
    const count = last && last.position === position ? last.count + 1 : 1;
    this.repeats.set(at, { position, count });
    const preferred = typeof condition.likely === 'boolean' ? condition.likely : guess;
    const answer = count % PATIENCE === 0 ? !preferred : preferred;
    this.assume(condition, at, 'This condition', `It was taken to be ${answer}.`);
    return answer;
  }

  /** For the condition of a LOOKAHEAD. */
  predict(condition: unknown, at: number, guess: () => boolean): unknown {
    if (!isUnknown(condition)) return condition;
    if (condition.likely === false) {
      this.assume(condition, at, 'This predicate', 'It was taken to be false.');
      return false;
    }
    this.assume(
      condition,
      at,
      'This predicate',
      'It was taken to hold wherever the input fits what it guards.',
    );
    return guess();
  }

  /** For a value that would change a token or the lexical state. */
  orElse(value: unknown, at: number, fallback: () => unknown, course: string): unknown {
    if (!isUnknown(value)) return value;
    this.assume(value, at, 'This value', course);
    return fallback();
  }
}

/** `==` on two Strings. Different texts are never one object, but equal ones need not be. */
export function sameString(a: string | null, b: string | null, host: Witness, at: number): boolean {
  if (a === b && a !== null) {
    const message =
      'In Java, == asks whether two strings are one object. These are equal, and were taken to be one.';
    host.assume(at, message, 'the identity of strings');
  }
  return a === b;
}
