import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileGrammar } from '@jjlab/engine';
import { afterAll, describe, expect, it } from 'vitest';
import { parseAnswer } from '../src/schemas/answers';
import {
  doing,
  fromRoot,
  java,
  jjlab,
  readFromRoot,
  sharedServer,
  temporaryFolder,
  typescript,
} from './harness';

const server = await sharedServer(['--parse-seconds', '50', '--workers', '1', '--queue-seconds', '60']);
afterAll(server.stop);

const asJson = (value) => JSON.parse(JSON.stringify(value));

/** Compares with the calls whose results `jjlab parse --json` and `jjlab tokens --json` print. */
async function expectAsOnCommandLine(source, inputs) {
  const answers = Promise.all(inputs.map((input) => server.ask('parse', { ...source, input, tokens: true })));
  const { diagnostics, runner } = await compileGrammar(source);
  for (const [index, answer] of (await answers).entries()) {
    const input = inputs[index];
    const scanned = runner?.tokens(input);
    const wanted = runner
      ? {
          ...runner.parse(input),
          tokens: scanned.tokens,
          tokensError: scanned.error,
          tokensAssumptions: scanned.assumptions,
          tokensSkipped: scanned.skipped,
        }
      : { ok: false, output: '', assumptions: [], skipped: [] };
    expect(answer, JSON.stringify(input)).toEqual(asJson({ ...wanted, diagnostics }));
  }
}

const CASES = 'tools/conformance/cases';

describe.each(readdirSync(fromRoot(CASES)))('the conformance cases of %s', (folder) => {
  const names = readdirSync(fromRoot(`${CASES}/${folder}`)).filter((name) => /\.jjt?$/.test(name));
  it.each(names)('%s', async (fileName) => {
    const path = `${CASES}/${folder}/${fileName}`;
    const { start = 'Start', runs } = JSON.parse(readFromRoot(path.replace(/\.jjt?$/, '.json')));
    const source = { grammar: readFromRoot(path), fileName, settings: runs && { start } };
    await expectAsOnCommandLine(source, runs?.map(({ input }) => input) ?? ['']);
  });
});

describe('what QuickJS does differently gives the same result:', () => {
  it.each([
    ['a null in Java', java(doing('String s = null; s.length();'))],
    ['a null in TypeScript', typescript(doing('const it: any = null; it.size = 1;'))],
    ['an unknown name', typescript(doing('missing();'))],
    [
      'an exception of its own',
      java(doing('\nthrow new Oops();'), 'static class Oops extends Error {\nOops() { super("x"); } }'),
    ],
    [
      'a stack overflow in a catch-all',
      java(doing('try { f(); } catch (Exception e) {}'), 'void f() { f(); }'),
    ],
    ['a string that grows too long', typescript(doing('"ab".repeat(2 ** 30);'))],
    [
      'a regular expression',
      java(doing('System.out.print("Éa1".replaceAll("(?i)(?<x>\\\\p{L})(?=A)", "${x}-"));')),
    ],
    ['NUL and half a surrogate pair', typescript(doing('console.log("\\0\\ud800", new Map([[1, 2n]]));'))],
    ['a negative bigint as unsigned', typescript(doing('console.log(BigInt.asUintN(64, -4n));'))],
    [
      'a long numeral near a tie',
      typescript(
        doing(
          'for (const end of "01") console.log(Number("-9007199254740993." + "0".repeat(40) + end), parseFloat("9007199254740995." + "0".repeat(40) + end + "x"), Number("0x" + "f".repeat(40)));',
        ),
      ),
    ],
    ['top-level code that throws', typescript(doing(''), '\nthrow new Error("no");')],
    ['an import', typescript(doing('readFileSync("x");'), 'import { readFileSync } from "node:fs";')],
    ['a class that cannot be seen', java('void S() : {} { LOOKAHEAD({ Host.allows() }) <WORD> | "!" }')],
  ])('%s', (_name, grammar) => expectAsOnCommandLine({ grammar }, ['a', '\0\udc00']));
});

