import type { StepList, Trace, Tracer } from '@jjlab/engine';
import type { Profile, Step } from '@jjlab/model';
import type { Cursor, Listing, Question, Target, TraceQuery, Why } from '../sandbox/trace-protocol';
import { findDecision } from './find-decision';

export type TraceReply = Step[] | Step | null | Cursor | Why | Profile;

/** Answers queries about one run. It records the trace at the first of them, and keeps one at a time. */
export class TracedRun {
  private trace?: Trace;
  private listed?: { trace: Trace; filter: string; list: StepList };

  constructor(
    private readonly tracer: Tracer,
    private readonly input: string,
    private readonly start: string | undefined,
  ) {}

  answer(query: TraceQuery): TraceReply {
    switch (query.ask) {
      case 'steps': {
        const list = this.listOf(query.listing);
        const length = Math.max(0, Math.min(query.count, list.size - query.first));
        return Array.from({ length }, (_, i) => list.at(query.first + i));
      }
      case 'cursor':
        return this.cursorAt(query.listing, query.target);
      case 'why':
        return this.explain(query.question);
      case 'decision': {
        const reached = this.tracer.profile(this.input, this.start).decisions.map(({ grammar }) => grammar);
        const steps = this.listOf({ from: 0, filter: { detail: 'decisions' } });
        return findDecision(steps, reached, query.place, query.offset) ?? null;
      }
      case 'profile': {
        const { tokens, decisions, unreached } = this.tracer.profile(this.input, this.start);
        return { tokens, decisions, unreached };
      }
    }
  }

  private traceFrom(from: number): Trace {
    if (this.trace?.from === from) return this.trace;
    this.trace = this.listed = undefined;
    return (this.trace = this.tracer.trace(this.input, { start: this.start, from }));
  }

  private listOf(listing: Listing): StepList {
    const trace = this.traceFrom(listing.from);
    const filter = JSON.stringify(listing.filter);
    if (this.listed?.trace !== trace || this.listed.filter !== filter)
      this.listed = { trace, filter, list: trace.steps(listing.filter) };
    return this.listed.list;
  }

  private cursorAt(listing: Listing, target: Target): Cursor {
    const list = this.listOf(listing);
    const trace = this.traceFrom(listing.from);
    const sizes = { rowCount: list.size, stepCount: trace.size, cutAt: trace.cutAt };
    if (list.size === 0) return { ...sizes, row: 0 };
    let row = 'index' in target ? list.rowOf(Math.min(target.index, trace.size - 1)) : target.row;
    row = Math.max(0, Math.min(row, list.size - 1));
    if ('row' in target && target.move) row = list.move(row, target.move, target.breakpoints);
    const step = list.at(row);
    return { ...sizes, row, at: { step, ...trace.contextOf(step.index) } };
  }

  private explain(question: Question): Why {
    const known = this.trace ?? this.traceFrom(0);
    const { error } = known.result;
    const offset = question === 'failure' ? (error?.offset ?? 0) : question.offset;
    const trace = (this.trace = this.tracer.around(known, this.input, offset, this.start));
    const isAboutToken = question === 'failure' ? error?.kind === 'lexical' : question.isToken;
    return {
      from: trace.from,
      findings: question === 'failure' ? trace.explainFailure() : trace.explainNode(question, question.name),
      token: isAboutToken ? trace.explainToken(offset) : undefined,
    };
  }
}
