import type { Extent, Finding, ParseResult, Step, Stretch, TokenExplanation } from '@jjlab/model';
import { describeStep } from './describe-step';
import { explainFailure, explainNode } from './explain';
import type { TokenExplainer } from './explain-token';
import type { StepFilter } from './navigation';
import type { Recording } from './recording';
import { StepList } from './step-list';
import type { TokenLog } from './token-log';

export interface StepContext {
  /** The calls and scans that are under way, the innermost first. */
  stack: Step[];
  /** How many outer ones are left out. */
  omitted: number;
  /** The decision that the step is, or lies in, followed by its tests. */
  decision: Step[];
}

const MOST_FRAMES = 100;
const MOST_TESTS = 500;

/** A recorded run. Its steps are put into words only when they are asked for. */
export class Trace {
  readonly result: ParseResult;
  readonly size: number;
  /** The offset in the input from which it was recorded. */
  readonly from: number;
  /** Where in the input the limit of steps was reached, if it was. */
  readonly cutAt: Stretch | undefined;
  private tokensAlone: TokenLog | undefined;

  constructor(
    private readonly recording: Recording,
    private readonly explainer: TokenExplainer,
    private readonly readAlone: () => TokenLog,
  ) {
    this.result = recording.result;
    this.size = recording.events.size;
    this.from = recording.from;
    this.cutAt = recording.cutAt;
  }

  steps(filter: StepFilter): StepList {
    return new StepList(this.recording, filter);
  }

  contextOf(index: number): StepContext {
    const { events } = this.recording;
    const describe = (event: number): Step => describeStep(this.recording, event);
    const path = [...events.path(index)];
    const frames = path.filter((it) => events.type(it) === 'call' || events.type(it) === 'scan');
    const decision = path.find((it) => events.type(it) === 'decision');
    const tests =
      decision === undefined ? [] : [decision, ...[...events.children(decision)].slice(-MOST_TESTS)];
    return {
      stack: frames.slice(0, MOST_FRAMES).map(describe),
      omitted: Math.max(0, frames.length - MOST_FRAMES),
      decision: tests.map(describe),
    };
  }

  explainFailure(): Finding[] {
    return explainFailure(this.recording);
  }

  /** Why the parser made a node of this name, or without a name, why it consumed a token. */
  explainNode(extent: Extent, name?: string): Finding[] {
    return explainNode(this.recording, extent, name);
  }

  /** For a token that the parser never read, this runs the token manager alone. */
  explainToken(offset: number): TokenExplanation | undefined {
    const { explainer, recording } = this;
    return (
      explainer.explain(recording, recording.tokens, offset) ??
      explainer.explain(recording, (this.tokensAlone ??= this.readAlone()), offset)
    );
  }
}
