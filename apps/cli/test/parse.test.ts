import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { CALCULATOR, javaGrammar, PARENTHESES, workspace } from './workspace';

describe('tokens', () => {
  it('prints a table, and points at text that no token matches', async () => {
    const { status, stdout, stderr } = await workspace({ 'C.jj': CALCULATOR }).run(
      'tokens C.jj -',
      '# c\nab + $',
    );
    expect(status).toBe(1);
    expect(stdout).toBe(
      '1:1-1:3  <COMMENT>  "# c"  (special)\n2:1-2:2  <NAME>     "ab"\n2:4-2:4             "+"\n',
    );
    expect(stderr).toMatch(/^<stdin>:2:6: lexical error: .*\n {2}2 \| ab \+ \$\n {4}\| {6}\^\n$/);
  });
});

describe('parse', () => {
  it('draws the tree, then the output and the value', async () => {
    const { status, stdout } = await workspace({ 'C.jj': CALCULATOR }).run('parse C.jj -', '1+2;');
    expect(status).toBe(0);
    expect(stdout).toBe(`Program
├─ Statement › Sum
│  ├─ Product › Power › Atom
│  │  └─ <NUMBER> "1" 1:1
│  ├─ "+" 1:2
│  └─ Product › Power › Atom
│     └─ <NUMBER> "2" 1:3
├─ ";" 1:4
└─ <EOF>

Output
3

Value
3
<stdin>: accepted
`);
  });

  it("shows JJTree's nodes", async () => {
    const { run } = workspace({ 'G.jjt': javaGrammar('void S() : {} { "a" #A "b" #B <EOF> }') });
    expect((await run('parse G.jjt -', 'a b')).stdout).toContain('\nAST\nS\n├─ A\n└─ B\n');
  });

  it('gives each input a result from fresh state, and goes on after an unreadable one', async () => {
    const { run } = workspace({ 'C.jj': CALCULATOR, a: 'x = 2; x;', b: 'x;', c: '1 1' });
    const { status, json, stderr } = await run('parse C.jj a absent b c --json');
    expect(json()).toMatchObject([
      { file: 'a', ok: true, output: '2\n', value: 2, assumptions: [], skipped: [] },
      { file: 'b', ok: false, error: { kind: 'action', message: 'x is not defined' } },
      { file: 'c', ok: false, error: { kind: 'syntax', line: 1, column: 3 } },
    ]);
    expect(stderr).toContain('absent: error');
    expect(status).toBe(2);
  });

  it('says when input is left unread', async () => {
    const { run } = workspace({ 'P.jj': PARENTHESES });
    const { status, stdout, stderr } = await run('parse P.jj - --start Group -q', '()[]');
    expect({ status, stdout }).toEqual({ status: 0, stdout: '<stdin>: accepted up to 1:3\n' });
    expect(stderr).toContain('<stdin>:1:3: warning: The parse ended before the input did');
    expect(await run('parse P.jj - --start Group -q', '()\n')).toMatchObject({
      stdout: '<stdin>: accepted\n',
      stderr: '',
    });
  });

  it('builds no tree with --quiet, in JSON too', async () => {
    const { run } = workspace({ 'C.jj': CALCULATOR });
    expect((await run('parse C.jj - --quiet --json', '1+2;')).json()).toEqual([
      { file: '-', ok: true, value: 3, output: '3\n', assumptions: [], skipped: [] },
    ]);
  });

  it('names the setting if an action calls a method of another stream', async () => {
    const grammar = (call: string) => `options { OUTPUT_LANGUAGE = "typescript"; }
      PARSER_BEGIN(G) PARSER_END(G) void S() : {} { "a" { ${call}; } }`;
    const bytes = grammar('token_source.input_stream.readBytes(1)');
    const { run } = workspace({
      'Bytes.jj': bytes,
      'Set.jj': bytes,
      'Set.jjlab.json': '{ "stream": "binary" }',
      'Other.jj': grammar('token.seek(1)'),
    });
    expect((await run('parse Bytes.jj -', 'ab')).stderr).toContain('For readBytes, give "stream": "binary"');
    expect(await run('parse Set.jj -', 'ab')).toMatchObject({ status: 0, stderr: '' });
    const { stderr } = await run('parse Other.jj -', 'ab');
    expect(stderr).toContain('seek is not a function');
    expect(stderr).not.toContain('"stream"');
  });

  it('says what it assumed', async () => {
    const { run } = workspace({
      'G.jj': javaGrammar('void S() : {} { LOOKAHEAD({ Unknown.test() }) "a" | "a" "b" }'),
    });
    const { stdout, stderr } = await run('parse G.jj - -q', 'a');
    expect(stderr).toMatch(/G\.jj:3:\d+: assumption: /);
    expect(stdout).toBe('<stdin>: accepted, on 1 assumption, without 1 class\n');
  });

  it('answers with the diagnostics if the grammar has errors', async () => {
    const { status, json } = await workspace({ 'G.jj': javaGrammar('void S() : {} { T() }') }).run(
      'parse G.jj - --json',
    );
    expect(status).toBe(1);
    expect(json()).toMatchObject([{ ok: false, diagnostics: [{ severity: 'error' }] }]);
  });

  it("loads a grammar's imports from beside it, and keeps what they print out of the JSON", async () => {
    const { run } = workspace({
      'src/twice.ts': 'console.log("loaded"); export const twice = (n: number): number => 2 * n;',
      'src/G.jj': `options { OUTPUT_LANGUAGE = "typescript"; }
        PARSER_BEGIN(G) import { twice } from './twice.js'; export class G {} PARSER_END(G)
        number S() : {} { "a" { return twice(21); } }`,
    });
    expect((await run('parse src/G.jj - --json', 'a')).json()).toMatchObject([{ value: 42 }]);
  });

  it('reads UTF-16 and CRLF like the clean files, and says when it guesses', async () => {
    const windows = (content) => Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le');
    const input = '# café\n1 +\n 2;';
    const { run } = workspace({
      'C.jj': CALCULATOR,
      'W.jj': windows(CALCULATOR),
      wide: windows(input),
      old: Buffer.from(input, 'latin1'),
    });
    const { stdout } = await run('tokens C.jj -', input);
    expect(await run('tokens W.jj wide')).toMatchObject({ stdout, stderr: '' });
    expect(await run('tokens C.jj old')).toMatchObject({
      stdout,
      stderr: expect.stringContaining('read as windows-1252'),
    });
    expect(await run('tokens C.jj old --encoding ISO8859_1')).toMatchObject({ stdout, stderr: '' });
  });

  it('prints a tree that is thousands of levels deep', async () => {
    const { run } = workspace({ 'P.jj': PARENTHESES, deep: '('.repeat(4000) + ')'.repeat(4000) });
    let depth = 0;
    for (
      let node = (await run('parse P.jj deep --json')).json()[0].tree;
      node;
      node = node.children.find((it) => it.children)
    )
      depth++;
    expect(depth).toBe(4001);
    const { status, stdout } = await run('parse P.jj deep');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^4000\+ .*"\)" 1:4001$/m);
  });

  it('keeps its exit status when the reader of its output goes away', async () => {
    const child = workspace({ 'P.jj': PARENTHESES, long: '()'.repeat(50_000) }).start('parse P.jj long');
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });
});

it('gives the binary stream the bytes of a file, even if they look like marked UTF-8', async () => {
  const { run, read } = workspace({
    'G.jj':
      'PARSER_BEGIN(G) class G {} PARSER_END(G) void S() : {} { ( <~[]> { System.out.print((int) token.image.charAt(0) + " "); } )* <EOF> }',
    'G.jjlab.json': '{ "stream": "binary" }',
    'tests/in': Buffer.from([0xef, 0xbb, 0xbf, 0xc3, 0xa9]),
  });
  expect((await run('parse G.jj tests/in --json')).json()).toMatchObject([
    { output: '239 187 191 195 169 ' },
  ]);
  await run('test --update');
  expect(read('tests/in.golden')).toContain('239 187 191 195 169');
});
