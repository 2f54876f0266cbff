import type { EmittedParser, FinishedCode, ScriptHost } from '@jjlab/compiler';
import * as runtime from '@jjlab/runtime';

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

/** An emitted parser, evaluated in this realm. Whoever runs an untrusted grammar must have a sandbox around it. */
export class Script {
  private readonly makeClass: (host: ScriptHost) => ParserClass;
  private readonly code: FinishedCode;
  private deepScript: Script | undefined;

  constructor(
    private readonly emitted: Pick<EmittedParser, 'link' | 'linkDeep'>,
    private readonly library?: object,
  ) {
    const code = (this.code = emitted.link());
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the generated parser is this file's job
    const evaluate = new Function('jj', '$', `${code.text}\n//# sourceURL=${SCRIPT_NAME}`);
    this.makeClass = (evaluate as (jj: typeof runtime, library?: object) => Script['makeClass'])(
      runtime,
      library,
    );
  }

  /** The same parser, slower but not bound by the stack. It is emitted when first asked for. */
  get deep(): Script | undefined {
    const { linkDeep } = this.emitted;
    return (this.deepScript ??= linkDeep && new Script({ link: linkDeep }, this.library));
  }

  /** Runs the grammar's top-level code. */
  load(host: ScriptHost): ParserClass {
    return this.makeClass(host);
  }

  /** The offset in the grammar of the innermost embedded code in an error's stack trace. */
  originOf(thrown: unknown): number | undefined {
    if (!(thrown instanceof Error)) return undefined;
    return linesInScript(thrown)
      .map((line) => this.code.origins.get(line - HEADER_LINES))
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

export function refuseImport(specifier: string): never {
  throw new Error(`The grammar imports ${JSON.stringify(specifier)}, which only the command line can load`);
}
