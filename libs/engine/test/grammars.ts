import type { Node, Token } from '@jjlab/model';
import { expect } from 'vitest';
import { compileGrammar, isNode } from '../src';

export const TOKENS = 'SKIP : { " " | "\\n" } TOKEN : { <NUM: (["0"-"9"])+> | <ID: (["a"-"z"])+> }';

export function typeScript(productions: string, { options = '', code = '', tokens = TOKENS } = {}) {
  return `options { OUTPUT_LANGUAGE = "typescript"; ${options} }\nPARSER_BEGIN(P)${code}\nPARSER_END(P) ${tokens}\n${productions}`;
}

export function java(productions: string, { options = '', members = '', tokens = TOKENS } = {}) {
  return `options { ${options} }\nPARSER_BEGIN(P) class P { ${members} }\nPARSER_END(P) ${tokens}\n${productions}`;
}

export async function runnerOf(grammar: string, fileName?: string) {
  const { diagnostics, runner } = await compileGrammar({ grammar, fileName });
  expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  return runner!;
}

export async function parse(grammar: string, input: string) {
  return (await runnerOf(grammar)).parse(input);
}

/** Each diagnostic as its code and the text that it covers. */
export async function findings(grammar: string, fileName?: string) {
  const lines = grammar.split('\n');
  const { diagnostics } = await compileGrammar({ grammar, fileName });
  return diagnostics.map(({ code, line, column, endLine, endColumn }) => {
    return `${code}: ${lines[line - 1].slice(column - 1, line === endLine ? endColumn : undefined)}`;
  });
}

export function show(node: Node | Token): string {
  return isNode(node) ? `(${[node.name, ...node.children.map(show)].join(' ')})` : node.image || node.name;
}
