import type { Diagnostic, GrammarSource } from '@jjlab/model';

/** What lies beside a grammar, and why some of it could not be read. */
export interface Surroundings {
  source: Omit<GrammarSource, 'grammar'>;
  faults: Diagnostic[];
}

/** `file` is a path from the grammar's folder. */
export type OpenText = (file: string) => string | undefined;

/** It rejects if it is aborted, or if it fails. */
export type Check = (source: GrammarSource, signal: AbortSignal) => Promise<Diagnostic[]>;

/** All that differs between a process of Node and a worker of a page, apart from the connection. */
export interface Host {
  version?: string;
  /** `grammar` is the text in the editor, and `openText` gives that of another file there. It must not reject. */
  readSurroundings(uri: string, grammar: string, openText: OpenText): Promise<Surroundings>;
  /** The quick check and the costly one. Without them the server publishes no diagnostics. */
  checks?: { check: Check; examine: Check };
  /** The address of the folder with the manual's pages, to which the codes of diagnostics link. */
  manual?: URL | string;
  /** The editor colours keywords, strings, numbers and comments by itself. */
  hasHighlighting?: boolean;
}
