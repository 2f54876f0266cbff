import type { Place } from './schemas/places';
import type { Assumption } from './schemas/results';

/** The grammar comes first, and then the other files by name. */
export function comparePlaces(a: Place, b: Place): number {
  const [left, right] = [a.file ?? '', b.file ?? ''];
  return (left === right ? 0 : left < right ? -1 : 1) || a.line - b.line || a.column - b.column;
}

/** Each once, in the order of their places. */
export function distinctAssumptions(assumptions: readonly Assumption[]): Assumption[] {
  const keyOf = ({ file, line, column, message }: Assumption): string =>
    JSON.stringify([file, line, column, message]);
  return [...new Map(assumptions.map((it) => [keyOf(it), it])).values()].sort(comparePlaces);
}
