import { readFileSync, statSync } from 'node:fs';
import { decodeLink } from '@jjlab/project';
import { describe, expect, it } from 'vitest';
import { BIN, javaGrammar, PARENTHESES, workspace } from './workspace';

it.skipIf(process.platform === 'win32')('is built executable, so that a link to it outlasts a build', () => {
  expect(statSync(BIN).mode & 0o111).toBe(0o111);
});

describe('wrong usage and unreadable files', () => {
  it.each([
    [[], 'Usage: jjlab'],
    ['chekc P.jj', 'Did you mean check?'],
    ['parse P.jj', "missing required argument 'input'"],
    ['check P.jj -json', 'Write --json with two dashes'],
    ['check absent.jj --json', 'absent.jj: error: Cannot read it: there is no such file'],
    ['check .', 'it is a folder'],
    ['check P.jj --encoding klingon', '"klingon" is not a known encoding'],
    ['check Bad.jj', 'Bad.jjlab.json:2:3: error: "strat" is not a known field'],
    ['parse - -', 'only once'],
    ['parse P.jj - --start group', 'no production "group" to start from. It has Group'],
    ['generate P.jj', "'-o, --out <dir>' not specified"],
    ['generate P.jj --out P.jj', 'Cannot write it'],
    ['test absent', 'there is no such file'],
    ['link P.jj --base localhost:80', 'begins with http://'],
    ['serve --port 70000', 'A port is a number'],
  ])('%s exits with 2 and no stack trace', async (args, message) => {
    const { run } = workspace({
      'P.jj': PARENTHESES,
      'Bad.jj': PARENTHESES,
      'Bad.jjlab.json': '{\n  "strat": "A"\n}',
    });
    const { status, stdout, stderr } = await run(args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });

  it('prints help and the version', async () => {
    const { run } = workspace();
    expect(await run('parse --help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('-NOSTATIC'),
    });
    expect(await run('--version')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
  });
});

describe('check', () => {
  const CONFLICT = javaGrammar('void S() : {} { "a" "b" | "a" "c" }');

  it('shows an error with an excerpt, in colour only when asked', async () => {
    const { run } = workspace({ 'G.jj': javaGrammar('void S() : {} { Missing() }') });
    const { status, stdout } = await run('check G.jj');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^G\.jj:3:17: error: .*Missing.* \[[a-z-]+\]\n {2}3 \| void S\(\) : \{\} \{ Missing\(\) \}\n {4}\| {17}\^{7}/,
    );
    expect(stdout).toMatch(/G\.jj: 1 error\n$/);
    expect((await run('check G.jj --color')).stdout).toContain('\x1b[31merror:');
  });

  it('lets warnings pass unless they are denied', async () => {
    const { run } = workspace();
    const { status, json } = await run('check - --json', CONFLICT);
    expect(status).toBe(0);
    const conflict = { code: 'choice-conflict', severity: 'warning', line: 3 };
    const example = { start: 'S', input: 'a c' };
    expect(json()).toMatchObject([
      {
        diagnostics: [
          { code: 'missing-eof', severity: 'info' },
          { ...conflict, example },
          { code: 'dead-alternative' },
        ],
      },
    ]);
    expect((await run('check - --json --quick', CONFLICT)).json()).toMatchObject([
      { diagnostics: [conflict] },
    ]);
    expect((await run('check - --deny-warnings', CONFLICT)).status).toBe(1);
  });

  it('fixes in rounds, and keeps the encoding and the line ends', async () => {
    const rules = 'void S() : {} { L() ("é" "b" | "é" "c") <EOF> }\nvoid L() : {} {\n  L() "x" | "y"\n}';
    const mended = rules.replace('("é"', '(LOOKAHEAD(2) "é"').replace('L() "x" | "y"', '"y"\n  ( "x" )*');
    const saved = (text) => Buffer.from(`\ufeff${javaGrammar(text).replaceAll('\n', '\r\n')}`, 'utf16le');
    const { run, path } = workspace({ 'G.jj': saved(rules) });
    expect((await run('check G.jj --fix --json')).json()).toMatchObject([
      {
        diagnostics: [],
        fixed: [{ code: 'left-recursion' }, { code: 'choice-conflict', title: 'Add LOOKAHEAD(2)' }],
      },
    ]);
    expect(readFileSync(path('G.jj'))).toEqual(saved(mended));
  });

  it('lays JavaCC options over the settings, and those over the grammar', async () => {
    const { run } = workspace({
      'G.jj': CONFLICT,
      'G.jjlab.json': '{ "options": { "lookahead": 2 } }',
      in: 'a c',
    });
    expect((await run('parse G.jj in')).status).toBe(0);
    expect((await run('parse -LOOKAHEAD=1 G.jj in -NOSTATIC')).status).toBe(1);
    expect((await run('parse G.jj in -LOOKAHAED=1')).stderr).toContain('[bad-option]');
  });
});

it('link prints an address that holds the grammar, its settings and the input', async () => {
  const { run } = workspace({
    'dir/P.jj': PARENTHESES,
    'dir/P.jjlab.json': '{ "tests": "t", "start": "Input" }',
  });
  const url = new URL(
    (await run('link dir/P.jj - --start Group -NOSTATIC --base https://example.org/lab/', '(é)')).stdout,
  );
  expect(url.origin + url.pathname).toBe('https://example.org/lab/');
  expect(decodeLink(url.hash)).toEqual({
    grammar: PARENTHESES,
    fileName: 'P.jj',
    settings: { start: 'Group', options: { STATIC: false } },
    input: '(é)',
  });
});

it('test fails, updates and passes', async () => {
  const { run, write } = workspace({ 'P.jj': PARENTHESES, 'tests/a.txt': '()' });
  expect(await run('test')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/\n0 passed, 1 failed\n$/),
  });
  expect((await run('test --update')).status).toBe(0);
  expect(await run('test')).toMatchObject({ status: 0, stdout: '1 passed, 0 failed\n' });

  write('tests/a.txt', '[]');
  expect((await run('test')).stdout).toContain('  -     "("\n  -     ")"\n  +     "["\n');
  write('tests/a.txt', '(]');
  expect((await run('test')).stdout).toMatch(/a\.txt:1:2: syntax error: .*\n +1 \| \(\]\n +\| {2}\^/);
  expect((await run('test --json')).json()).toMatchObject([
    { type: 'case', status: 'failed', became: 'rejected' },
    { type: 'summary', passed: 0, failed: 1 },
  ]);
});
