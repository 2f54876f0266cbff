import { FileSet, LineMarkers } from '@jjlab/grammar';
import { type Diagnostic, type GrammarSource, inGrammar, type Outline } from '@jjlab/model';
import type { Mode } from './artifact';
import { build, type BuiltParser } from './build';
import type { Counter } from './counter';
import { type Host, load, type Loaded, LoadError } from './load';
import type { Runner } from './runner';
import type { Tracer } from './trace/tracer';

export interface CheckResult {
  diagnostics: Diagnostic[];
  outline: Outline;
}

/** All but the first two come together, unless the grammar has errors. */
export interface CompileResult extends CheckResult {
  parser?: BuiltParser;
  runner?: Runner;
  /** The parsers of these modes are made at the first call. */
  tracer?: () => Tracer;
  counter?: () => Counter;
}

/** `build` and `load` in one realm, where the grammar's code runs with all its rights. */
export async function compileGrammar(source: GrammarSource, host: Host = {}): Promise<CompileResult> {
  const { diagnostics, outline, parser } = await build(source);
  if (!parser) return { diagnostics, outline };
  let [traced, counted]: (Loaded | undefined)[] = [];
  try {
    return {
      diagnostics,
      outline,
      parser,
      runner: loadHere(parser, {}, host).runner,
      tracer: () => (traced ??= loadHere(parser, { trace: true }, host)).tracer as Tracer,
      counter: () => (counted ??= loadHere(parser, { coverage: true }, host)).counter as Counter,
    };
  } catch (thrown) {
    if (!(thrown instanceof LoadError)) throw thrown;
    return { diagnostics: withLoadError({ diagnostics, outline }, source, thrown), outline };
  }
}

/** Where the compiler is at hand, the deep parser is made only once a run needs it. Throws `LoadError`. */
export function loadHere(parser: BuiltParser, mode: Mode, host: Host = {}): Loaded {
  return load(parser.artifact(mode), { ...host, deepen: () => parser.artifact({ ...mode, deep: true }) });
}

/** The grammar's diagnostics, with the error that its code could not be loaded. */
export function withLoadError(
  { diagnostics, outline }: CheckResult,
  source: GrammarSource,
  { message, position }: Pick<LoadError, 'message' | 'position'>,
): Diagnostic[] {
  const files = new FileSet(source);
  const place = inGrammar(files.placeAt(position ?? outline.nameSpan.start));
  const end = position === undefined ? inGrammar(files.placeAt(outline.nameSpan.end - 1)) : place;
  const error = { code: 'unsupported-code', severity: 'error', message } as const;
  const isAfter = (diagnostic: Diagnostic): boolean => {
    const { file, line, column } = inGrammar(diagnostic);
    return file === undefined && (line - place.line || column - place.column) > 0;
  };
  const found = new LineMarkers(source.grammar).follow({
    ...error,
    ...place,
    endLine: end.line,
    endColumn: end.column,
  });
  return [...diagnostics.filter((it) => !isAfter(it)), found, ...diagnostics.filter(isAfter)];
}
