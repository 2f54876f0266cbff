import { build } from '../src';
import type { Artifact } from '../src/artifact';
import { load } from '../src/load';
import { java } from './grammars';

export const GRAMMAR = java('void Start() : {} { "!" }');

/** Runs `start` as the start production, and `top` while loading. Both have `jj_host`, and `start` begins on line 2. */
export async function handMade({ start, top = '', origins = [], ...changes }: HandMade, source = {}) {
  const { parser } = await build({ grammar: GRAMMAR, ...source });
  const text = `return (jj_host) => { ${top}; return class { token = { next: { kind: 0 } }; token_source = {}; jj_start() {\n${start}\n} }; };`;
  return load({ ...parser!.artifact(), ...changes, code: { text, origins } }).runner;
}

type HandMade = Partial<Artifact> & { start: string; top?: string; origins?: Artifact['code']['origins'] };
