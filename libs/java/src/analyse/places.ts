// Names for the objects that code can change, as seen from where that code stands.
import type { Field } from '../model/members';
import type { Expr, ExprOf } from '../tree/tree';

/** A variable that can be read without running anything. The field is a static one. */
export type Root = ExprOf<'local' | 'this' | 'singleton' | 'field'>;

/** `fresh` is an object that the code itself makes, and `anywhere` one that cannot be named. */
export interface Place {
  root: Root | 'fresh' | 'anywhere';
  /** The fields that lead from the root to it. */
  steps: readonly Field[];
  /** It is not the object itself but a view of it, such as an iterator. */
  isView?: boolean;
}

/** The variable at the place is assigned, the array or JDK object there is changed, or just its own position is. */
export interface Write {
  kind: 'assign' | 'change' | 'advance';
  root: Root;
  steps: readonly Field[];
  /** For the assignment of a field that no class declares: its name. It lies in the object at the place. */
  undeclared?: string;
}

export const FRESH: Place = { root: 'fresh', steps: [] };
export const ANYWHERE: Place = { root: 'anywhere', steps: [] };
const MOST_STEPS = 4;
const MOST_PLACES = 8;

export function follow(place: Place, steps: readonly Field[]): Place {
  if (steps.length === 0) return place;
  const isLost = place.root === 'anywhere' || place.isView || place.steps.length + steps.length > MOST_STEPS;
  return isLost ? ANYWHERE : { root: place.root, steps: [...place.steps, ...steps] };
}

export function viewIf(isView: boolean | undefined, place: Place): Place {
  return isView && place !== ANYWHERE ? { ...place, isView } : place;
}

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

export function numberOf(it: object): number {
  if (!numbers.has(it)) numbers.set(it, ++lastNumber);
  return numbers.get(it) ?? 0;
}

export function keyOf({ root, steps }: Pick<Place, 'root' | 'steps'>): string {
  if (typeof root === 'string') return [root, ...steps.map(numberOf)].join();
  const identity = root.kind === 'local' ? root.local : root.kind === 'field' ? root.field : root.class;
  return [root.kind, numberOf(identity), ...steps.map(numberOf)].join();
}

export function distinct(places: readonly Place[]): readonly Place[] {
  if (places.length < 2) return places;
  const byKey = new Map(places.map((it) => [keyOf(it) + String(it.isView), it]));
  return byKey.size > MOST_PLACES || places.some((it) => it.root === 'anywhere')
    ? [ANYWHERE]
    : [...byKey.values()];
}

/** The lambda that an argument is, under whatever binds its receiver or casts it. */
export function lambdaIn(value: Expr): ExprOf<'lambda'> | undefined {
  if (value.kind === 'let') return lambdaIn(value.body);
  return value.kind === 'cast' ? lambdaIn(value.operand) : value.kind === 'lambda' ? value : undefined;
}
