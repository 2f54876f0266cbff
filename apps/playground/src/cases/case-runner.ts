import { essenceOf, type TestCase } from '@jjlab/golden';
import { mergeSettings, type GrammarSource } from '@jjlab/project';
import type { Sandbox } from '../sandbox/sandbox';
import { Store } from '../state/store';
import { caseReply, type CaseReply, type CaseRequest } from './protocol';

const LIMIT_SECONDS = { starting: 30, compiling: 20, running: 5 };
/** How long work that an edit has made useless may go on, since ending it costs a new sandbox. */
const GRACE_MILLISECONDS = 1500;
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

/** The work is of no use any more. */
class Superseded extends Error {}

function failure(error: unknown): CaseReply {
  return {
    mismatches: [{ message: error instanceof Error ? error.message : String(error) }],
    assumptions: [],
  };
}

export function reasonToSkip({ skip, settings }: TestCase): string | undefined {
  if (skip !== undefined) return skip;
  return settings.sources && 'It names Java files of its own, which only "jjlab test" can read.';
}

/** Runs cases one by one in a sandbox of its own, so that an endless one holds up nothing else on the page. */
export class CaseRunner extends Store<RunnerState> {
  private source?: GrammarSource;
  private queue: TestCase[] = [];
  private outcomes = new Map<string, CaseReply>();
  /** By settings: why the grammar could not be compiled, so that not every case waits to find that out. */
  private obstacles = new Map<string, CaseReply>();
  private countsCoverage = false;
  private points: CaseReply['points'];
  private sandbox?: Sandbox;

  constructor(private readonly createSandbox: () => Sandbox) {
    super({ outcomes: new Map(), isRunning: false });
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
      try {
        outcomes.set(essence, await this.run(source, test));
      } catch (error) {
        if (!(error instanceof Superseded)) outcomes.set(essence, failure(error));
      }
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
    try {
      const coverage = countsCoverage && !this.points;
      const { points } = await this.ask(base, 'compiling', { type: 'case', source, coverage });
      if (base === this.source) this.points ??= points;
    } catch (error) {
      obstacles.set(key, failure(error));
      throw error;
    }
    const expectations = test.expectations.map(({ aspect, flags, body }) => ({ aspect, flags, body }));
    return this.ask(base, 'running', {
      type: 'case',
      source,
      test: { input: test.input ?? '', expectations },
      coverage: countsCoverage,
    });
  }

  private async ask(
    base: GrammarSource,
    phase: 'compiling' | 'running',
    request: CaseRequest,
  ): Promise<CaseReply> {
    try {
      this.sandbox ??= this.createSandbox();
      await this.watch('starting', this.sandbox.ready, () => false);
      return await this.watch(phase, this.sandbox.request(request, caseReply), () => base !== this.source);
    } catch (error) {
      this.sandbox?.dispose();
      this.sandbox = undefined;
      throw error;
    }
  }

  private watch<T>(
    phase: keyof typeof LIMIT_SECONDS,
    answer: Promise<T>,
    isUseless: () => boolean,
  ): Promise<T> {
    const seconds = LIMIT_SECONDS[phase];
    let watchdog: ReturnType<typeof setInterval>;
    const interruption = new Promise<never>((_resolve, reject) => {
      // Counting ticks, not reading a clock, keeps a computer's sleep from using up the time.
      let waited = 0;
      watchdog = setInterval(() => {
        waited += TICK_MILLISECONDS;
        if (waited >= GRACE_MILLISECONDS && isUseless()) reject(new Superseded());
        else if (waited >= seconds * 1000)
          reject(new Error(`It was stopped after ${seconds} seconds of ${phase}.`));
      }, TICK_MILLISECONDS);
    });
    return Promise.race([answer, interruption]).finally(() => clearInterval(watchdog));
  }
}
