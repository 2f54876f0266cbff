import { CoveragePoints } from '@jjlab/compiler';
import { type Diagnostic, error, locate } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/project';
import { Coverage } from './coverage';
import type { Outline } from './outline';
import { prepare } from './prepare';
import { type Runner, ScriptRunner } from './runner';
import { refuseImport, Script } from './script';
import { Tracer } from './trace/tracer';

export interface CheckResult {
  diagnostics: Diagnostic[];
  outline: Outline;
}

export interface CompileResult extends CheckResult {
  /** Absent if the grammar has errors. */
  runner?: Runner;
  /** Comes with `runner`. The traced parser is emitted at the first call. */
  tracer?: () => Tracer;
  /** Likewise. */
  coverage?: () => Coverage;
}

export interface Host {
  /** Serves the imports of a TypeScript grammar. */
  require?: (specifier: string) => unknown;
}

const TOO_DEEP =
  'it nests too deeply for JavaScript. Split up any chain of thousands of operators, LOOKAHEADs, declarations or catch clauses.';

/** Runs none of the grammar's code. */
export async function checkGrammar(source: GrammarSource): Promise<CheckResult> {
  const { problems, lines, outline } = await prepare(source, { target: 'script', tree: false });
  return { diagnostics: locate(problems, lines), outline };
}

/** The runner runs the grammar's code in this realm, with all its rights. */
export async function compileGrammar(source: GrammarSource, host: Host = {}): Promise<CompileResult> {
  const { problems, lines, outline, parser } = await prepare(source, { target: 'script', tree: true });
  if (!parser) return { diagnostics: locate(problems, lines), outline };
  const { checked, emitted, library, emitWith } = parser;
  let script: Script;
  try {
    script = new Script(emitted, library);
  } catch (thrown) {
    // Pieces of code that are each valid can still clash, as when a declaration repeats a parameter's name.
    const cause = thrown instanceof RangeError ? TOO_DEEP : (thrown as Error).message;
    const message = `The grammar's code does not make a valid parser: ${cause}`;
    const problem = error('unsupported-code', checked.grammar.parserName ?? { start: 0, end: 0 }, message);
    return { diagnostics: locate([...problems, problem], lines), outline };
  }
  const parts = {
    checked,
    script,
    lines,
    hasModuleState: emitted.hasModuleState,
    defaultStart: source.settings?.start ?? outline.defaultStart,
    repeats: source.settings?.repeat ?? false,
    require: host.require ?? refuseImport,
  };
  const runner = new ScriptRunner(parts);
  // A failed import is the grammar's fault, and must not pass for the rejection of an input.
  const failure = runner.load();
  if (failure) {
    const start = failure.offset ?? checked.grammar.parserName?.start ?? 0;
    const problem = error(
      'unsupported-code',
      { start, end: start },
      `The grammar's code cannot be loaded: ${failure.message}`,
    );
    return { diagnostics: locate([...problems, problem], lines), outline };
  }
  let made: Tracer | undefined;
  const tracer = (): Tracer => (made ??= new Tracer(parts, emitWith({ trace: true }), library));
  let counting: Coverage | undefined;
  const coverage = (): Coverage => {
    if (counting) return counting;
    const points = new CoveragePoints(checked.syntax);
    return (counting = new Coverage(parts, points, emitWith({ coverage: points }), library));
  };
  return { diagnostics: locate(problems, lines), outline, runner, tracer, coverage };
}
