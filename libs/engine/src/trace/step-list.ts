import { DETAILS, type Step, type StepType } from '@jjlab/model';
import { describeStep } from './describe-step';
import { NONE } from './events';
import { firstThat } from './int-rows';
import type { Breakpoints, Move, StepFilter } from './navigation';
import type { Recording } from './recording';

/** The first of DETAILS that shows a type. What lies inside a step that is not shown is not shown either. */
const SHOWN_FROM: Partial<Record<StepType, number>> = {
  action: 1,
  decision: 1,
  predicate: 1,
  assumption: 1,
  test: 2,
  compare: 3,
  scan: 3,
  ignore: 3,
  skip: 3,
  peek: 3,
  recall: 3,
};

/** The steps that pass a filter. A row is a place in this list, while a step's index is its place in the trace. */
export class StepList {
  readonly size: number;
  private readonly rows: Int32Array;

  constructor(
    private readonly recording: Recording,
    { detail, productions, range }: StepFilter,
  ) {
    const { events, tokens, places } = recording;
    const level = DETAILS.indexOf(detail);
    const isWanted = places.sites.map((site) => {
      const names = [places.productionAt(site), ...(site.type === 'call' ? [site.name] : [])];
      return !productions || names.some((name) => productions.includes(name));
    });
    const isInRange = (event: number): boolean => {
      if (!range) return true;
      // A step reaches from the next token to the last that it saw.
      const next = events.consumed(event) + 1;
      const start = next < tokens.size ? tokens.start(next) : tokens.end(next - 1);
      return (
        start < range.end &&
        Math.max(start + 1, tokens.end(Math.max(events.token(event), Math.min(next, tokens.size - 1)))) >
          range.start
      );
    };
    const rows = new Int32Array(events.size);
    let size = 0;
    let wantedUntil = 0;
    for (let event = 0; event < events.size;) {
      const type = events.type(event);
      if ((SHOWN_FROM[type] ?? 0) > level) {
        event = events.end(event);
        continue;
      }
      if (event < wantedUntil || (isWanted[events.site(event)] ?? !productions)) {
        if (type === 'decision') wantedUntil = Math.max(wantedUntil, events.end(event));
        if (isInRange(event)) rows[size++] = event;
      }
      event++;
    }
    this.rows = rows.subarray(0, size);
    this.size = size;
  }

  at(row: number): Step {
    return describeStep(this.recording, this.rows[row]);
  }

  *[Symbol.iterator](): Generator<Step> {
    for (let row = 0; row < this.size; row++) yield this.at(row);
  }

  /** The row of a step, or else of the innermost around it, or else of the last before it. */
  rowOf(index: number): number {
    for (const event of this.recording.events.path(index)) {
      const row = this.firstFrom(event);
      if (this.rows[row] === event) return row;
    }
    return Math.max(0, this.firstFrom(index) - 1);
  }

  /** A move that finds nothing to stop at ends on the first or the last row. */
  move(row: number, move: Move, breakpoints?: Breakpoints): number {
    const { events } = this.recording;
    const event = this.rows[row];
    const parent = events.parent(event);
    const after = (outer: number): number => Math.min(this.firstFrom(events.end(outer)), this.size - 1);
    switch (move) {
      case 'into':
        return Math.min(row + 1, this.size - 1);
      case 'back':
        return Math.max(row - 1, 0);
      case 'over':
        return after(event);
      case 'out':
        return parent === NONE ? this.size - 1 : after(parent);
      case 'backOver': {
        // The outermost step that holds the row before, and does not hold this one.
        const before = [...events.path(this.rows[Math.max(row - 1, 0)])];
        const outer = before.findLast((it) => events.end(it) <= event);
        return this.firstFrom(outer ?? before[0]);
      }
      default:
        return this.runToBreakpoint(row, move === 'continue' ? 1 : -1, breakpoints);
    }
  }

  private runToBreakpoint(from: number, direction: number, breakpoints?: Breakpoints): number {
    const { recording } = this;
    const { events, tokens, places } = recording;
    const { grammar = [], input = [] } = breakpoints ?? {};
    const holds = (offset: number): boolean =>
      grammar.some(({ start, end }) => start <= offset && offset < end);
    // A breakpoint on the name of a production stops at each call of it.
    const names = places.sites.flatMap((it) =>
      it.type === 'production' && holds(it.start) ? [it.name] : [],
    );
    const stopsAt = places.sites.map(
      (it) => holds(it.start) || (it.type === 'call' && names.includes(it.name)),
    );
    const unseen = new Set(input.map((offset) => firstThat(tokens.size, (it) => tokens.end(it) > offset)));
    const stopTokens = new Set(unseen);
    const stopRows = new Set<number>();
    for (let row = 0; row < this.size && stopTokens.size > 0; row++) {
      const token = events.token(this.rows[row]);
      const type = events.type(this.rows[row]);
      if (type === 'call' || !stopTokens.has(token)) continue;
      if (unseen.delete(token)) stopRows.add(row);
      if (type === 'consume' && stopTokens.delete(token)) stopRows.add(row);
    }
    for (let row = from + direction; row >= 0 && row < this.size; row += direction) {
      if (stopsAt[events.site(this.rows[row])] || stopRows.has(row)) return row;
    }
    return direction > 0 ? this.size - 1 : 0;
  }

  private firstFrom(event: number): number {
    return firstThat(this.size, (row) => this.rows[row] >= event);
  }
}
