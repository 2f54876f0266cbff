import type { ExprOf, Node, Routine } from '../tree/tree';
import { Callbacks } from './callbacks';
import { Effects } from './effects';
import { type Callees, Gatherer, type Summary } from './gather-effects';
import { ANYWHERE, distinct } from './places';
import type { Reach } from './reach';

/** The one analysis of what code can do. A routine is looked at only when some question leads to it. */
export class EffectAnalysis {
  private readonly callbacks: Callbacks;
  private readonly summaries = new Map<Routine, Summary & { readers: Set<Routine> }>();
  private readonly stale = new Set<Routine>();

  constructor(private readonly reach: Reach) {
    this.callbacks = new Callbacks(reach);
  }

  of(region: readonly Node[]): Effects {
    return this.settled((it) => it.gather(region));
  }

  /** What is lost if a call is not made, or not finished, apart from the changes that the JDK makes to its operands. */
  ofSkipped(call: ExprOf<'call'>): Effects {
    return this.settled((it) => it.gatherSkipped(call));
  }

  /** Whether a scan may use the answer that a condition gave before. One that throws has ended that scan. */
  onlyReads(condition: Node): boolean {
    const { steers, prints, varies, isUntraceable, writes } = this.of([condition]);
    return !steers && !prints && !varies && !isUntraceable && writes.length === 0;
  }

  private settled(work: (gatherer: Gatherer) => void): Effects {
    for (;;) {
      const gatherer = new Gatherer(this.calleesFor(undefined));
      work(gatherer);
      if (this.stale.size === 0) return gatherer.effects;
      for (const routine of this.stale) {
        this.stale.delete(routine);
        this.summarise(routine);
      }
    }
  }

  /** Summaries only grow, so this ends. */
  private summarise(routine: Routine): void {
    const summary = this.summaryOf(routine, undefined);
    const gatherer = new Gatherer(this.calleesFor(routine));
    const results = distinct([...summary.results, ...gatherer.gather(routine.body)]);
    const hasNewResults =
      results.length > summary.results.length ||
      (results.includes(ANYWHERE) && !summary.results.includes(ANYWHERE));
    const hasNewEffects = gatherer.effects.size > summary.effects.size;
    if (hasNewEffects) summary.effects = gatherer.effects;
    if (hasNewResults) summary.results = results;
    if (hasNewResults || hasNewEffects) for (const reader of summary.readers) this.stale.add(reader);
  }

  private summaryOf(routine: Routine, reader: Routine | undefined): Summary & { readers: Set<Routine> } {
    let summary = this.summaries.get(routine);
    if (!summary) {
      this.summaries.set(routine, (summary = { effects: new Effects(), results: [], readers: new Set() }));
      this.stale.add(routine);
    }
    if (reader) summary.readers.add(reader);
    return summary;
  }

  private calleesFor(reader: Routine | undefined): Callees {
    return {
      targetsOf: (call) => this.reach.targetsOf(call),
      callbacksOf: (call) => this.callbacks.of(call),
      summaryOf: (routine) => this.summaryOf(routine, reader),
    };
  }
}