it.each(['1 + 2 * x', '(1 + 2', '1 ? 2'])(
  'gives the result and the trace of the command, for %s',
  async (input) => {
    const grammar = 'grammars/calculator/Calculator.jj';
    const file = join(temporaryFolder(), 'input');
    writeFileSync(file, input);
    const [parsed, traced, answer] = await Promise.all([
      jjlab(['parse', fromRoot(grammar), file, '--json']),
      jjlab(['trace', fromRoot(grammar), file, '--json']),
      server.ask('parse', { grammar: readFromRoot(grammar), input, trace: true }),
    ]);
    expect(parseAnswer.parse(answer)).toEqual(answer);
    const { trace, diagnostics, ...result } = answer;
    expect({ file, ...result }).toEqual(JSON.parse(parsed.stdout));
    const steps = traced.stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    const { why, token } = steps.pop();
    expect(trace).toEqual({ steps, why, token });
  },
);

it('takes a character for each byte with the binary stream', async () => {
  const source = { grammar: readFromRoot('grammars/pdf/Pdf.jj'), settings: { stream: 'binary' } };
  const input = readFileSync(fromRoot('grammars/pdf/tests/binary.pdf'), 'latin1');
  const { value } = await server.ask('parse', { ...source, input });
  expect(value.objects[5].stream).toMatchObject({ length: 269, start: expect.stringMatching(/^\nÿþ/) });
});

it('gives a part of a trace, and no tree, if asked to', async () => {
  const grammar = java('void S() : {} { ( W() )* <EOF> } void W() : {} { <WORD> }');
  const trace = { detail: 'calls', productions: ['W'], from: 20, limit: 30 };
  const answer = await server.ask('parse', { grammar, input: 'a '.repeat(100), tree: false, trace });
  expect(answer).toMatchObject({ ok: true, trace: { cutAt: { line: 1 } } });
  expect(answer.tree).toBeUndefined();
  const consumed = answer.trace.steps
    .filter(({ type }) => type === 'consume')
    .map(({ token }) => token.offset);
  expect(consumed.slice(0, 2)).toEqual([20, 22]);
  expect(consumed.length).toBeLessThan(30);
});

it('gives trees that are deeper than any stack', async () => {
  const grammar = java('void S() #void : {} { W() ( W() #Pair(2) )* } void W() : {} { <WORD> }');
  const { ast } = await server.ask('parse', { grammar, input: 'a '.repeat(30_000), tree: false });
  let depth = 0;
  for (let [node] = ast; node; [node] = node.children) depth++;
  expect(depth).toBe(30_000);
});

it('nests as deeply as the command line does', async () => {
  const grammar = java('void S() : {} { "(" S() ")" | <WORD> }');
  const ask = (depth) =>
    server.ask('parse', { grammar, input: `${'('.repeat(depth)}a${')'.repeat(depth)}`, tree: false });
  expect(await ask(40_000)).toMatchObject({ ok: true });
  expect((await ask(60_000)).error).toMatchObject({
    kind: 'limit',
    message: expect.stringContaining('50000'),
  });
});

it('applies settings and Java files, and reads no file that they name', async () => {
  const path = join(temporaryFolder(), 'Host.java');
  const host = 'class Host { static int twice(int n) { return 2 * n; } }';
  writeFileSync(path, host);
  const grammar = java('void A() : {} { <EOF> } int S(int n) : {} { <WORD> { return Host.twice(n); } }');
  const request = {
    grammar,
    input: 'a',
    fileName: path,
    settings: { start: 'S', arguments: [21], sources: [path] },
  };
  expect((await server.ask('parse', { ...request, files: { 'Host.java': host } })).value).toBe(42);
  expect((await server.ask('parse', request)).value).not.toBe(42);
  expect(await server.ask('parse', { grammar, input: '', settings: { start: 'T' } })).toMatchObject({
    ok: false,
    diagnostics: [{ severity: 'error', message: expect.stringContaining('"T"') }],
  });
});

