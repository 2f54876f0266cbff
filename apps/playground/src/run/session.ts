import type { GrammarSource, Project } from '@jjlab/project';
import type * as z from 'zod/mini';
import {
  compileReply,
  generateReply,
  type GenerateReply,
  type NextReply,
  nextReply,
  runReply,
} from '../sandbox/protocol';
import type { Sandbox } from '../sandbox/sandbox';
import type { TraceQuery } from '../sandbox/trace-protocol';
import { Store } from '../state/store';
import { isSameSource, sourceOf, startOf, toRun } from './model';
import type { Compilation, Halt, Phase, Run, SessionState } from './model';

/** An errand is work that a view asks for. It is no phase, since the results on screen do not wait for it. */
type Work = Phase | 'errand';

const LIMIT_SECONDS: Record<Work, number> = { starting: 30, compiling: 20, parsing: 5, errand: 30 };
export const LONG_LIMIT_SECONDS = 120;

/** How long work that an edit has made useless may go on, since ending it costs a new sandbox. */
const GRACE_MILLISECONDS = 1500;
const WATCH_MILLISECONDS = 100;

/** Ends a piece of work. It has no halt where newer work takes over. */
class Interruption extends Error {
  constructor(readonly halt?: Halt) {
    super('The work was interrupted.');
  }
}

/** Rejects a query about a run that a newer one has replaced. */
export class Outdated extends Error {}

/** Keeps results in step with a project, doing as little as each change needs, one request at a time. */
export class Session extends Store<SessionState> {
  private wanted?: Project;
  private settled?: Project;
  private isWorking = false;
  private hasLongLimit = false;
  private interrupt?: (halt?: Halt) => void;
  /** They wait until the results are in step with the project, and never reject. */
  private readonly errands: (() => Promise<void>)[] = [];

  private sandbox?: Sandbox;
  private lastGood?: Compilation;
  /** Whether the sandbox holds the parser of `lastGood`. */
  private isLoaded = false;
  /** The run whose trace the sandbox holds. */
  private traced?: Run;
  /** A grammar whose compilation was halted. An edit of the input does not try it again. */
  private haltedSource?: GrammarSource;

  constructor(private readonly createSandbox: () => Sandbox) {
    super({});
  }

  update(project: Project): void {
    this.wanted = project;
    if (!this.isWorking) void this.work();
  }

  /** Forgets all results, so that none is taken for that of an unrelated project. */
  reset(): void {
    this.interrupt?.();
    this.wanted = this.settled = this.lastGood = this.haltedSource = undefined;
    this.hasLongLimit = false;
    this.set({ compilation: undefined, run: undefined, halt: undefined });
  }

  /** Takes a project without running it, because it may be what crashed the page. */
  hold(project: Project): void {
    this.wanted = this.settled = project;
    this.set({ halt: { reason: 'crashed' } });
  }

  stop(): void {
    const { phase } = this.get();
    if (phase) this.interrupt?.({ reason: 'stopped', phase });
  }

  /** After a timeout, this also raises the limits until the next reset. */
  retry(): void {
    this.hasLongLimit ||= this.get().halt?.reason === 'timeout';
    this.settled = this.haltedSource = undefined;
    if (this.wanted) this.update(this.wanted);
  }

  /** The TypeScript parser of the newest grammar. It has no files if the grammar has errors. */
  generatedCode(): Promise<GenerateReply> {
    return this.runErrand(async () => {
      if (!this.wanted) throw new Outdated('No grammar is open.');
      const source = sourceOf(this.wanted);
      const request = (await this.openSandbox()).request({ type: 'generate', source }, generateReply);
      return this.watch('errand', request, () => !isSameSource(source, this.wanted && sourceOf(this.wanted)));
    });
  }

  askTrace<T>(run: Run, query: TraceQuery, schema: z.ZodMiniType<T>): Promise<T> {
    return this.runErrand(async () => {
      const project = this.wanted;
      if (!project || run !== this.get().run) throw new Outdated('The run is no longer the latest.');
      if (run.compilation !== this.lastGood) throw new Error('The last parse of this grammar did not end.');
      if (!this.isLoaded) await this.compile(run.compilation.source, sourceOf(project));
      const of = this.traced === run ? undefined : { input: run.input, start: run.start };
      const request = (await this.openSandbox()).request({ type: 'trace', query, of }, schema);
      this.traced = run;
      return this.watch('errand', request, () => project !== this.wanted);
    });
  }

  /** What may follow an input, by the last grammar without errors. */
  nextTokens(input: string, isWanted: () => boolean): Promise<NextReply> {
    return this.runErrand(async () => {
      const { wanted: project, lastGood } = this;
      if (!project || !lastGood || !isWanted()) throw new Outdated('There is no parser, or no one waits.');
      if (!this.isLoaded) await this.compile(lastGood.source, sourceOf(project));
      const start = startOf(project, lastGood.outline);
      const request = (await this.openSandbox()).request({ type: 'next', input, start }, nextReply);
      return this.watch('errand', request, () => !isWanted());
    });
  }

