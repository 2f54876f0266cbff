// A parser that is compiled in one realm and run in another, such as a sandbox. All of this survives JSON.
import type { Site } from '@jjlab/compiler';
import type { GrammarFacts, ProductionFacts } from '../grammar-facts';
import type { ParseResult, TokensResult } from '../results';
import type { Detail, Finding, Step, Stretch, TokenExplanation } from '../trace/model';

export interface PortableCode {
  text: string;
  origins: [line: number, offset: number][];
}

export interface PortableParser extends Pick<GrammarFacts, 'jjtree' | 'automaton' | 'grammar'> {
  productions: ProductionFacts[];
  tokens: GrammarFacts['syntax']['tokens'];
  code: PortableCode;
  traced?: { code: PortableCode; sites: readonly Site[] };
  usesJavaLibrary: boolean;
  hasModuleState: boolean;
  start: string;
  repeats: boolean;
  /** Where a fault is reported that has no place of its own. */
  nameOffset: number;
}

export interface RunRequest {
  input: string;
  tree: boolean;
  tokens: boolean;
  /** Needs a parser that was packed for it. `from` is the offset in the input at which recording starts. */
  trace?: { detail: Detail; productions?: string[]; from: number; limit: number };
  outputLimit: number;
}

export interface TraceReport {
  steps: Step[];
  cutAt?: Stretch;
  /** What led to the error. */
  why: Finding[];
  /** For a lexical error. */
  token?: TokenExplanation;
}

export interface LoadFailure {
  message: string;
  offset?: number;
}

export type RunOutcome =
  { result: ParseResult; tokens?: TokensResult; trace?: TraceReport } | { loadFailure: LoadFailure };
