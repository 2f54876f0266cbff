import { classesOf } from '../model/types';
import type { ExprOf, Node, Routine } from '../tree/tree';
import { Callbacks, isOfJdk } from './callbacks';
import { Effects } from './effects';
import { type Callees, Gatherer, type Summarised, type Summary } from './gather-effects';
import { ANYWHERE, distinct, numberOf } from './places';
import type { Reach, Target } from './reach';

interface Entry extends Summary {
  readers: Set<Entry>;
  code: Summarised;
  /** For callbacks, which can be thousands: what has been gathered, and those that have changed since. */
  group?: { gatherer: Gatherer; changed: Set<Routine> };
}

/** The one analysis of what code can do. A routine is looked at only when some question leads to it. */
export class EffectAnalysis {
  private readonly callbacks: Callbacks;
  private readonly summaries = new Map<Summarised, Entry>();
  private readonly stale = new Set<Entry>();
  private readonly calledBack = new Map<Node, readonly Routine[] | undefined>();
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
      for (const summary of this.stale) {
        this.stale.delete(summary);
        this.summarise(summary);
      }
    }
  }

  /** Summaries only grow, so this ends. */
  private summarise(summary: Entry): void {
    const { code } = summary;
    const { size } = summary.effects;
    let gatherer: Gatherer;
    let { results } = summary;
    if ('body' in code) {
      gatherer = new Gatherer(this.calleesFor(summary));
      results = distinct([...results, ...gatherer.gather(code.body)]);
    } else {
      summary.group ??= { gatherer: new Gatherer(this.calleesFor(summary)), changed: new Set(code) };
      ({ gatherer } = summary.group);
      gatherer.gatherCallbacks(summary.group.changed);
      summary.group.changed.clear();
    }
    const hasNewResults =
      results.length > summary.results.length ||
      (results.includes(ANYWHERE) && !summary.results.includes(ANYWHERE));
    const hasNewEffects = gatherer.effects.size > size;
    if (hasNewEffects) summary.effects = gatherer.effects;
    if (hasNewResults) summary.results = results;
    if (!hasNewResults && !hasNewEffects) return;
    for (const reader of summary.readers) {
      this.stale.add(reader);
      if ('body' in code) reader.group?.changed.add(code);
    }
  }

  private summaryOf(code: Summarised, reader: Entry | undefined): Entry {
    let summary = this.summaries.get(code);
    if (!summary) {
      this.summaries.set(code, (summary = { effects: new Effects(), results: [], readers: new Set(), code }));
      this.stale.add(summary);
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

  private callbacksOf(call: ExprOf<'call'>): readonly Routine[] | undefined {
    if (!this.calledBack.has(call)) this.calledBack.set(call, this.callbacks.of(call));
    return this.calledBack.get(call);
  }

  private calleesFor(reader: Entry | undefined): Callees {
    return {
      targetsOf: (call) => this.targetsOf(call),
      callbacksOf: (call) => this.callbacksOf(call),
      summaryOf: (routine) => this.summaryOf(routine, reader),
    };
  }
}
