import type { CheckedGrammar, MethodSpan, Site } from '@jjlab/compiler';
import type { GrammarSource, Missing, Span } from '@jjlab/model';

/** Which form of the parser to make. */
export interface Mode {
  trace?: boolean;
  coverage?: boolean;
  /** Slower, but not bound by the stack. */
  deep?: boolean;
  /** Holds none of the grammar's code. Conditions and JAVACODE that a run meets become assumptions. */
  withoutCode?: boolean;
  /** For `runMain` alone. It records no tree. */
  runsAlone?: boolean;
}

/** The project's own way in, which the settings name. */
export interface Launch {
  way: 'main' | 'entry';
  arguments: string[];
  /** Where `main` finds the input, besides on standard input. */
  inputFile?: string;
}

export interface ProductionFacts extends Span {
  name: { text: string };
}

/** All that running and tracing need to know of a `CheckedGrammar`. */
export interface GrammarFacts extends Pick<CheckedGrammar, 'jjtree' | 'automaton'> {
  text: string;
  productions: ProductionFacts[];
  tokens: Pick<CheckedGrammar['syntax']['tokens'], 'kinds' | 'states'>;
}

/** A parser that is ready to be loaded. It survives JSON, so it can be built in one process and run in another. */
export interface Artifact {
  grammar: GrammarFacts;
  /** The grammar's, for stack traces. */
  fileName: string;
  files: GrammarSource['files'];
  resources?: GrammarSource['resources'];
  /** The body of a function of `jj` and `$`, with the position in the `FileSet` behind some of its lines. */
  code: { text: string; origins: [line: number, position: number][] };
  hasModuleState: boolean;
  /** By the cause that the code gives for an assumption or a skip. */
  missing: [cause: string, Missing][];
  methods: readonly MethodSpan[];
  start?: string;
  launch?: Launch;
  /** Call the start production until the input ends. */
  repeats: boolean;
  /** In the mode `trace`. */
  sites?: readonly Site[];
  /** In the mode `coverage`: how many points there are, and that of each kind of token. */
  points?: { count: number; ofKind: [kind: number, point: number][] };
}