describe('an action', () => {
  const NAMES = [
    'process',
    'require',
    'fetch',
    'Buffer',
    'setTimeout',
    'WebAssembly',
    'std',
    'os',
    'guest',
    'run',
  ];
  const outputOf = async (grammar, input = 'a') => {
    const { output, error, diagnostics } = await server.ask('parse', { grammar, input });
    expect([error, diagnostics]).toEqual([undefined, []]);
    return output.trim();
  };

  it('in TypeScript sees nothing of the host', async () => {
    const look = `console.log(${JSON.stringify(NAMES)}.filter((name) => name in realm));`;
    for (const realm of [
      'globalThis',
      'console.log.constructor("return this")()',
      'token.constructor.constructor("return this")()',
    ])
      expect(await outputOf(typescript(doing(`const realm = ${realm}; ${look}`)))).toBe('[]');
    expect(await outputOf(typescript(doing('console.log(typeof process, typeof fetch);')))).toBe(
      'undefined undefined',
    );
    const { error } = await server.ask('parse', {
      grammar: typescript(doing('require("node:os");')),
      input: 'a',
    });
    expect(error).toMatchObject({
      kind: 'action',
      message: expect.stringContaining('only the command line'),
    });
  });

  it('in Java sees nothing of the host', async () => {
    for (const value of ['process.pid', 'require("node:os").EOL', 'fetch.name']) {
      const { output } = await server.ask('parse', {
        grammar: java(doing(`System.out.print("" + ${value});`)),
        input: 'a',
      });
      expect(output, value).toMatch(/^<unknown .*>$/);
    }
    const grammar = java(doing('System.out.print(System.getenv("PATH") + " " + System.getenv());'));
    const { output, skipped } = await server.ask('parse', { grammar, input: 'a' });
    expect(output).toBe('null {}');
    expect(skipped).toContainEqual(expect.objectContaining({ requested: true }));
  });

  it('sees no earlier request', async () => {
    const marks = '[globalThis, Object.prototype, Object.getPrototypeOf(token)] as any[]';
    const scripted = typescript(
      doing(`for (const it of ${marks}) console.log(Object.hasOwn(it, "mark")), it.mark = token.image;`),
    );
    const counting = java(
      doing('seen.add(token.image); System.out.print(seen);'),
      'static List<String> seen = new ArrayList<>();',
    );
    for (const input of ['first', 'second', 'second']) {
      expect(await outputOf(scripted, input)).toBe('false\nfalse\nfalse');
      expect(await outputOf(counting, input)).toBe(`[${input}]`);
    }
  });

  it('draws other random numbers each time', async () => {
    const grammar = java(doing('System.out.print(Math.random());'));
    expect(await outputOf(grammar)).not.toBe(await outputOf(grammar));
  });

  it.each([
    ['{ ok: "yes" }', 'action'],
    [
      '{ ok: true, output: "", assumptions: [], skipped: [], tree: [{ name: "S", offset: 0, length: 0, children: 2 }] }',
      'action',
    ],
    ['{ ok: true, output: "", assumptions: [], skipped: [], diagnostics: [1], extra: 1 }', undefined],
  ])('cannot make the answer %s', async (forged, kind) => {
    const forge = `(Object.prototype as any).toJSON = () => (delete (Object.prototype as any).toJSON, ${forged});`;
    const answer = await server.ask('parse', { grammar: typescript(doing(forge)), input: 'a' });
    expect(parseAnswer.parse(answer)).toEqual(answer);
    expect([answer.error?.kind, answer.diagnostics]).toEqual([kind, []]);
  });
});

it('gives Java code files in memory, and none of the disk', async () => {
  const code = `try (var out = new java.io.PrintWriter("made", "Cp1252")) { out.print("é€"); }
    System.out.write(new Scanner(new java.io.File("made"), "Cp1252").next().getBytes());
    System.out.print(new java.io.File("/etc").exists());`;
  const answer = await server.ask('parse', { grammar: java(doing(code)), input: 'a' });
  expect(answer).toMatchObject({
    output: 'é€false',
    skipped: [{ missing: 'the file /etc', requested: true }],
  });
});
