import type { SettingPath } from '@jjlab/model';
import type { Type } from '../model/types';
import type { Slot } from '../unknown/flow';

/** A translated expression. */
export interface Value {
  code: string;
  type: Type;
  /** The slots that it may have come from, which say whether it can be unknown. */
  from: readonly Slot[];
  /** Whether it needs parentheses as an operand. */
  isLoose?: boolean;
  /** Whether it is a constant expression, as Java defines that. */
  isConstant?: boolean;
  /** For a generic call: whether some of its type arguments could only come from where its result goes. */
  isUnsettled?: boolean;
  /** For a generic member: its declared type, which is all that is sure at run time. */
  erasedType?: Type;
  /** The setting that gave it, if any. */
  setting?: SettingPath;
}

/** Thrown for Java that cannot be translated. The nearest expression or statement becomes unknown. */
export class Untranslatable extends Error {
  /** `setting` is the one to blame, if any. */
  constructor(
    reason: string,
    readonly setting?: SettingPath,
  ) {
    super(reason);
  }
}

/** Whatever stops the translation of a piece of code must not stop that of the grammar. */
export function asUntranslatable(thrown: unknown): Untranslatable {
  if (thrown instanceof Untranslatable) return thrown;
  return new Untranslatable(
    thrown instanceof RangeError
      ? 'This is nested too deeply'
      : `The translator failed here (${String(thrown)})`,
  );
}

/** V8 aborts the process if it must compile a RegExp with its stack nearly full, so translation keeps away from there. */
const DEPTH_LIMIT = 1000;
const SHALLOW = 50;

/** Runs `work` one level deeper, and `recover` if that fails. */
export function nested<T>(level: { depth: number }, work: () => T, recover: (fault: Untranslatable) => T): T {
  try {
    if (++level.depth > DEPTH_LIMIT) throw new RangeError();
    return work();
  } catch (thrown) {
    if (thrown instanceof RangeError && level.depth > SHALLOW) throw thrown;
    return recover(asUntranslatable(thrown));
  } finally {
    level.depth--;
  }
}

/** For a look-up that may rightly fail, as for an instance in static code. */
export function ifTranslatable<T>(lookUp: () => T): T | undefined {
  try {
    return lookUp();
  } catch (thrown) {
    if (thrown instanceof Untranslatable) return undefined;
    throw thrown;
  }
}

export function operand({ code, isLoose }: Value): string {
  return isLoose ? `(${code})` : code;
}

export function slotsOf(values: readonly Value[]): Slot[] {
  const slots = new Set<Slot>();
  for (const { from } of values) for (const slot of from) slots.add(slot);
  return [...slots];
}

/** A value that is worked out from `inputs`. */
export function derived(code: string, type: Type, inputs: readonly Value[], isLoose = false): Value {
  return {
    code,
    type,
    from: slotsOf(inputs),
    isLoose,
    isConstant: inputs.length > 0 && inputs.every((it) => it.isConstant),
  };
}

/** Whether it can be evaluated twice, or not at all, to no effect. */
export function isSimple({ code }: Value): boolean {
  return /^(-?[\p{ID_Continue}$]+|"[^"\\]*")$/u.test(code);
}

export function defaultOf(type: Type): string {
  if (type.kind !== 'primitive') return 'null';
  return type.name === 'boolean' ? 'false' : type.name === 'long' ? '0n' : '0';
}

const DEEPEST_INDENT = `\n${'  '.repeat(40)}`;

/** Past some depth it does nothing, or deep code would take time by the cube of its depth. */
export function indent(text: string): string {
  return text.includes(DEEPEST_INDENT) ? text : text.replace(/^(?=.)/gm, '  ');
}

export function braced(lines: readonly string[]): string {
  const body = lines.filter(Boolean).join('\n');
  return body === '' ? '{}' : `{\n${indent(body)}\n}`;
}
