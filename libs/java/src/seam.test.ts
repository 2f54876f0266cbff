import { check, emitParser, originAt } from '@jjlab/compiler';
import { expect, test } from 'vitest';
import { javaActions } from '.';
import { HOLE, markOrigin, Seam } from './seam';

function moduleOf(productions: string) {
  const { checked } = check({ text: `PARSER_BEGIN(P) class P {} PARSER_END(P) ${productions}` });
  return emitParser(checked!, javaActions, { target: 'module', tree: false });
}

test('marks become origins and holes', () => {
  const hole = { type: 'take' };
  const snippet = new Seam(false).snippet(`${markOrigin(12)}t = ${HOLE};`, hole);
  expect(snippet).toEqual(['', originAt(12), 't = ', hole, ';']);
});

test("the grammar's text is not taken for a mark", () => {
  const { text } = moduleOf('void S() : { String s = "\ufdd012\ufdd1\ufdd0\ufdd1"; } { "a" }').link();
  expect(text).toContain(String.raw`"\ufdd012\ufdd1\ufdd0\ufdd1"`);
});

test('a module imports the library only for what its code uses', () => {
  const plain = moduleOf('void S() : {} { "$.define" }');
  expect(plain.libraryNames).toEqual([]);
  expect(plain.link().text).not.toContain('P.support');
  const using = moduleOf('void S() : {} { "a" { new StringBuilder().append(1); } }');
  expect(using.libraryNames).toContain('define');
  expect(using.link().text).toContain('import * as $ from "./P.support.js";');
});
