import {
  BOOLEAN,
  commonSupertype,
  erasure,
  INT,
  isNumeric,
  nameOfType,
  primitiveOf,
  promote,
  type Type,
  UNKNOWN,
  widens,
} from '../model/types';
import type { Scope } from './scope';
import type { Value } from './value';

const NARROW_RANGES: Record<string, [number, number] | undefined> = {
  byte: [-0x80, 0x7f],
  short: [-0x8000, 0x7fff],
  char: [0, 0xffff],
};

/** The type of a conditional or switch expression with these results. */
export function resultTypeOf(scope: Scope, results: readonly Value[]): Type {
  const { table } = scope.unit;
  const [first] = results;
  if (results.every((it) => it.type === first.type)) return first.type;
  const primitives = results.map((it) => primitiveOf(it.type));
  if (primitives.every((it) => it === BOOLEAN)) return BOOLEAN;
  if (
    primitives.every(isNumeric) &&
    !results.every((it) => it.type.kind === 'class' && nameOfType(it.type) === nameOfType(first.type))
  ) {
    // An int constant gives way to a narrower type that can hold it.
    const fits = (value: number): boolean =>
      primitives.every((type) => {
        const [least, most] = NARROW_RANGES[nameOfType(type)] ?? [-Infinity, Infinity];
        return value >= least && value <= most;
      });
    const others = primitives.filter(
      (type, i) => !(type === INT && results[i].isConstant && fits(Number(results[i].code))),
    );
    const widest = others.find((a) => others.every((b) => widens(b, a)));
    return widest ?? promote(...primitives);
  }
  if (results.some((it) => erasure(it.type).kind === 'unknown'))
    return results.find((it) => it.type.kind === 'primitive')?.type ?? UNKNOWN;
  return results.map((it) => table.boxed(it.type)).reduce((a, b) => commonSupertype(a, b, table.object));
}
