import { expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { failureOf } from '../src/failure';
import { plainAst } from '../src/plain-trees';
import { plainValue } from '../src/plain-value';
import { java } from './grammars';

const unknown = { toString: () => '<unknown X>', toJSON: () => '<unknown X>' };
const throwing = (thrown) => () => {
  throw thrown;
};

test.each([
  ['gives an unknown value', () => unknown, () => '<unknown X>'],
  ['throws one', throwing(Object.assign(new Error(), { jj_unknown: unknown })), () => '<unknown X>'],
  ['throws something else', throwing(new RangeError()), (name) => `<${name}() threw RangeError>`],
])('a method that %s has a text in its place', (_, method, textOf) => {
  const node = { toString: method, jjtAddChild() {} };
  expect(plainAst([node])[0].name).toBe(textOf('toString'));
  expect(plainValue([node, { toJSON: method }, new Map([[node, 1]])])).toEqual([
    textOf('toString'),
    textOf('toJSON'),
    { [textOf('toString')]: 1 },
  ]);
  const here = { line: 1, column: 1, offset: 0, length: 0 };
  expect(failureOf(Object.assign(new Error(), { getMessage: method }), here).message).toBe(
    textOf('getMessage'),
  );
});

test.each([
  ['return Names.of(this);', /^<unknown Names\.of/, ['Names.of']],
  ['throw new IllegalStateException();', /^<toString\(\) threw java\.lang\.IllegalStateException>$/, []],
])('a node whose toString does "%s" is accepted', async (body, name, missing) => {
  const { runner } = await compileGrammar({
    grammar: java('void Start() : {} { "!" }', { options: 'MULTI = true;' }),
    fileName: 'P.jjt',
    files: {
      'ASTStart.java': `class ASTStart extends SimpleNode {
        ASTStart(int id) { super(id); }
        public String toString() { ${body} } }`,
    },
  });
  const { ok, ast, skipped } = runner.parse('!');
  expect([ok, ast[0].name, skipped.map((it) => it.missing)]).toEqual([
    true,
    expect.stringMatching(name),
    missing,
  ]);
});
