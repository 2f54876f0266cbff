import type { GrammarSource, Project } from '@jjlab/model';
import { type Connect, Stopped } from '@jjlab/supervisor';
import type * as z from 'zod';
import {
  compileReply,
  generateReply,
  type GenerateReply,
  type NextReply,
  nextReply,
  type Request,
  runReply,
} from '../sandbox/protocol';
import { Sandbox } from '../sandbox/sandbox';
import type { TraceQuery } from '../sandbox/trace-protocol';
import { Store } from '../state/store';
import { isSameSource, sourceOf, startOf, toRun } from './model';
import type { Compilation, Halt, Phase, Run, SessionState } from './model';

/** A query is work that a view asks for. It is no phase, since the results on screen do not wait for it. */
type Work = Exclude<Phase, 'starting'> | 'query';

const LIMIT_SECONDS: Record<Work, number> = { compiling: 20, parsing: 5, query: 30 };
export const LONG_LIMIT_SECONDS = 120;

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
  /** Ends the request that is under way, with an `Interruption`. */
  private request?: AbortController;
  /** They wait until the results are in step with the project, and never reject. */
  private readonly queries: (() => Promise<void>)[] = [];

  private readonly sandbox: Sandbox;
  private lastGood?: Compilation;
  /** Whether the sandbox holds the parser of `lastGood`. */
  private isLoaded = false;
  /** The run whose trace the sandbox holds. */
  private traced?: Run;
  /** A grammar whose compilation was halted. An edit of the input does not try it again. */
  private haltedSource?: GrammarSource;

  constructor(connect: Connect) {
    super({});
    // It starts at once, and so loads while the page is being set up.
    this.sandbox = new Sandbox(connect, () => {
      this.traced = undefined;
      this.isLoaded = false;
    }).warmUp();
  }

  update(project: Project): void {
    this.wanted = project;
    if (!this.isWorking) void this.work();
  }

  /** Forgets all results, so that none is taken for that of an unrelated project. */
  reset(): void {
    this.request?.abort(new Interruption());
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
    if (phase) this.request?.abort(new Interruption({ reason: 'stopped', phase }));
  }

  /** After a timeout, this also raises the limits until the next reset. */
  retry(): void {
    this.hasLongLimit ||= this.get().halt?.reason === 'timeout';
    this.settled = this.haltedSource = undefined;
    if (this.wanted) this.update(this.wanted);
  }

  /** The TypeScript parser of the newest grammar. It has no files if the grammar has errors. */
  generatedCode(): Promise<GenerateReply> {
    return this.whenInStep(async () => {
      if (!this.wanted) throw new Outdated('No grammar is open.');
      const source = sourceOf(this.wanted);
      return this.ask('query', { type: 'generate', source }, generateReply, () => !this.isWanted(source));
    });
  }

  askTrace<T>(run: Run, query: TraceQuery, schema: z.ZodType<T>): Promise<T> {
    return this.whenInStep(async () => {
      const project = this.wanted;
      if (!project || run !== this.get().run) throw new Outdated('The run is no longer the latest.');
      if (run.compilation !== this.lastGood) throw new Error('The last parse of this grammar did not end.');
      if (!this.isLoaded) await this.compile(run.compilation.source, sourceOf(project));
      const of = this.traced === run ? undefined : { input: run.input, start: run.start };
      const reply = await this.ask(
        'query',
        { type: 'trace', query, of },
        schema,
        () => project !== this.wanted,
      );
      this.traced = run;
      return reply;
    });
  }

  /** What may follow an input, by the last grammar without errors. */
  nextTokens(input: string, isWanted: () => boolean): Promise<NextReply> {
    return this.whenInStep(async () => {
      const { wanted: project, lastGood } = this;
      if (!project || !lastGood || !isWanted()) throw new Outdated('There is no parser, or no one waits.');
      if (!this.isLoaded) await this.compile(lastGood.source, sourceOf(project));
      const start = startOf(project, lastGood.outline);
      return this.ask('query', { type: 'next', input, start }, nextReply, () => !isWanted());
    });
  }

  private whenInStep<T>(query: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        if (!(error instanceof Interruption)) return reject(error);
        // An edit ended it. It finds out for itself whether it is still of use.
        if (!error.halt) return resolve(this.whenInStep(query));
        const { halt } = error;
        reject(
          new Error(halt.reason === 'timeout' ? `It took over ${halt.seconds} seconds.` : 'It was stopped.'),
        );
      };
      this.queries.push(() => query().then(resolve, fail));
      if (!this.isWorking) void this.work();
    });
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (;;) {
      await this.catchUp();
      if (this.get().phase) this.set({ phase: undefined });
      if (this.wanted && this.wanted !== this.settled) continue;
      const query = this.queries.shift();
      if (!query) break;
      await query();
    }
    this.isWorking = false;
  }

  private async catchUp(): Promise<void> {
    while (this.wanted && this.wanted !== this.settled) {
      const project = (this.settled = this.wanted);
      try {
        await this.evaluate(project);
      } catch (error) {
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
    const reply = await this.ask(
      'compiling',
      { type: 'compile', source },
      compileReply,
      () => !this.isWanted(neededFor),
    );
    this.isLoaded ||= reply.runnable;
    return { ...reply, source };
  }

  private async parse(project: Project, compilation: Compilation): Promise<void> {
    const input = project.input ?? '';
    const start = startOf(project, compilation.outline);
    const { run } = this.get();
    if (run?.compilation === compilation && run.input === input && run.start === start) return;

    if (!this.isLoaded) await this.compile(compilation.source, sourceOf(project));
    this.traced = undefined;
    const reply = await this.ask(
      'parsing',
      { type: 'run', input, start },
      runReply,
      () => project !== this.wanted,
    );
    // In one change, so that the page is drawn once.
    this.set({
      run: toRun(reply, compilation, input, start),
      ...(project === this.wanted && { phase: undefined }),
    });
  }

  private isWanted(source: GrammarSource): boolean {
    return isSameSource(source, this.wanted && sourceOf(this.wanted));
  }

  /** Waits for the sandbox until it answers, time is up, the user stops it or its answer is of no use. */
  private async ask<T>(
    work: Work,
    request: Request,
    schema: z.ZodType<T>,
    isUseless: () => boolean,
  ): Promise<T> {
    const { signal } = (this.request = new AbortController());
    const seconds = this.hasLongLimit ? LONG_LIMIT_SECONDS : LIMIT_SECONDS[work];
    const phase = work === 'query' ? 'parsing' : work;
    try {
      if (!this.sandbox.isReady) {
        this.set({ phase: 'starting' });
        await this.sandbox.ready(signal);
      }
      // The request is sent before the page is drawn anew.
      const reply = this.sandbox.ask(request, schema, { seconds, signal, isUseless });
      if (work !== 'query') this.set({ phase });
      return await reply;
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Stopped)) throw error;
      const { stop, stage } = error;
      if (stop.reason === 'cancelled') throw new Interruption();
      if (stop.reason !== 'timeout') throw error;
      throw new Interruption({ ...stop, phase: stage === 'starting' ? stage : phase });
    }
  }
}
