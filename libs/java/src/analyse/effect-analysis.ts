import { classesOf } from '../model/types';
import type { ExprOf, Node } from '../tree/tree';
import { Callbacks, isOfJdk } from './callbacks';
import { Effects } from './effects';
import { type Callees, Gatherer, type Summarised, type Summary } from './gather-effects';
import { ANYWHERE, distinct, numberOf } from './places';
import type { Reach, Target } from './reach';

interface Entry extends Summary {
  readers: Set<Summarised>;
}

/** The one analysis of what code can do. A routine is looked at only when some question leads to it. */
export class EffectAnalysis {
  private readonly callbacks: Callbacks;
  private readonly summaries = new Map<Summarised, Entry>();
  private readonly stale = new Set<Summarised>();
  private readonly targets = new Map<string, readonly Target[]>();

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
  private summarise(routine: Summarised): void {
    const summary = this.summaryOf(routine, undefined);
    const gatherer = new Gatherer(this.calleesFor(routine));
    const results = distinct([
      ...summary.results,
      ...('body' in routine ? gatherer.gather(routine.body) : gatherer.gatherCallbacks(routine)),
    ]);
    const hasNewResults =
      results.length > summary.results.length ||
      (results.includes(ANYWHERE) && !summary.results.includes(ANYWHERE));
    const hasNewEffects = gatherer.effects.size > summary.effects.size;
    if (hasNewEffects) summary.effects = gatherer.effects;
    if (hasNewResults) summary.results = results;
    if (hasNewResults || hasNewEffects) for (const reader of summary.readers) this.stale.add(reader);
  }

  private summaryOf(routine: Summarised, reader: Summarised | undefined): Entry {
    let summary = this.summaries.get(routine);
    if (!summary) {
      this.summaries.set(routine, (summary = { effects: new Effects(), results: [], readers: new Set() }));
      this.stale.add(routine);
    }
    if (reader) summary.readers.add(reader);
    return summary;
  }

  private targetsOf(call: ExprOf<'call'>): readonly Target[] {
    const [type] = call.isVirtual && call.receiver ? classesOf(call.receiver.type) : [];
    const key = `${numberOf(call.method)} ${call.isVirtual} ${type && numberOf(type)}`;
    let targets = this.targets.get(key);
    if (!targets) {
      const fitting = this.reach
        .targetsOf(call)
        .filter((it) => !isOfJdk(it.routine) && (!type || !it.type || it.type.ancestors.has(type)));
      this.targets.set(key, (targets = [...new Map(fitting.map((it) => [it.routine, it])).values()]));
    }
    return targets;
  }

  private calleesFor(reader: Summarised | undefined): Callees {
    return {
      targetsOf: (call) => this.targetsOf(call),
      callbacksOf: (call) => this.callbacks.of(call),
      summaryOf: (routine) => this.summaryOf(routine, reader),
    };
  }
}
