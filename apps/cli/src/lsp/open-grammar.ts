import { posix } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Diagnostic } from '@jjlab/engine';
import { GrammarDocument } from '@jjlab/language';
import { type GrammarSource, mergeSettings, type Settings } from '@jjlab/project';
import { FileError, loadSettings, loadSources } from '@jjlab/project/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Depth } from './answer-checks';
import type { CheckThread } from './check-thread';

/** The pause in typing before each check. */
const PAUSE_MILLISECONDS: Record<Depth, number> = { quick: 120, thorough: 500 };

export interface Services {
  overrides: Settings;
  threads: Record<Depth, CheckThread>;
  publish(diagnostics: Diagnostic[], version: number): void;
  log(message: string): void;
}

/** What lies on disk beside a grammar, and why some of it could not be read. */
interface Surroundings {
  source: Omit<GrammarSource, 'grammar'>;
  faults: Diagnostic[];
}

async function readSurroundings(uri: string, services: Services): Promise<Surroundings> {
  const warn = (file: string, message: string): void => services.log(`${file}: ${message}`);
  const source: Surroundings['source'] = { fileName: posix.basename(uri), settings: services.overrides };
  // A buffer that was never saved has nothing beside it.
  if (!/^file:/i.test(uri)) return { source, faults: [] };
  try {
    const path = fileURLToPath(uri);
    source.settings = mergeSettings(await loadSettings(path, warn), services.overrides);
    source.files = await loadSources(path, source.settings, warn);
    return { source, faults: [] };
  } catch (error) {
    const where =
      error instanceof FileError
        ? [error.file, error.place?.line, error.place?.column].filter(Boolean).join(':')
        : uri;
    const message = `${where}: ${(error as Error).message}`;
    return {
      source,
      faults: [
        { code: 'bad-setting', severity: 'error', message, line: 1, column: 1, endLine: 1, endColumn: 1 },
      ],
    };
  }
}

/** A grammar that is open in the editor, whose text counts in place of the file's. */
export class OpenGrammar {
  private surroundings: Promise<Surroundings>;
  private latest: GrammarDocument | undefined;
  private checking = new AbortController();
  /** Of the present text: the quick ones, until the thorough ones replace them. */
  private found: Promise<Diagnostic[]> = Promise.resolve([]);

  constructor(
    private readonly buffer: TextDocument,
    private readonly services: Services,
  ) {
    this.surroundings = readSurroundings(buffer.uri, services);
  }

  get diagnostics(): Promise<Diagnostic[]> {
    return this.found;
  }

  /** Of the text as it is at the call. */
  async document(): Promise<GrammarDocument> {
    const grammar = this.buffer.getText();
    const { source } = await this.surroundings;
    const { latest } = this;
    if (latest?.text === grammar && latest.source.settings === source.settings) return latest;
    return (this.latest = new GrammarDocument({ ...source, grammar }, latest));
  }

  /** Checks it anew, with its settings as they are now. */
  refresh(): void {
    this.close();
    const { signal } = (this.checking = new AbortController());
    const quick = (this.found = this.check('quick', signal));
    void quick.then(async () => {
      const thorough = await this.check('thorough', signal, quick);
      if (!signal.aborted) this.found = Promise.resolve(thorough);
    });
  }

  close(): void {
    this.checking.abort();
  }

  /** It never rejects. A check that fails gives `fallback`. */
  private async check(
    depth: Depth,
    signal: AbortSignal,
    fallback?: Promise<Diagnostic[]>,
  ): Promise<Diagnostic[]> {
    const { buffer, services } = this;
    try {
      await pause(PAUSE_MILLISECONDS[depth], undefined, { signal });
      if (depth === 'quick') await this.reread();
      const { source, faults } = await this.surroundings;
      const diagnostics = [
        ...faults,
        ...(await services.threads[depth].check({ ...source, grammar: buffer.getText() }, signal)),
      ];
      services.publish(diagnostics, buffer.version);
      return diagnostics;
    } catch (error) {
      if (!signal.aborted) services.log(`${buffer.uri} could not be checked: ${String(error)}`);
      return (await fallback) ?? [];
    }
  }

  /** Requests do not wait for the disk, and what they know is kept if nothing has changed there. */
  private async reread(): Promise<void> {
    const [old, fresh] = await Promise.all([
      this.surroundings,
      readSurroundings(this.buffer.uri, this.services),
    ]);
    if (JSON.stringify(old) !== JSON.stringify(fresh)) this.surroundings = Promise.resolve(fresh);
  }
}
