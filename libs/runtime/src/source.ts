import { CHARSTREAM_SOURCES } from '@jjlab/charstream/source';
import automaton from './automaton.ts?raw';
import debug from './debug.ts?raw';
import errors from './errors.ts?raw';
import jjtree from './jjtree.ts?raw';
import javaNodes from './java-nodes.ts?raw';
import lexicon from './lexicon.ts?raw';
import observeMatches from './observe-matches.ts?raw';
import packing from './packing.ts?raw';
import parseTree from './parse-tree.ts?raw';
import parser from './parser.ts?raw';
import prospects from './prospects.ts?raw';
import rescans from './rescans.ts?raw';
import scanMemory from './scan-memory.ts?raw';
import tokenManager from './token-manager.ts?raw';
import token from './token.ts?raw';
import treeTypes from './tree-types.ts?raw';

/** The files pass `--strict`, but would not pass all that a project may add, such as `noUncheckedIndexedAccess`. */
const PRAGMA = '// @ts-nocheck\n';

/** Joins modules that import only from each other, and use no top-level name twice, into one. */
export function joinModules(sources: readonly string[]): string {
  return (
    PRAGMA + sources.map((source) => source.replace(/^import [^;]*;\r?\n/gm, '').trim()).join('\n\n') + '\n'
  );
}

/** The runtime as one TypeScript module, to be written beside a generated parser. */
export const RUNTIME_SOURCE: string = joinModules([
  ...CHARSTREAM_SOURCES,
  token,
  errors,
  packing,
  automaton,
  lexicon,
  tokenManager,
  observeMatches,
  treeTypes,
  parseTree,
  parser,
  scanMemory,
  rescans,
  prospects,
  debug,
  jjtree,
  javaNodes,
]);
