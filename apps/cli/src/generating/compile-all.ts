import { RUNTIME_NAME } from '@jjlab/engine/generate';
import type { Format, GenerateResult } from '@jjlab/engine/generate';
import type { Settings } from '@jjlab/model';
import { loadGrammar, STDIN } from '@jjlab/project/node';
import type { GrammarFile, LoadOptions, Warn } from '@jjlab/project/node';
import { movedImports, urlFrom } from './addresses';
import type { ParserCache } from './cache';
import { findRuntime, PACKAGED_RUNTIME, runtimeSpecifier } from './shared-runtime';

export interface OutputOptions extends LoadOptions {
  out: string;
  format: Format;
  tree?: boolean;
  /** `jjlab/runtime`, or a folder. */
  runtime?: string;
  sourceMap: boolean;
  allowAssumptions?: boolean;
  /** Refuse a parser that can reach missing code. */
  strict?: boolean;
  overrides: Settings;
}

export interface Compiled extends GenerateResult {
  file: string;
  grammar: GrammarFile;
}

/** The parsers of the grammars, as they are to lie in `out`. Throws `FileError`. */
export async function compileAll(
  paths: string[],
  options: OutputOptions,
  cache: ParserCache,
  warn: Warn,
): Promise<Compiled[]> {
  const { out, format, tree, strict } = options;
  const allowAssumptions = options.allowAssumptions && !strict;
  const compile = async (file: string, grammar: GrammarFile, runtime?: string): Promise<Compiled> => {
    const { source } = grammar;
    const address = file === STDIN ? 'stdin' : urlFrom(out, file);
    const mapTo = options.sourceMap ? address : undefined;
    const imports = movedImports(file, source.grammar, out);
    const wanted = { format, tree, allowAssumptions, runtime, mapTo, imports };
    const result = await cache.generate(file, source, wanted);
    return { file, grammar, ...result, ok: result.ok && !(strict && result.missing.length > 0) };
  };

  const named =
    options.runtime === undefined ? undefined : await runtimeSpecifier(options.runtime, out, format, warn);
  const results: Compiled[] = [];
  for (const path of paths) {
    const grammar = await loadGrammar(path, options.overrides, warn, options);
    results.push(await compile(path === STDIN ? path : grammar.name, grammar, named));
  }
  if (named !== undefined || results.some(({ ok, files }) => !ok || `${RUNTIME_NAME}.${format}` in files))
    return results;

  // Every grammar has GENERATE_BOILERPLATE off. They share the runtime in their folder, or else that of the package.
  const shared = await runtimeSpecifier(findRuntime(out, format) ? out : PACKAGED_RUNTIME, out, format, warn);
  if (shared !== PACKAGED_RUNTIME) return results;
  return Promise.all(results.map(({ file, grammar }) => compile(file, grammar, shared)));
}
