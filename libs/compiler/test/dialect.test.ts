import { readGrammar } from '@jjlab/grammar';
import { expect, it } from 'vitest';
import { isJJTree } from '../src/dialect';

const HEAD = 'PARSER_BEGIN(G) class G {} PARSER_END(G)\n';
const TYPESCRIPT = 'options { OUTPUT_LANGUAGE = "typescript"; }';
const withBody = (body) => `${HEAD}void A() : {} { ${body} }`;

it.each([
  [withBody('"a"'), 'G.JJT', true],
  [withBody('"a" #A'), 'G.jj', false],
  [withBody('"a" #A'), 'G.jj.txt', true],
  [withBody('"a" #A "b" ( |'), undefined, true],
  [`options { multi = true; }${withBody('"a"')}`, undefined, true],
  [withBody('{ jjtThis.value = 1; }'), undefined, true],
  [withBody('{ jjtree /* the stack */ .popNode(); }'), undefined, true],
  [withBody('jjtThis.first = "a"'), undefined, true],
  [withBody('"a" jjtThis.value = 1; }'), undefined, true],
  [TYPESCRIPT + withBody('{ log(`${jjtThis}`); }'), undefined, true],
  [withBody('{ f("/*@bgen(jjtree)"); jjtThis.value = 1; }'), undefined, true],
  [withBody('"jjtThis" /* jjtThis */ { f("jjtree.reset()"); /* jjtThis */ }'), undefined, false],
  [withBody('{ int jjtree = 1, jjtThisToo; }'), undefined, false],
  [`/*@bgen(jjtree) Generated */${withBody('{ jjtree.popNode(); }')}`, undefined, false],
  [withBody('{ /*@bgen(jjtree) A */ jjtree.popNode(); }'), undefined, false],
])('%j in the file %s is for JJTree: %s', (text, fileName, expected) => {
  expect(isJJTree(readGrammar(text), fileName)).toBe(expected);
});
