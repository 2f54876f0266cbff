// What the package exports as `jjlab`. docs/library.md describes it, and a test pins the names.
export { isNode } from '@jjlab/engine';
export type {
  Assumption,
  AstNode,
  Diagnostic,
  Failure,
  Node,
  ParseResult,
  Token,
  Settings,
  Skipped,
  TokensResult,
} from '@jjlab/model';
export { check, compile, type CompiledGrammar, generate, type GenerateOptions } from '../library/compile';
export { type Grammar, GrammarError } from '../library/grammar';
export { readGrammar, type ReadOptions, readText } from '../library/read';
