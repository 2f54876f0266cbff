import { type Type, UNKNOWN } from '../model/types';
import { outside, type Slot } from '../unknown/flow';
import type { Scope } from './scope';
import { isSimple, operand, slotsOf, type Value } from './value';

type Build = (values: Value[]) => Value;

function bind(scope: Scope, values: readonly Value[], build: Build): { arrow: string; result: Value } {
  const names = values.map(() => scope.program.temporary(''));
  const result = build(values.map(({ type }, i) => ({ code: names[i], type, from: [] })));
  return {
    arrow: `(${names.join(', ')}) => ${result.code.startsWith('{') ? `(${result.code})` : result.code}`,
    result,
  };
}

/** For code that uses its operands twice or out of order. Each is evaluated once, and in order. */
export function once(scope: Scope, values: readonly Value[], build: Build): Value {
  if (values.every(isSimple)) return build([...values]);
  const { arrow, result } = bind(scope, values, (names) =>
    build(names.map((it, i) => ({ ...it, from: values[i].from }))),
  );
  return {
    code: `(${arrow})(${values.map((it) => it.code).join(', ')})`,
    type: result.type,
    from: result.from,
  };
}

/**
 * For an operation whose operands may be unknown, in which case its result is too.
 * `uses` has a letter for each operand, as `apply` in the support library explains.
 */
export function lift(scope: Scope, uses: string, values: readonly Value[], build: Build): Value {
  const needed = values.filter((_, i) => uses[i] !== '-');
  const isChecked = needed.some((it) => scope.mayBeUnknown(it));
  if (!isChecked) {
    const result = build([...values]);
    return { ...result, from: slotsOf([result, ...needed]) };
  }
  const { arrow, result } = bind(scope, values, build);
  const code = `$.apply('${uses}', ${[arrow, ...values.map((it) => it.code)].join(', ')})`;
  return { code, type: result.type, from: [...slotsOf([result, ...needed]), ...unknownClassesOf(needed)] };
}

/** Whatever is worked out from an object of an unknown class is unknown. */
export function unknownClassesOf(values: readonly Value[]): Slot[] {
  return values.flatMap(({ type }) => (type.kind === 'unknown' ? [outside(type.name)] : []));
}

export function liftAll(scope: Scope, values: readonly Value[], build: Build): Value {
  return lift(scope, 'v'.repeat(values.length), values, build);
}

/** The result of something that is `missing`. The `inputs` are still evaluated; the first may be its receiver. */
export function unknownValue(
  scope: Scope,
  missing: string,
  inputs: readonly Value[] = [],
  type: Type = UNKNOWN,
): Value {
  const args = [scope.program.quote(missing), ...inputs.map((it) => it.code)];
  return {
    code: `${scope.program.outside}.call(${args.join(', ')})`,
    type,
    from: [outside(missing), ...(missing ? [] : (inputs[0]?.from ?? []))],
  };
}

/** Fills in a `@Js` template. `values[0]` is the receiver, and is absent for a static member. */
export function fillTemplate(
  scope: Scope,
  template: string,
  values: readonly (Value | undefined)[],
  type: Type,
): Value {
  const { order, isLoose, isConditional } = shapeOf(template);
  const given = values.flatMap((value, index) => (value ? [{ value, index }] : []));
  const fill = (filled: Value[]): Value => {
    const code = template.replace(/\$(\d)/g, (_, digit: string) =>
      operand(filled[given.findIndex((it) => it.index === Number(digit))]),
    );
    return { code, type, from: [], isLoose };
  };
  const inputs = given.map((it) => it.value);
  const isInOrder = order === given.map((it) => it.index).join() && !isConditional;
  return isInOrder ? fill(inputs) : once(scope, inputs, fill);
}

interface TemplateShape {
  /** The numbers of its holes, joined by commas. */
  order: string;
  isLoose: boolean;
  /** Whether it may evaluate a hole late, or not at all. */
  isConditional: boolean;
}

/** Generated classes have templates that hold a grammar's own words, so there is no end of them. */
const SHAPE_LIMIT = 2000;
const shapes = new Map<string, TemplateShape>();

function shapeOf(template: string): TemplateShape {
  if (shapes.size > SHAPE_LIMIT) shapes.clear();
  const shape = shapes.get(template) ?? {
    order: [...template.matchAll(/\$(\d)/g)].map((match) => match[1]).join(),
    isLoose: /[\s!~+-]/.test(withoutBrackets(template)),
    isConditional: /=>|&&|\|\||\?/.test(template),
  };
  shapes.set(template, shape);
  return shape;
}

function withoutBrackets(code: string): string {
  const reduced = code.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
  return reduced === code ? code : withoutBrackets(reduced);
}
