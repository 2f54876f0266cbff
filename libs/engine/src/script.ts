import type { ScriptHost } from '@jjlab/compiler';
import * as javaLibrary from '@jjlab/java/support';
import * as runtime from '@jjlab/runtime';
import type { Artifact } from './artifact';
import { readingCode } from './load-error';
import type { Disk } from './machine/memory-files';
import { linesInScript, SCRIPT_NAME } from './stack-lines';

export type GeneratedParser = runtime.Parser<runtime.TokenManager> & {
  jjtree?: runtime.JJTreeState;
  jj_start(name: string, method: string): unknown;
};
export interface ParserClass {
  new (input: string): GeneratedParser;
  /** Gives the static fields of a Java grammar their first values again. */
  jj_reset?: () => void;
  /** Runs `entry` on a text, or `main` with its arguments. */
  jj_launch?: (input: string | string[]) => unknown;
  /** Prints an exception that has ended `main`. It gives false, and prints nothing, for an error that is not Java's. */
  jj_report?: (thrown: unknown) => boolean;
  prototype: object;
}

/** `new Function` puts this many lines before the body, as the language standard says. */
const HEADER_LINES = 2;

type ScriptFunction = (jj: typeof runtime, library: object) => (host: ScriptHost) => ParserClass;

/** What a parser gets from the place where it runs. */
export interface Host {
  /** Serves the imports of a TypeScript grammar. */
  require?: (specifier: string) => unknown;
  /** The most characters that a run may print. */
  outputLimit?: number;
  /** The real files that Java code may read. Only a host that trusts the grammar gives them. */
  disk?: Disk;
  /** Gives the same parser in the mode `deep`, for a run that has overflowed the stack. */
  deepen?: () => Artifact | undefined;
  /** Gives the function whose body is the artifact's code, in a realm that cannot make code from strings. */
  functionOf?: (code: Artifact['code']) => unknown;
}

function evaluate({ text }: Artifact['code']): unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the generated parser is this file's job
  return new Function('jj', '$', `${text}\n//# sourceURL=${SCRIPT_NAME}`);
}

/** The code of an artifact, evaluated in this realm. */
export class Script {
  private readonly makeClass: (host: ScriptHost) => ParserClass;
  private readonly origins: Map<number, number>;

  /** Throws `LoadError`. */
  constructor({ code }: Artifact, { functionOf = evaluate }: Host) {
    this.origins = new Map(code.origins);
    this.makeClass = readingCode(() => (functionOf(code) as ScriptFunction)(runtime, javaLibrary));
  }

  /** Runs the grammar's top-level code. */
  load(host: ScriptHost): ParserClass {
    return this.makeClass(host);
  }

  /** The positions of the embedded code in an error's stack trace, the innermost first. */
  originsOf(thrown: unknown): number[] {
    if (!(thrown instanceof Error)) return [];
    return linesInScript(thrown).flatMap((line) => this.origins.get(line - HEADER_LINES) ?? []);
  }
}
