import { GrammarDocument } from '@jjlab/language';
import type { Diagnostic, GrammarSource } from '@jjlab/model';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Check, Host, OpenText, Surroundings } from './host';

/** The pause in typing before each check. */
const PAUSE_MILLISECONDS = { check: 120, examine: 500 };

/** Diagnostics, with the texts that their places are in. */
export interface Findings {
  source: GrammarSource;
  diagnostics: Diagnostic[];
}

export interface Listener {
  publish(findings: Findings, version: number): void;
  log(message: string): void;
}

/** Ends early once the signal is aborted. */
function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal.addEventListener('abort', end);
  });
}

/** A grammar that is open in the editor, whose text counts in place of the file's. */
export class OpenGrammar {
  /** Of the present text: the quick ones, until the costly ones replace them. */
  findings: Promise<Findings | undefined> = Promise.resolve(undefined);
  private surroundings: Promise<Surroundings>;
  private latest: { document: GrammarDocument; surroundings: Surroundings } | undefined;
  private checking = new AbortController();

  constructor(
    private readonly buffer: TextDocument,
    private readonly host: Host,
    private readonly openText: OpenText,
    private readonly listener: Listener,
  ) {
    this.surroundings = host.readSurroundings(buffer.uri, buffer.getText(), openText);
  }

  /** Of the text as it is at the call. */
  async document(): Promise<GrammarDocument> {
    const grammar = this.buffer.getText();
    const surroundings = await this.surroundings;
    const { latest } = this;
    if (latest?.document.text === grammar && latest.surroundings === surroundings) return latest.document;
    const document = new GrammarDocument({ ...surroundings.source, grammar }, latest?.document);
    this.latest = { document, surroundings };
    return document;
  }

  /** A file beside it has changed, so requests wait until those are read again. */
  reload(): void {
    this.surroundings = this.reread();
    this.recheck();
  }

  /** For a change of another grammar, which may be part of the same program. */
  async reloadIfUsing(isChanged: (file: string) => boolean): Promise<void> {
    const { files = {} } = (await this.surroundings).source;
    if (!this.checking.signal.aborted && Object.keys(files).some(isChanged)) this.reload();
  }

  /** Not every editor tells of changed files, so each check reads them anew. Requests do not wait for that. */
  recheck(): void {
    const { checks } = this.host;
    if (!checks) return;
    this.close();
    const { signal } = (this.checking = new AbortController());
    this.findings = pause(PAUSE_MILLISECONDS.check, signal).then(async () => {
      if (signal.aborted) return undefined;
      const surroundings = await this.reread();
      if (signal.aborted) return undefined;
      this.surroundings = Promise.resolve(surroundings);
      const findings = await this.run(checks.check, surroundings, signal);
      void pause(PAUSE_MILLISECONDS.examine, signal).then(async () => {
        const examined = await this.run(checks.examine, surroundings, signal);
        if (examined && !signal.aborted) this.findings = Promise.resolve(examined);
      });
      return findings;
    });
  }

  close(): void {
    this.checking.abort();
  }

  /** Gives nothing if the check is overtaken, or fails. */
  private async run(
    check: Check,
    surroundings: Surroundings,
    signal: AbortSignal,
  ): Promise<Findings | undefined> {
    const { buffer, listener } = this;
    const source = { ...surroundings.source, grammar: buffer.getText() };
    try {
      signal.throwIfAborted();
      const findings = { source, diagnostics: [...surroundings.faults, ...(await check(source, signal))] };
      signal.throwIfAborted();
      listener.publish(findings, buffer.version);
      return findings;
    } catch (error) {
      if (!signal.aborted) listener.log(`${buffer.uri} could not be checked: ${String(error)}`);
      return undefined;
    }
  }

  /** Gives the very same value if nothing has changed, so that what is known of the grammar is kept. */
  private async reread(): Promise<Surroundings> {
    const { buffer, host } = this;
    const [old, fresh] = await Promise.all([
      this.surroundings,
      host.readSurroundings(buffer.uri, buffer.getText(), this.openText),
    ]);
    return JSON.stringify(old) === JSON.stringify(fresh) ? old : fresh;
  }
}
