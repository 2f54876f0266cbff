import type { ScriptHost } from '@jjlab/compiler';
import { type ParseResult, type Profile, STEP_LIMIT } from '@jjlab/model';
import type { Parser, TokenManager } from '@jjlab/runtime';
import type { Artifact } from '../artifact';
import { type Runner, ScriptRunner } from '../runner';
import type { Host } from '../script';
import { TokenExplainer } from './explain-token';
import { Places } from './places';
import { profileOf } from './profile';
import { Recorder, type RecordingOptions } from './recorder';
import { Recording } from './recording';
import { Trace } from './trace';
import { type Traced, tracedParser } from './traced-parser';

export interface TraceOptions extends Partial<RecordingOptions> {
  start?: string;
  /** Whether the result has a parse tree. */
  tree?: boolean;
}

/** How many characters around a place are worth having the steps of. */
const NEAR = 20_000;
const NO_STEPS: RecordingOptions = { limit: 0, from: 0 };

/** Runs the parser that the emitter makes with tracing switched on. */
export class Tracer {
  private readonly places: Places;
  readonly runner: Runner;
  private explainer: TokenExplainer | undefined;
  private recorder: Recorder | undefined;
  private options = NO_STEPS;
  /** Whether the next parser to be made is the one to record. The grammar's code may make others. */
  private isArmed = false;

  constructor(artifact: Artifact, host: Host) {
    this.places = new Places(artifact.grammar, artifact.sites ?? []);
    this.runner = new ScriptRunner(artifact, host, {
      extendHost: (own) => this.extend(own),
      beforeStart: (isLaunched) => {
        if (this.recorder?.parser)
          this.recorder = new Recorder(this.places.sites, this.options, this.recorder.tokens.input);
        this.isArmed = !isLaunched;
      },
      onCall: (parser) => this.recorder && (parser as unknown as Traced).jj_follow(this.recorder),
    });
  }

  /** Throws if there is no such production. */
  trace(input: string, { start, tree = false, limit = STEP_LIMIT, from = 0 }: TraceOptions = {}): Trace {
    const [recorder, result] = this.record(input, { limit, from }, () =>
      this.runner.parse(input, start, { tree }),
    );
    return new Trace(
      new Recording(this.places, recorder, input, result),
      (this.explainer ??= new TokenExplainer(this.places)),
      () => this.record(input, NO_STEPS, () => this.runner.tokens(input))[0].tokens,
    );
  }

  /** A trace that holds the steps at an offset and those that led to them: `known`, if that will do. */
  around(known: Trace, input: string, offset: number, start?: string): Trace {
    const from = Math.max(0, offset - NEAR);
    const holds = (it: Trace): boolean => it.from <= from && (!it.cutAt || it.cutAt.offset > offset + NEAR);
    if (holds(known)) return known;
    const whole = known.from === 0 && known.size >= STEP_LIMIT ? known : this.trace(input, { start });
    return holds(whole) || from === 0 ? whole : this.trace(input, { start, from });
  }

  /** It keeps no steps, and so has no limit. */
  profile(input: string, start?: string): Profile & { result: ParseResult } {
    const [recorder, result] = this.record(input, NO_STEPS, () =>
      this.runner.parse(input, start, { tree: false }),
    );
    return { ...profileOf(new Recording(this.places, recorder, input, result), recorder.costs), result };
  }

  private record<Result>(input: string, options: RecordingOptions, run: () => Result): [Recorder, Result] {
    this.options = options;
    this.recorder = new Recorder(this.places.sites, options, input);
    try {
      const result = run();
      return [this.recorder, result];
    } finally {
      this.recorder = this.recorder.parser = undefined;
    }
  }

  private extend(host: ScriptHost): ScriptHost {
    const takeRecorder = (): Recorder => {
      const armed = this.isArmed ? this.recorder : undefined;
      this.isArmed = false;
      return armed ?? new Recorder(this.places.sites, NO_STEPS);
    };
    const tracing = {
      tracedParser: (base: typeof Parser<TokenManager>) => tracedParser(base, takeRecorder),
    };
    const assume = (position: number, message: string, cause: string): void => {
      host.assume(position, message, cause);
      // A step is in the grammar, so one in a Java file stands at the code that led there.
      this.recorder?.assume(position <= this.places.checked.text.length ? position : undefined, message);
    };
    return { ...host, ...tracing, assume };
  }
}
