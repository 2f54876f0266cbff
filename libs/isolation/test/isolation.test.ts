// The code here is JavaScript that is handed to the isolation as it is. No translator stands in its way.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from '@jjlab/engine';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { Isolation } from '../src/node/isolation';

const THREAD = new URL('../../../dist/cli/isolation-thread.js', import.meta.url);
const isolation = new Isolation(THREAD, { seconds: 20 });
afterAll(() => isolation.close());

const { parser } = await build({
  grammar: 'PARSER_BEGIN(P) class P {} PARSER_END(P) void S() : {} { "(" S() ")" | "x" }',
});
const request = (input) => ({ input, start: 'S', tree: false, mostBranches: 1e6 });

/** A parser whose start production is the given body of a function, in sloppy mode. */
function judgeOf(body, within = isolation) {
  const text = `return (jj_host) => Object.assign(function (input) {
    this.token_source = {};
    this.token = {};
    this.jj_start = function () { ${body} };
  });`;
  const judge = within.judgeOf({
    artifact: (mode) => ({ ...parser!.artifact(mode), code: { text, origins: [] } }),
  });
  return (input = '') => judge!.follow(request(input))?.result;
}

test('a real parser gives its result and its path, however deep the input', () => {
  const judge = isolation.judgeOf(parser!)!;
  expect(judge.follow(request('(x)'))).toMatchObject({ result: { ok: true }, path: [4, 5] });
  expect(judge.follow(request(`${'('.repeat(20_000)}x${')'.repeat(20_000)}`))?.result.ok).toBe(true);
});

test('the realm has only the built-ins of the language', () => {
  const names = judgeOf('return Object.getOwnPropertyNames(globalThis);')()!.value as string[];
  expect(names.filter((name) => !/^[A-Z]/.test(name)).sort()).toEqual(
    'decodeURI decodeURIComponent encodeURI encodeURIComponent escape eval globalThis isFinite isNaN parseFloat parseInt undefined unescape'.split(
      ' ',
    ),
  );
  expect(names.filter((name) => /Buffer$|^WebAssembly|^Atomics|^URL/.test(name))).toEqual(['ArrayBuffer']);
});

test.each([
  'eval("1")',
  'Function("return 1")',
  '(function* () {}).constructor("")',
  '(async () => {}).constructor("")',
  'globalThis.constructor.constructor("return process")',
  'jj_host.write.constructor("return process")',
  'jj.Token.constructor("return process")',
  '$.toInt.constructor("return process")',
])('%s makes no code', (expression) => {
  expect(
    judgeOf(`try { ${expression}; } catch (error) { return error instanceof EvalError; }`)()?.value,
  ).toBe(true);
});

test('all that the code can reach belongs to its own realm', () => {
  const run = judgeOf(`
    const found = new Set([globalThis, jj, $, jj_host, this, arguments.callee.caller]);
    const note = (work) => { try { found.add(work()); } catch (error) { found.add(error); } };
    import('node:fs').then((it) => found.add(it), (error) => found.add(error));
    note(() => { Error.stackTraceLimit = 10; Error.prepareStackTrace = (_, frames) => frames; return new Error().stack; });
    note(() => { const holder = {}; Error.captureStackTrace(holder); return holder.stack; });
    const overflow = () => { note(() => new Error().stack); overflow(); };
    note(overflow);
    Promise.reject({ [Symbol.for('nodejs.util.inspect.custom')]: (...given) => found.add(given) });
    const all = (globalThis.all ??= []);
    all.push(found);

    let foreign = 0;
    for (const values of all) for (const value of values) {
      if (Object(value) !== value) continue;
      const prototype = Object.getPrototypeOf(value);
      // Each realm has an Object.prototype of its own, at the end of nearly every chain.
      if (!prototype && Object.hasOwn(value, 'isPrototypeOf') && value !== Object.prototype) foreign++;
      values.add(prototype);
      for (const key of Reflect.ownKeys(value)) {
        const { value: inner, get, set } = Object.getOwnPropertyDescriptor(value, key);
        values.add(inner).add(get).add(set);
      }
    }
    return { foreign, isThorough: found.size > 1000 };`);
  // The second run sees whatever arrived after the first had ended.
  expect([run()?.value, run()?.value]).toEqual(Array(2).fill({ foreign: 0, isThorough: true }));
});

test('no way to a module writes a file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const marker = join(folder, 'marker');
  const run = judgeOf(`
    const write = (fs) => fs.writeFileSync(${JSON.stringify(marker)}, '');
    import('node:fs').then(write);
    const ways = [() => require('node:fs'), () => process.getBuiltinModule('fs'), () => jj_host.require('node:fs')];
    return ways.filter((way) => { try { write(way()); } catch { return true; } }).length;`);
  expect([run()?.value, run()?.value, existsSync(marker)]).toEqual([3, 3, false]);
});

test('two parsers share nothing, and one that has made room for others comes back', () => {
  const runs = Array.from({ length: 6 }, (_it, i) => judgeOf(`return (Object.prototype.mark ??= ${i});`));
  expect(runs.map((run) => run()?.value)).toEqual([0, 1, 2, 3, 4, 5]);
});

test.each([
  ['an endless loop', 'for (;;);', { seconds: 1 }],
  ['a full heap', 'for (const all = []; ; ) all.push(new Array(100000).fill(0.5));', { seconds: 3600 }],
  [
    'memory outside the heap',
    'for (const all = []; ; ) all.push(new Uint8Array(1 << 22).fill(1));',
    { seconds: 3600 },
  ],
  ['one huge array', 'new Array(2e9).fill(0);', { seconds: 3600 }],
])('%s stops one run, and the next goes on', (_what, code, limits) => {
  const own = new Isolation(THREAD, { megabytes: 64, ...limits });
  onTestFinished(() => own.close());
  const run = judgeOf(`if (input) { ${code} } return 'alive';`, own);
  expect([run('go'), run()?.value]).toEqual([undefined, 'alive']);
});

test.each([
  'Object.prototype.toJSON = () => ({ result: { ok: 1 }, path: [], overflowed: false });',
  'Object.prototype.toJSON = () => { throw new Proxy({}, { get() { for (;;); } }); };',
  'jj_host.cover.path.push(1e6);',
])('the forged answer of %s counts as a run that was stopped', (code) => {
  expect(judgeOf(code)()).toBeUndefined();
});

test('code that does not load gives no parser', () => {
  const artifact = (mode) => ({
    ...parser!.artifact(mode),
    code: { text: '})(); (function () {', origins: [] },
  });
  expect(isolation.judgeOf({ artifact })).toBeUndefined();
});
