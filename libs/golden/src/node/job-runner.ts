import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { compileGrammar } from '@jjlab/engine';
import type { CompileResult } from '@jjlab/engine';
import { mergeSettings } from '@jjlab/project';
import type { Settings } from '@jjlab/project';
import { FileError, loadGrammar, loadSources } from '@jjlab/project/node';
import type { GrammarFile } from '@jjlab/project/node';
import { CaseCompiler } from '../case-compiler';
import { takeHits } from '../coverage';
import { runCase } from '../run-case';
import type { CompiledGrammar } from '../run-case';
import { failedWith } from './protocol';
import type { Job, Setup, WorkerMessage } from './protocol';

/** The runner has read the same files, and has said what there is to say about them. */
const ignoreWarning = (): void => undefined;

/** Runs the grammar's code in this process. It keeps the parsers of one grammar, since jobs come in order. */
export class JobRunner {
  private current?: { path: string; grammar: GrammarFile; compiler: CaseCompiler };
  /** An action may change the current folder. */
  private readonly home = process.cwd();
  private announced?: CompiledGrammar;

  /** `send` resolves once the message has left, so that it arrives even if the next step ends the process. */
  constructor(
    private readonly setup: Setup,
    private readonly send: (message: WorkerMessage) => Promise<void>,
  ) {}

  async run(job: Job): Promise<void> {
    try {
      await this.runOrThrow(job);
    } catch (error) {
      const message =
        error instanceof FileError
          ? `${error.file}: ${error.message}`
          : `jjlab could not finish the case: ${inspect(error)}`;
      await this.send({ type: 'result', outcome: failedWith(message) });
    }
  }

  private async runOrThrow({ grammar: path, settings: own, input, expectations }: Job): Promise<void> {
    if (this.current?.path !== path) {
      await this.beginLoading();
      const grammar = await loadGrammar(resolve(this.home, path), this.setup.overrides, ignoreWarning);
      const compiler = new CaseCompiler(grammar.source.grammar, (settings) =>
        this.compile(grammar, settings),
      );
      this.current = { path, grammar, compiler };
    }
    const { grammar, compiler } = this.current;
    const settings = mergeSettings(grammar.source.settings, own);
    const compiled = await compiler.compileFor(settings);
    const coverage = this.setup.coverage ? compiled.coverage?.() : undefined;
    const runner = coverage?.runner ?? compiled.runner;
    const imports = [...grammar.host.require.files];
    if (compiled !== this.announced) {
      this.announced = compiled;
      const diagnostics = runner ? undefined : compiled.diagnostics;
      await this.send({ type: 'build', diagnostics, points: coverage?.points, imports });
    }
    const { actual, ...outcome } = runCase({ ...compiled, runner }, input, settings.start, expectations);
    await this.send({
      type: 'result',
      outcome: outcome.mismatches.length === 0 ? outcome : { ...outcome, actual },
      hits: coverage && takeHits(coverage.hits),
    });
  }

  private async beginLoading(): Promise<void> {
    this.announced = undefined;
    await this.send({ type: 'loading' });
  }

  private async compile({ name, source, host }: GrammarFile, settings: Settings): Promise<CompileResult> {
    await this.beginLoading();
    const { encoding, tests, ...relevant } = settings;
    const hasOwnSources = settings.sources !== source.settings.sources;
    const files = hasOwnSources ? await loadSources(name, settings, ignoreWarning) : source.files;
    return compileGrammar({ ...source, settings: relevant, files }, host);
  }
}
