import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isNode } from '@jjlab/engine';
import type { AstNode, Node, Token } from '@jjlab/model';
import type { JavaToken } from './javacc/protocol';

/** What JavaCC 7.0.12 did with one input. */
export interface RecordedRun {
  input: string;
  tokens: string[];
  tokensError?: string;
  tree?: string;
  ast?: string;
  output?: string;
  error?: { kind: string; message?: string; line?: number; column?: number; expected?: number[] };
}

export interface Recording {
  about: string;
  start?: string;
  accepted: boolean;
  /** A code, with its line (and column) where JavaCC gives one. */
  diagnostics: string[];
  usesScanning?: boolean;
  runs?: RecordedRun[];
}

export interface Case {
  fileName: string;
  grammar: string;
  recording: Recording;
}

/** A case is a grammar, `NAME.jj` or `NAME.jjt`, with `NAME.json` beside it. */
export function readCases(folder: string): Case[] {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  return readdirSync(folder)
    .filter((name) => /\.jjt?$/.test(name))
    .sort()
    .map((fileName) => ({
      fileName,
      grammar: read(fileName),
      recording: JSON.parse(read(fileName.replace(/\.jjt?$/, '.json'))) as Recording,
    }));
}

/** `5 "abc" 1:1-1:3`. The special tokens before a token come first, marked `special`. */
export function tokenLines(tokens: readonly JavaToken[]): string[] {
  const line = (it: JavaToken): string =>
    `${it.kind} ${JSON.stringify(it.image)} ${it.beginLine}:${it.beginColumn}-${it.endLine}:${it.endColumn}`;
  return tokens.flatMap((token) => [
    ...(token.special ?? []).map((it) => `special ${line(it)}`),
    line(token),
  ]);
}

/** `(Sum "1" "+" (Term "2") <EOF>)` */
export function treeText(node: Node | AstNode | Token): string {
  if (!isNode(node)) return node.kind === 0 ? '<EOF>' : JSON.stringify(node.image);
  return `(${[node.name, ...node.children.map(treeText)].join(' ')})`;
}
