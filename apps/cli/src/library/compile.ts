import { resolve } from 'node:path';
import { build, compileGrammar } from '@jjlab/engine';
import type { Diagnostic, MissingUse, ParseResult, TokensResult } from '@jjlab/model';
import { requireFrom } from '@jjlab/project/node';
import { errorOf, toGrammar } from './grammar';
import type { Grammar } from './grammar';

/** Each run starts from fresh state. A faulty input is a result, not an exception. */
export interface CompiledGrammar {
  /** The grammar's warnings. */
  readonly diagnostics: Diagnostic[];
  /** `tree: false` leaves the parse tree out, which is faster. Throws if `start` is no production. */
  parse(input: string, options?: { start?: string; tree?: boolean }): ParseResult;
  tokens(input: string): TokensResult;
}

export interface GenerateOptions {
  /** The default is `ts`. `js` comes with declaration files. */
  format?: 'ts' | 'js';
  /** Also export `parseTree`. */
  tree?: boolean;
  /** The specifier of a shared runtime, such as `jjlab/runtime`. The default is `./jjlab-runtime.js`. */
  runtime?: string;
  /** Generate a parser that guesses where code is not available. */
  allowAssumptions?: boolean;
}

/** Errors and warnings. None of the grammar's code runs. */
export async function check(grammar: Grammar | string): Promise<Diagnostic[]> {
  return (await build(toGrammar(grammar))).diagnostics;
}

/** The grammar's code runs in this process, with all its rights. Rejects with a `GrammarError`. */
export async function compile(grammar: Grammar | string): Promise<CompiledGrammar> {
  const source = toGrammar(grammar);
  const require = requireFrom(resolve(source.path ?? 'grammar.jj'));
  const { diagnostics, runner } = await compileGrammar(source, { require });
  if (!runner) throw errorOf(source, diagnostics);
  return {
    diagnostics,
    parse: (input, { start, tree } = {}) => runner.parse(checkText(input), start, { tree }),
    tokens: (input) => runner.tokens(checkText(input)),
  };
}

/** The parser's files, by name. Nothing is written, and none of the grammar's code runs. Rejects with a `GrammarError`. */
export async function generate(
  grammar: Grammar | string,
  { format = 'ts', tree, runtime, allowAssumptions }: GenerateOptions = {},
): Promise<{ files: Record<string, string>; diagnostics: Diagnostic[]; missing: MissingUse[] }> {
  if (!['ts', 'js'].includes(format)) throw new TypeError(`The format is "ts" or "js", not "${format}".`);
  const source = toGrammar(grammar);
  const { generateParser } = await import('@jjlab/engine/generate');
  const { ok, files, diagnostics, missing } = await generateParser(source, {
    format,
    tree,
    runtime,
    allowAssumptions,
  });
  if (!ok) throw errorOf(source, diagnostics);
  return { files, diagnostics, missing };
}

function checkText(input: string): string {
  if (typeof input !== 'string') throw new TypeError('An input is a string. readText gives that of a file.');
  return input;
}
