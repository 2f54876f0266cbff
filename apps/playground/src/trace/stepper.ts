import type { Move } from '@jjlab/engine';
import type { Detail, Span, Step } from '@jjlab/model';
import type { Run } from '../run/model';
import { Outdated } from '../run/session';
import {
  type Cursor,
  cursorReply,
  decisionReply,
  type Listing,
  type Question,
  stepsReply,
  type Target,
  type Why,
  whyReply,
} from '../sandbox/trace-protocol';
import { Store } from '../state/store';
import type { Workspace } from '../state/workspace';
import { BreakpointSet } from './breakpoints';

export type Panel = 'why' | 'decision' | 'stack';

/** A place in one list of steps. */
export interface Position extends Cursor {
  run: Run;
  listing: Listing;
}

export interface StepperState {
  listing: Listing;
  /** It lags behind `listing` and the run until the worker has answered. */
  position?: Position;
  why?: Why & { run: Run; question: Question };
  panel: Panel;
  isBusy: boolean;
  fault?: string;
}

/** A key that is held down must not go on moving after it is let go. */
const MOST_WAITING = 8;

/** The debugger: where it stands in the trace of the latest run. The trace itself stays in the worker. */
export class Stepper extends Store<StepperState> {
  readonly grammarBreakpoints: BreakpointSet;
  readonly inputBreakpoints: BreakpointSet;
  private run?: Run;
  private waiting: ((run: Run) => Promise<void>)[] = [];

  constructor(private readonly workspace: Workspace) {
    super({ listing: { from: 0, filter: { detail: 'decisions' } }, panel: 'decision', isBusy: false });
    this.grammarBreakpoints = new BreakpointSet(workspace.grammarEditor, 'line');
    this.inputBreakpoints = new BreakpointSet(workspace.inputEditor, 'character');
  }

  /** After an edit it stays at the same step, or goes on explaining the error. */
  follow(run: Run): void {
    if (run === this.run) return;
    this.adopt(run);
    const { why, position, panel } = this.get();
    if (why?.question === 'failure' && panel === 'why' && run.error) return this.explain(run, 'failure');
    this.set({ why: undefined, panel: panel === 'why' ? 'decision' : panel });
    this.goTo({ index: position?.at?.step.index ?? 0 });
  }

  explain(run: Run, question: Question): void {
    if (run !== this.run) this.adopt(run);
    this.set({ why: undefined, panel: 'why' });
    this.replaceWork(async () => {
      const why = await this.workspace.session.askTrace(run, { ask: 'why', question }, whyReply);
      const { listing } = this.get();
      this.set({ why: { ...why, run, question }, listing: { ...listing, from: why.from } });
      const step = why.findings.at(0)?.step;
      if (step) this.widenFor(step);
      await this.fetchCursor(run, { index: step?.index ?? 0 });
    });
  }

  /** Goes to the decision at a place in the grammar. If the run made none there, it explains the run's failure. */
  showDecision(run: Run, place: Span, offset: number): void {
    this.adopt(run);
    this.set({ why: undefined, panel: 'decision' });
    this.replaceWork(async () => {
      const step = await this.workspace.session.askTrace(
        run,
        { ask: 'decision', place, offset },
        decisionReply,
      );
      if (step) this.reveal(step);
      else if (run.error) this.explain(run, 'failure');
      else this.goTo({ index: 0 });
    });
  }

  goTo(target: Target): void {
    this.replaceWork((run) => this.fetchCursor(run, target));
  }

  /** Goes to a step that the list may not have. */
  reveal(step: Step): void {
    this.widenFor(step);
    this.goTo({ index: step.index });
  }

  move(move: Move): void {
    if (this.waiting.length >= MOST_WAITING) return;
    const breakpoints = {
      grammar: this.grammarBreakpoints.spans,
      input: this.inputBreakpoints.spans.map(({ start }) => start),
    };
    this.waiting.push((run) =>
      this.fetchCursor(run, { row: this.get().position?.row ?? 0, move, breakpoints }),
    );
    void this.work();
  }

  setFilter(detail: Detail, production: string | undefined): void {
    const { listing, position } = this.get();
    const productions = production === undefined ? undefined : [production];
    this.set({ listing: { ...listing, filter: { detail, productions } } });
    this.goTo({ index: position?.at?.step.index ?? 0 });
  }

  /** Steps are numbered anew in another recording, so an explanation does not carry over. */
  recordFrom(from: number): void {
    this.set({ listing: { ...this.get().listing, from }, why: undefined, panel: 'decision' });
    this.goTo({ row: 0 });
  }

  showPanel(panel: Panel): void {
    this.set({ panel });
  }

  stepsOf(run: Run, listing: Listing, first: number, count: number): Promise<Step[]> {
    // Asking for another list than the present one would make the worker record again.
    if (listing !== this.get().listing) return Promise.reject(new Outdated('The list has been replaced.'));
    return this.workspace.session.askTrace(run, { ask: 'steps', listing, first, count }, stepsReply);
  }

  private adopt(run: Run): void {
    this.run = run;
    const { detail, productions } = this.get().listing.filter;
    const isDefined = run.compilation.outline.productions.some(({ name }) => productions?.includes(name));
    this.set({ listing: { from: 0, filter: { detail, productions: isDefined ? productions : undefined } } });
  }

  private widenFor({ type, production }: Step): void {
    const { listing } = this.get();
    const { filter } = listing;
    const isInScan = [
      'compare',
      'scan',
      'ignore',
      'skip',
      'recall',
      'peek',
      'predicate',
      'assumption',
    ].includes(type);
    let { detail } = filter;
    if (isInScan) detail = 'scans';
    else if (type === 'test' && detail !== 'scans') detail = 'tests';
    else if (type === 'decision' && detail === 'calls') detail = 'decisions';
    const productions = filter.productions?.includes(production) ? filter.productions : undefined;
    if (detail !== filter.detail || productions !== filter.productions)
      this.set({ listing: { ...listing, filter: { detail, productions } } });
  }

  private async fetchCursor(run: Run, target: Target): Promise<void> {
    const { listing } = this.get();
    const cursor = await this.workspace.session.askTrace(
      run,
      { ask: 'cursor', listing, target },
      cursorReply,
    );
    this.set({ position: { ...cursor, run, listing } });
  }

  private replaceWork(task: (run: Run) => Promise<void>): void {
    this.waiting = [task];
    void this.work();
  }

  private async work(): Promise<void> {
    if (this.get().isBusy) return;
    this.set({ isBusy: true, fault: undefined });
    for (let task = this.waiting.shift(); task && this.run; task = this.waiting.shift()) {
      try {
        await task(this.run);
      } catch (error) {
        if (error instanceof Outdated) continue;
        this.waiting = [];
        this.set({ fault: error instanceof Error ? error.message : String(error) });
      }
    }
    this.set({ isBusy: false });
  }
}

const steppers = new WeakMap<Workspace, Stepper>();

export function stepperOf(workspace: Workspace): Stepper {
  const stepper = steppers.get(workspace) ?? new Stepper(workspace);
  steppers.set(workspace, stepper);
  return stepper;
}
