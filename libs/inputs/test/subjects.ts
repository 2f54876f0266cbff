import { compileGrammar } from '@jjlab/engine';
import { expect } from 'vitest';
import { Subject } from '../src';
import { timeGuard } from '../src/node';

export const WORDS = 'SKIP : { " " }';

export function grammarOf(rules: string, { options = '', members = '', skip = WORDS } = {}) {
  return `options { ${options} }\nPARSER_BEGIN(P) class P { ${members} } PARSER_END(P)\n${skip}\n${rules}\n`;
}

export async function subjectOf(grammar: string, guard = timeGuard(20_000)) {
  const { diagnostics, parser, counter, runner } = await compileGrammar({ grammar });
  expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]);
  return Object.assign(new Subject(parser!, counter!(), {}, guard), { runner: runner! });
}
