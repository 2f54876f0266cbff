import type { ScriptHost } from '@jjlab/compiler';
import * as javaLibrary from '@jjlab/java/support';
import * as runtime from '@jjlab/runtime';
import type { Artifact } from './artifact';
import { readingCode } from './load-error';

export type GeneratedParser = runtime.Parser<runtime.TokenManager> & {
  jjtree?: runtime.JJTreeState;
  jj_start(name: string, method: string): unknown;
};
export interface ParserClass {
  new (input: string): GeneratedParser;
  /** Gives the static fields of a Java grammar their first values again. */
  jj_reset?: () => void;
}

/** Names the script in stack traces. */
const SCRIPT_NAME = 'jjlab-parser.js';
/** `new Function` puts this many lines before the body, as the language standard says. */
const HEADER_LINES = 2;
/** Its traces hold the whole stack. */
const QUICKJS_FRAMES = 32;

type ScriptFunction = (jj: typeof runtime, library: object) => (host: ScriptHost) => ParserClass;

/** What a parser gets from the place where it runs. */
export interface Host {
  /** Serves the imports of a TypeScript grammar. */
  require?: (specifier: string) => unknown;
  /** The most characters that a run may print. */
  outputLimit?: number;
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

  /** The position of the innermost embedded code in an error's stack trace. */
  originOf(thrown: unknown): number | undefined {
    if (!(thrown instanceof Error)) return undefined;
    return linesInScript(thrown)
      .map((line) => this.origins.get(line - HEADER_LINES))
      .find((it) => it !== undefined);
  }
}

/** The innermost first. */
function linesInScript(error: Error): number[] {
  const stack = String(error.stack ?? '');
  if (stack.includes(`${SCRIPT_NAME}:`)) return stack.split(`${SCRIPT_NAME}:`).slice(1).map(parseFloat);
  // QuickJS ignores the script's name, and starts with the error's own constructors, which V8 leaves out.
  const frames = stack.split('\n', QUICKJS_FRAMES);
  const made = frames.findIndex((frame) => frame.startsWith(`    at ${error.constructor.name} (`));
  return frames.slice(made + 1).flatMap((frame) => /<input>:(\d+)/.exec(frame)?.slice(1).map(Number) ?? []);
}
