import { randomUUID } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { inspect } from 'node:util';
import type { Settings } from '@jjlab/model';
import { readOnlyDisk } from '@jjlab/engine/node';
import { mergeSettings } from '@jjlab/project';
import { FileError, type GrammarFile, loadGrammar } from '@jjlab/project/node';
import { CaseRunner } from '../case-runner';
import { failedWith } from '../failed-with';
import type { CompiledGrammar } from '../run-case';
import type { Job, Setup, WorkerMessage } from './protocol';

type Disk = ReturnType<typeof readOnlyDisk>;

/** The scheduler's process has read the same files, and has said what there is to say about them. */
const ignoreWarning = (): void => undefined;

/** Runs the grammar's code in this process. It keeps the parsers of one grammar, since jobs come in order. */
export class JobRunner {
  private current?: { path: string; file: GrammarFile; cases: CaseRunner; disk: Disk };
  private caseSettings: Settings = {};
  /** An action may change the current folder. */
  private readonly home = process.cwd();
  /** Of the builds that have been announced. */
  private readonly buildIds = new WeakMap<CompiledGrammar, string>();

  /** `send` resolves once the message has left, so that it arrives even if the next step ends the process. */
  constructor(private readonly send: (message: WorkerMessage) => Promise<void>) {}

  async run(job: Job, setup: Setup): Promise<void> {
    try {
      await this.runOrThrow(job, setup);
    } catch (error) {
      const message =
        error instanceof FileError
          ? `${error.file}: ${error.message}`
          : `jjlab could not finish the case: ${inspect(error)}`;
      await this.send({ type: 'result', outcome: failedWith(message) });
    }
  }

  private async runOrThrow(job: Job, { overrides, settings, coverage }: Setup): Promise<void> {
    if (this.current?.path !== job.grammar) {
      await this.send({ type: 'loading' });
      const path = resolve(this.home, job.grammar);
      const file = await loadGrammar(path, overrides, ignoreWarning, {
        settings: settings && resolve(this.home, settings),
      });
      // A case must give the same result wherever the tests are started.
      const disk = readOnlyDisk(dirname(path));
      this.current = { path: job.grammar, file, cases: this.casesOf(file, disk), disk };
    }
    const { file, cases, disk } = this.current;
    this.caseSettings = job.settings;
    const parser = await cases.prepare(mergeSettings(file.source.settings, job.settings), coverage);
    const { grammar } = parser;
    let id = this.buildIds.get(grammar);
    if (id === undefined) {
      this.buildIds.set(grammar, (id = randomUUID()));
      const build = {
        diagnostics: grammar.runner ? undefined : grammar.diagnostics,
        points: coverage ? grammar.parser?.points.list : undefined,
        imports: [...file.host.require.files],
      };
      await this.send({ type: 'build', id, build });
    }
    const { looks } = disk;
    const outcome = parser.run(job);
    await this.send({ type: 'result', outcome, buildId: id, hasReadDisk: disk.looks > looks });
  }

  private casesOf(file: GrammarFile, disk: Disk): CaseRunner {
    return new CaseRunner(
      async ({ start }) => {
        await this.send({ type: 'loading' });
        const source = await file.sourceWith(this.caseSettings, ignoreWarning);
        return { ...source, settings: { ...source.settings, start } };
      },
      { ...file.host, disk },
    );
  }
}
