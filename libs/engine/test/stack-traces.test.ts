import { expect, test } from 'vitest';
import { linesInScript } from '../src/stack-lines';
import { java, parse } from './grammars';
import { GRAMMAR, handMade } from './hand-made';

const files = { 'a/B.java': 'class B {\n  void m() {\n    new C() { int n() {\n      fail(); } };\n  }\n}' };
const at = (text) => GRAMMAR.length + 1 + files['a/B.java'].indexOf(text);
const methods = [
  { className: 'a.B$1', name: 'n', start: at('int n'), end: at(' };') },
  { className: 'a.B', name: 'm', start: at('void m'), end: at('\n}') },
  { className: 'P', name: 'Start', start: GRAMMAR.indexOf('void'), end: GRAMMAR.length },
];

/** Start calls m, which calls n. Between them lie a line without an origin, and one in no method. */
function throwing(statement, { depth = 0, source = {} } = {}) {
  const start = `const n = () => { ${statement} };
    const library = () => n();
    const nowhere = () => library();
    const m = (depth) => depth ? m(depth - 1) : nowhere();
    return m(${depth});`;
  const origins = [
    [2, at('fail')],
    [4, 0],
    [5, at('new C')],
    [6, GRAMMAR.indexOf('"!"')],
  ];
  return handMade({ start, origins, methods }, { files, ...source });
}

test('a failure has the innermost Java method of each frame', async () => {
  const { error } = (await throwing('throw new Error("no");')).parse('');
  expect(error.stack).toEqual([
    { className: 'a.B$1', method: 'n', file: 'a/B.java', line: 4, column: 7 },
    { className: 'a.B', method: 'm', file: 'a/B.java', line: 3, column: 5 },
    { className: 'P', method: 'Start', line: 4, column: 21 },
  ]);
});

test.each([
  [undefined, 'P.jj'],
  ['src/Named.jj', 'Named.jj'],
])("the grammar's own code gets the frames with bare file names: %s", async (fileName, file) => {
  const runner = await throwing('return jj_host.framesOf(new Error());', { source: { fileName } });
  expect(runner.parse('').value).toEqual([
    { className: 'a.B$1', name: 'n', file: 'B.java', line: 4 },
    { className: 'a.B', name: 'm', file: 'B.java', line: 3 },
    { className: 'P', name: 'Start', file, line: 4 },
  ]);
});

test('a run keeps more frames than the host does, and leaves its limit as it was', async () => {
  const runner = await throwing('throw new Error();', { depth: 40 });
  const before = Error.stackTraceLimit;
  Error.stackTraceLimit = 10;
  const { error } = runner.parse('');
  const after = Error.stackTraceLimit;
  Error.stackTraceLimit = before;
  expect([error.stack.length, after]).toEqual([43, 10]);
});

test.each([
  [
    'SpiderMonkey',
    'Bad@jjlab-parser.js:3:1\nm@jjlab-parser.js:7:9\n@jjlab-parser.js:12:3\nrun@worker.js:1:5\n',
  ],
  [
    'QuickJS',
    '    at Bad (<input>:3:1)\n    at m (<input>:7:9)\n    at <anonymous> (<input>:12)\n    at run (guest.js:1)',
  ],
])("the stack of %s is read without the error's constructor", (_, stack) => {
  class Bad extends Error {}
  expect(linesInScript(Object.assign(new Bad(), { stack }))).toEqual([7, 12]);
});

test("a failure names the exception's class beside its message", async () => {
  const { error } = await parse(
    java('void Start() : {} { "!" { throw new IllegalStateException("no"); } }'),
    '!',
  );
  expect(error).toMatchObject({
    kind: 'action',
    message: 'no',
    exception: 'java.lang.IllegalStateException',
  });
});

test('a failure names the causes of its exception', async () => {
  const thrown = 'new Error(null, new IllegalStateException("b", new java.io.IOException("c")))';
  const { error } = await parse(java(`void Start() : {} { "!" { throw ${thrown}; } }`), '!');
  expect(error?.causes).toEqual(['java.lang.IllegalStateException: b', 'java.io.IOException: c']);
});