  private runErrand<T>(errand: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        if (!(error instanceof Outdated)) this.closeSandbox();
        if (!(error instanceof Interruption)) return reject(error);
        // An edit ended it. It finds out for itself whether it is still of use.
        if (!error.halt) return resolve(this.runErrand(errand));
        const { halt } = error;
        reject(
          new Error(halt.reason === 'timeout' ? `It took over ${halt.seconds} seconds.` : 'It was stopped.'),
        );
      };
      this.errands.push(() => errand().then(resolve, fail));
      if (!this.isWorking) void this.work();
    });
  }

  private closeSandbox(): void {
    this.sandbox?.dispose();
    this.sandbox = this.traced = undefined;
    this.isLoaded = false;
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (;;) {
      await this.catchUp();
      if (this.get().phase) this.set({ phase: undefined });
      if (this.wanted && this.wanted !== this.settled) continue;
      const errand = this.errands.shift();
      if (!errand) break;
      await errand();
    }
    this.isWorking = false;
  }

  private async catchUp(): Promise<void> {
    while (this.wanted && this.wanted !== this.settled) {
      const project = (this.settled = this.wanted);
      try {
        await this.evaluate(project);
      } catch (error) {
        this.closeSandbox();
        const halt = this.haltFor(error);
        if (halt && this.get().phase === 'compiling') this.haltedSource = sourceOf(project);
        if (halt) this.set({ halt });
        else this.settled = undefined;
      }
    }
  }

  private haltFor(error: unknown): Halt | undefined {
    if (error instanceof Interruption) return error.halt;
    const message = error instanceof Error ? error.message : String(error);
    return { reason: 'fault', phase: this.get().phase ?? 'starting', message };
  }

  private async evaluate(project: Project): Promise<void> {
    const source = sourceOf(project);
    if (isSameSource(source, this.haltedSource)) return;
    this.haltedSource = undefined;

    if (!isSameSource(source, this.get().compilation?.source)) {
      const compilation = await this.compile(source, source);
      if (compilation.runnable) this.lastGood = compilation;
      this.set({ compilation });
    }
    if (project !== this.wanted) return;
    if (this.lastGood) await this.parse(project, this.lastGood);
    if (this.get().halt) this.set({ halt: undefined });
  }

  private async compile(source: GrammarSource, neededFor: GrammarSource): Promise<Compilation> {
    // With no `await` before it, the request is sent before the page is drawn anew.
    const sandbox = this.sandbox ?? (await this.openSandbox());
    const isUseless = (): boolean => !isSameSource(neededFor, this.wanted && sourceOf(this.wanted));
    const request = sandbox.request({ type: 'compile', source }, compileReply);
    const reply = await this.watch('compiling', request, isUseless);
    this.isLoaded ||= reply.runnable;
    return { ...reply, source };
  }

  private async parse(project: Project, compilation: Compilation): Promise<void> {
    const input = project.input ?? '';
    const start = startOf(project, compilation.outline);
    const { run } = this.get();
    if (run?.compilation === compilation && run.input === input && run.start === start) return;

    if (!this.isLoaded) await this.compile(compilation.source, sourceOf(project));
    const sandbox = this.sandbox ?? (await this.openSandbox());
    this.traced = undefined;
    const request = sandbox.request({ type: 'run', input, start }, runReply);
    const reply = await this.watch('parsing', request, () => project !== this.wanted);
    // In one change, so that the page is drawn once.
    this.set({
      run: toRun(reply, compilation, input, start),
      ...(project === this.wanted && { phase: undefined }),
    });
  }

  private async openSandbox(): Promise<Sandbox> {
    if (!this.sandbox) {
      this.sandbox = this.createSandbox();
      await this.watch('starting', this.sandbox.ready, () => false);
    }
    return this.sandbox;
  }

  /** Waits for the sandbox until it answers, time is up, the user stops it or its answer is of no use. */
  private async watch<T>(work: Work, answer: Promise<T>, isUseless: () => boolean): Promise<T> {
    const seconds = this.hasLongLimit ? LONG_LIMIT_SECONDS : LIMIT_SECONDS[work];
    const phase = work === 'errand' ? 'parsing' : work;
    const interruption = new Promise<never>((_resolve, reject) => {
      this.interrupt = (halt) => reject(new Interruption(halt));
    });
    // Counting ticks, not reading a clock, keeps a computer's sleep from using up the time.
    let waited = 0;
    const watchdog = setInterval(() => {
      waited += WATCH_MILLISECONDS;
      if (waited >= GRACE_MILLISECONDS && isUseless()) this.interrupt?.();
      else if (waited >= seconds * 1000) this.interrupt?.({ reason: 'timeout', phase, seconds });
    }, WATCH_MILLISECONDS);
    if (work !== 'errand') this.set({ phase });
    try {
      return await Promise.race([answer, interruption]);
    } finally {
      clearInterval(watchdog);
      this.interrupt = undefined;
    }
  }
}
