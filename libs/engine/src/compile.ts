import { CoveragePoints } from '@jjlab/compiler';
import { type Diagnostic, error, locate, nameSpanOf } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/project';
import { Coverage } from './coverage';
import { loadRunner } from './load-runner';
import type { Outline } from './outline';
import { prepare } from './prepare';
import type { Runner } from './runner';
import { refuseImport } from './script';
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
  const given = {
    checked,
    lines,
    hasModuleState: emitted.hasModuleState,
    defaultStart: source.settings?.start ?? outline.defaultStart,
    repeats: source.settings?.repeat ?? false,
    require: host.require ?? refuseImport,
  };
  const loaded = loadRunner(given, emitted, library);
  if ('loadFailure' in loaded) {
    const { message, offset } = loaded.loadFailure;
    const span = offset === undefined ? nameSpanOf(checked.grammar) : { start: offset, end: offset };
    return { diagnostics: locate([...problems, error('unsupported-code', span, message)], lines), outline };
  }
  const { parts, runner } = loaded;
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
