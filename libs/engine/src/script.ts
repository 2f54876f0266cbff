import type { FinishedCode, ScriptHost } from '@jjlab/compiler';
import * as runtime from '@jjlab/runtime';

export type GeneratedParser = runtime.Parser<runtime.TokenManager> & {
  jjtree?: runtime.JJTreeState;
  jj_start(name: string, method: string): unknown;
};
export type ParserClass = new (input: string) => GeneratedParser;

/** Names the script in stack traces. */
const SCRIPT_NAME = 'jjlab-parser.js';
/** `new Function` puts this many lines before the body, as the language standard says. */
const HEADER_LINES = 2;

/** An emitted parser, evaluated in this realm. Whoever runs an untrusted grammar must have a sandbox around it. */
export class Script {
  private readonly makeClass: (host: ScriptHost) => ParserClass;

  constructor(
    private readonly code: FinishedCode,
    library?: object,
  ) {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the generated parser is this file's job
    const evaluate = new Function('jj', '$', `${code.text}\n//# sourceURL=${SCRIPT_NAME}`);
    this.makeClass = (evaluate as (jj: typeof runtime, library?: object) => Script['makeClass'])(
      runtime,
      library,
    );
  }

  /** Runs the grammar's top-level code. */
  load(host: ScriptHost): ParserClass {
    return this.makeClass(host);
  }

  /** The offset in the grammar of the innermost embedded code in an error's stack trace. */
  originOf(thrown: unknown): number | undefined {
    const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
    const lines = stack.split(`${SCRIPT_NAME}:`).slice(1);
    return lines
      .map((line) => this.code.origins.get(parseInt(line) - HEADER_LINES))
      .find((it) => it !== undefined);
  }
}
