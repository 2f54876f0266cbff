import { essenceOf, failedWith, type TestCase } from '@jjlab/golden';
import type { GrammarSource } from '@jjlab/model';
import { mergeSettings } from '@jjlab/project';
import { type Connect, Stopped } from '@jjlab/supervisor';
import { Sandbox } from '../sandbox/sandbox';
import { Store } from '../state/store';
import { caseReply, type CaseReply, type CaseRequest } from './protocol';

const LIMIT_SECONDS = { compiling: 20, running: 5 };
const TICK_MILLISECONDS = 100;

export interface RunnerState {
  /** The grammar that the outcomes are of. */
  source?: GrammarSource;
  /** By `essenceOf` a case, so that changing one case runs no other again. */
  outcomes: ReadonlyMap<string, CaseReply>;
  /** The places of `source` that the outcomes' hits count, if coverage is asked for. */
  points?: CaseReply['points'];
  isRunning: boolean;
}

export function reasonToSkip({ skip, settings }: TestCase): string | undefined {
  if (skip !== undefined) return skip;
  return settings.sources && 'It names Java files of its own, which only "jjlab test" can read.';
}

/** Runs cases one by one in a sandbox of its own, so that an endless one holds up nothing else on the page. */
export class CaseQueue extends Store<RunnerState> {
  private source?: GrammarSource;
  private queue: TestCase[] = [];
  private outcomes = new Map<string, CaseReply>();
  /** By settings: why the grammar could not be compiled, so that not every case waits to find that out. */
  private obstacles = new Map<string, CaseReply>();
  private countsCoverage = false;
  private points: CaseReply['points'];
  private readonly sandbox: Sandbox;

  constructor(connect: Connect) {
    super({ outcomes: new Map(), isRunning: false });
    this.sandbox = new Sandbox(connect);
  }

  /** Outcomes are kept as long as `source` is the same object, and so is `countsCoverage`. With none, work stops. */
  update(source: GrammarSource | undefined, cases: TestCase[], countsCoverage = false): void {
    if (source !== this.source) {
      this.source = source;
      this.countsCoverage = countsCoverage;
      this.points = undefined;
      this.outcomes = new Map();
      this.obstacles = new Map();
    }
    this.queue = source ? cases.filter((test) => reasonToSkip(test) === undefined).reverse() : [];
    if (!this.get().isRunning) void this.work();
  }

  private async work(): Promise<void> {
    this.publish(true);
    // Drawing after each case would take longer than running it.
    const publisher = setInterval(() => this.publish(true), TICK_MILLISECONDS);
    for (let test = this.queue.pop(); test && this.source; test = this.queue.pop()) {
      const { outcomes, source } = this;
      const essence = essenceOf(test);
      if (outcomes.has(essence)) continue;
      outcomes.set(essence, await this.run(source, test));
    }
    clearInterval(publisher);
    this.publish(false);
  }

  private publish(isRunning: boolean): void {
    const shown = this.get();
    const isNew = shown.source !== this.source || shown.outcomes.size !== this.outcomes.size;
    if (isNew || shown.isRunning !== isRunning) {
      this.set({ source: this.source, outcomes: new Map(this.outcomes), points: this.points, isRunning });
    }
  }

  private async run(base: GrammarSource, test: TestCase): Promise<CaseReply> {
    const { obstacles, countsCoverage } = this;
    const source = { ...base, settings: mergeSettings(base.settings, test.settings) };
    const key = JSON.stringify(source.settings);
    const obstacle = obstacles.get(key);
    if (obstacle) return obstacle;
    const coverage = countsCoverage && !this.points;
    const compiled = await this.ask(base, 'compiling', { type: 'case', source, coverage });
    if (compiled.mismatches.length > 0) {
      obstacles.set(key, compiled);
      return compiled;
    }
    if (base === this.source) this.points ??= compiled.points;
    const expectations = test.expectations.map(({ aspect, flags, body }) => ({ aspect, flags, body }));
    return this.ask(base, 'running', {
      type: 'case',
      source,
      test: { input: test.input ?? '', expectations },
      coverage: countsCoverage,
    });
  }

  /** Work for a grammar that has been replaced is stopped, and its outcome is kept only with that grammar's. */
  private async ask(
    base: GrammarSource,
    phase: keyof typeof LIMIT_SECONDS,
    request: CaseRequest,
  ): Promise<CaseReply> {
    try {
      const watch = { seconds: LIMIT_SECONDS[phase], isUseless: () => base !== this.source };
      return await this.sandbox.ask(request, caseReply, watch);
    } catch (error) {
      if (!(error instanceof Stopped) || error.stop.reason !== 'timeout')
        return failedWith((error as Error).message);
      const work = error.stage === 'starting' ? error.stage : phase;
      return failedWith(`It was stopped after ${error.stop.seconds} seconds of ${work}.`);
    }
  }
}
