import {
  STEP_OUTCOMES,
  STEP_TYPES,
  type StepOutcome,
  type StepType,
  type Surprise,
  SURPRISES,
} from '@jjlab/model';
import { IntRows } from './int-rows';

export const NONE = -1;

function numbered<Name extends string>(
  names: readonly Name[],
  unit: (i: number) => number,
): Record<Name, number> {
  return Object.fromEntries(names.map((name, i) => [name, unit(i)])) as Record<Name, number>;
}

// The head of an event is the sum of one Type, one Ending, any Marks, and its depth times DEPTH_UNIT.
export const Type = numbered(STEP_TYPES, (i) => i);
export const Ending = numbered(STEP_OUTCOMES, (i) => i << 4);
export const Mark = numbered(SURPRISES, (i) => 128 << i);
/** Set where the event is itself an ignored LOOKAHEAD that matters, an unscanned part or an assumption. */
export const OWN_MARK = 4096;
const DEPTH_UNIT = 8192;

const [HEAD, SITE, PARENT, END, CONSUMED, TOKEN] = [0, 1, 2, 3, 4, 5];

/** The steps of a run as a tree, in the order in which they begin. Each takes 24 bytes. */
export class Events {
  /** The messages of errors and assumptions. An assumption has a place in the grammar too. */
  readonly notes = new Map<number, { message: string; offset?: number }>();
  private readonly rows = new IntRows(6);

  get size(): number {
    return this.rows.size;
  }

  begin(type: number, site: number, parent: number, consumed: number): number {
    const { rows } = this;
    const depth = parent === NONE ? 0 : this.depth(parent) + 1;
    const event = rows.add();
    rows.set(event, HEAD, type + depth * DEPTH_UNIT);
    rows.set(event, SITE, site);
    rows.set(event, PARENT, parent);
    rows.set(event, END, event + 1);
    rows.set(event, CONSUMED, consumed);
    rows.set(event, TOKEN, NONE);
    return event;
  }

  finish(event: number, site: number, endingAndMarks: number, token: number): void {
    const { rows } = this;
    rows.set(event, HEAD, rows.get(event, HEAD) | endingAndMarks);
    rows.set(event, SITE, site);
    rows.set(event, END, rows.size);
    rows.set(event, TOKEN, token);
  }

  type(event: number): StepType {
    return STEP_TYPES[this.rows.get(event, HEAD) & 15];
  }

  outcome(event: number): StepOutcome {
    return STEP_OUTCOMES[(this.rows.get(event, HEAD) >> 4) & 7];
  }

  surprises(event: number): Surprise[] {
    return SURPRISES.filter((it) => this.rows.get(event, HEAD) & Mark[it]);
  }

  isSurprising(event: number): boolean {
    return (this.rows.get(event, HEAD) & OWN_MARK) !== 0;
  }

  depth(event: number): number {
    return this.rows.get(event, HEAD) >>> 13;
  }

  /** A decision that took an alternative has the site of that test. */
  site(event: number): number {
    return this.rows.get(event, SITE);
  }

  parent(event: number): number {
    return this.rows.get(event, PARENT);
  }

  /** The first event that is not inside this one. */
  end(event: number): number {
    return this.rows.get(event, END);
  }

  /** The number of the last token that was consumed before it. */
  consumed(event: number): number {
    return this.rows.get(event, CONSUMED);
  }

  /** The number of the furthest token that it looked at. For a call, of the last that it consumed. */
  token(event: number): number {
    return this.rows.get(event, TOKEN);
  }

  previousSibling(event: number): number {
    const parent = this.parent(event);
    let sibling = event - 1;
    if (sibling === parent) return NONE;
    while (this.parent(sibling) !== parent) sibling = this.parent(sibling);
    return sibling;
  }

  *children(event: number): Generator<number> {
    for (let child = event + 1; child < this.end(event); child = this.end(child)) yield child;
  }

  /** From the event itself outwards. */
  *path(event: number): Generator<number> {
    for (let at = event; at !== NONE; at = this.parent(at)) yield at;
  }
}
