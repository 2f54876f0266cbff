import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadGrammar } from '@jjlab/project/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { jobOf, loadCases, planTests, runTests } from '../src/node';
import { JobRunner } from '../src/node/job-runner';

const grammar = (body) =>
  `PARSER_BEGIN(G) class G {} PARSER_END(G) SKIP : { " " | "\\n" } void S() : {} { ${body} }`;
const AB = grammar('( "a" | "b" )* <EOF>');
const oneCase = (input, sections = '') => `jjtest 1\n=== one\n--- input\n${input}\n${sections}`;
const ACCEPTS_A = oneCase('a', '--- accepts\n');

/** Runs the cases in this process. The command line's tests have the worker processes. */
async function collect(paths, options = {}) {
  const results = [];
  let build;
  const runner = new JobRunner(async (message) => {
    if (message.type === 'build') build = message.build;
    if (message.type === 'result') results.push({ ...message, build });
  });
  let last = Promise.resolve();
  const run = (file, loaded) =>
    (last = last.then(() => runner.run(jobOf(file, loaded), { overrides: {} })).then(() => results.pop()));
  const plan = await planTests(paths, { overrides: {}, warn: () => {}, ...options });
  options.afterReading?.();
  const events = [];
  for await (const event of runTests(plan, run, options)) events.push(event);
  return events;
}

function project(files) {
  const root = mkdtempSync(join(tmpdir(), 'jjlab [é] '));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const run = async (options = {}, paths = ['.']) =>
    (
      await collect(
        paths.map((path) => join(root, path)),
        options,
      )
    )
      .filter(({ type }) => type === 'case')
      .map(({ result }) => ({
        ...result,
        file: relative(root, result.file).replaceAll('\\', '/'),
        why: result.mismatches.map(({ message }) => message).join(' '),
      }));
  return { root, run, read: (name) => readFileSync(join(root, name), 'utf8') };
}

const brief = (results) => results.map(({ status, file }) => `${status} ${file}`);

it('passes the stored files of format version 1', async () => {
  const results = (await collect([fileURLToPath(new URL('version-1', import.meta.url))])).map(
    ({ result }) => result,
  );
  expect(results.filter(({ status }) => status !== 'passed')).toMatchObject([
    { name: 'skipped', status: 'skipped' },
  ]);
  expect(results).toHaveLength(14);
});

it('passes diagnostics that were pinned when those of other files stood in the grammar', async () => {
  const pinned = ['bad-option at 1:1', 'unsupported-java at 1:14', 'bad-setting at 1:14'];
  const { run } = project({
    'G.jj': grammar('{ A.f(); } <EOF>'),
    'A.java': 'class A {\n  static void f() { "".absent(); "".absent(); } }',
    'G.jjlab.json': '{ "answers": { "idle": 1 }, "sources": ["A.java"], "options": { "LOOKAHEAD": "far" } }',
    'tests/a.jjtest': `jjtest 1\n=== one\n--- diagnostics positions\n${pinned.map((it) => `warning ${it}\n`).join('')}`,
  });
  expect(await run()).toMatchObject([{ status: 'passed' }]);
});

describe('comparing', () => {
  it('shows what differs, at the line of the section', async () => {
    const { run } = project({ 'G.jj': AB, 'tests/t.jjtest': oneCase('b', '--- tree\nS\n  "a"\n  <EOF>\n') });
    expect(await run()).toMatchObject([
      {
        status: 'failed',
        name: 'one',
        mismatches: [{ line: 5, diff: [' S', '-  "a"', '+  "b"', '   <EOF>'] }],
      },
    ]);
  });

  it.each([
    ['tree', 'S\n  "a"\n  T > U\n    "a"', { path: ['S', 'T', 'U'], expected: '"a"', actual: '"b"' }],
    [
      'tree',
      'S\n  "a"\n  T > V\n    "b"',
      { path: ['S', 'T'], expected: 'V', actual: 'U', line: 2, column: 2 },
    ],
    ['tree', 'S\n  "a"\n  T > U\n  <EOF>', { path: ['S', 'T', 'U'], expected: undefined, actual: '"b"' }],
    [
      'tree',
      'S\n  "a"\n  T > U\n    "b"\n    "c"',
      { path: ['S', 'T', 'U'], expected: '"c"', actual: undefined },
    ],
    ['tree', '', { path: [], expected: undefined, actual: 'S', line: 1, column: 1 }],
    ['tokens', '"a"\n"a"', { path: [], expected: '"a"', actual: '"b"', offset: 3, length: 1 }],
  ])('finds the first difference in the %s %j', async (aspect, body, first) => {
    const { run } = project({
      'G.jj': grammar('"a" T() <EOF> } void T() : {} { U() } void U() : {} { "b"'),
      'tests/t.jjtest': oneCase('a\n b', `--- ${aspect}\n${body}`),
    });
    expect((await run())[0].mismatches[0].first).toMatchObject(first);
  });

  it('folds a subtree that has only moved, but not two that have changed places', async () => {
    const under = (margin, token) => `\n${margin}"${token}"`.repeat(5);
    const diffOf = async (body, tree) => {
      const rules = `${body} } void W() : {} { L() "," } void L() : {} { ( "a" )+ | ( "b" )+`;
      const files = { 'G.jj': grammar(rules), 'tests/t.jjtest': oneCase('aaaaa,bbbbb', `--- tree\n${tree}`) };
      return (await project(files).run())[0].mismatches[0].diff;
    };
    const flat = (first, second) => `S\n  L${under('    ', first)}\n  ","\n  L${under('    ', second)}`;
    expect(await diffOf('W() L()', flat('a', 'b'))).toEqual([
      ' S',
      '-  L … 5 lines',
      '-  ","',
      '+  W',
      '+    L … 5 lines',
      '+    ","',
      '   L … 5 lines',
    ]);
    expect(await diffOf('L() "," L()', flat('b', 'a'))).toContain('+  L … 5 lines');
  });

  it.each(
    [
      [AB, oneCase('c', '--- output\n'), 'should be accepted'],
      [AB, oneCase('a', '--- rejects\n'), 'should be rejected'],
      [AB, oneCase('a'), 'Nothing is expected yet'],
      [AB, oneCase('a', '--- ast\n'), 'Only a JJTree grammar'],
      [AB, oneCase('a', '--- unread\n"b"\n'), 'No input is left unread'],
      [AB, 'jjtest 1\nstart: T\n=== one\n--- input\n--- rejects', 'no production "T"'],
      [AB, 'jjtest 1\n', 'no cases'],
      [AB, 'jjtest 1\n=== one\n--- inptu', 'not a section'],
      [grammar('"a"'), oneCase('a a', '--- accepts\n'), 'before the input does'],
      [grammar('Missing()'), oneCase('a', '--- rejects\n'), 'The grammar has errors'],
      [grammar('"a" [ S() ]'), oneCase('a'.repeat(500_000), '--- rejects\n'), 'was stopped'],
    ].map(([source, test, why]) => ({ source, test, why })),
  )('fails with: $why', async ({ source, test, why }) => {
    const { run } = project({ 'G.jj': source, 'tests/t.jjtest': test });
    expect(await run()).toMatchObject([{ status: 'failed', why: expect.stringContaining(why) }]);
  });

  it("reports a broken grammar's diagnostics once, and lets a case pin them", async () => {
    const pinned = 'jjtest 1\n=== d\n--- diagnostics\n';
    const { root, run } = project({
      'G.jj': grammar('Missing()'),
      'tests/a.jjtest': ACCEPTS_A,
      'tests/b.jjtest': ACCEPTS_A,
      'tests/c.jjtest': pinned,
    });
    expect((await collect([root])).map(({ type }) => type)).toEqual([
      'broken-grammar',
      'case',
      'case',
      'case',
    ]);
    expect((await run({ update: true })).map(({ status }) => status)).toEqual(['failed', 'failed', 'failed']);
    await run({ update: true, allowRejections: true });
    expect(await run()).toMatchObject([{ blocked: true }, { blocked: true }, { status: 'passed' }]);
  });
});

describe('updating', () => {
  it('records new cases, and changes nothing the second time', async () => {
    const { run, read } = project({
      'G.jj': AB,
      'tests/good.txt': 'a\n',
      'tests/t.jjtest': oneCase('a c', '\n'),
    });
    expect(brief(await run())).toEqual(['failed tests/good.txt', 'failed tests/t.jjtest']);
    expect(brief(await run({ update: true }))).toEqual(['updated tests/good.txt', 'updated tests/t.jjtest']);
    expect(read('tests/good.txt.golden')).toBe('jjtest 1\n--- tree\nS\n  "a"\n  <EOF>\n');
    expect(read('tests/t.jjtest')).toBe(oneCase('a c', '--- error\nlexical error at 1:3\n\n'));
    expect(brief(await run({ update: true }))).toEqual([
      'passed tests/good.txt.golden',
      'passed tests/t.jjtest',
    ]);
  });

  it('records above a comment that follows a new case, and warns where it may be input', async () => {
    const rest = '\n# About two.\n=== two\n--- input\nb\n# Input?\n';
    const { root, run, read } = project({ 'G.jj': AB, 'tests/t.jjtest': oneCase('a', rest) });
    const warnings = [];
    const options = { update: true, warn: (...warning) => warnings.push(warning) };
    await run(options);
    expect(read('tests/t.jjtest')).toBe(
      oneCase('a', `--- tree\nS\n  "a"\n  <EOF>\n${rest}--- error\nlexical error at 2:1\n`),
    );
    await run(options);
    expect(warnings).toEqual([[join(root, 'tests/t.jjtest:10'), expect.stringContaining('read as input')]]);
  });

  it('turns an acceptance into a rejection only when allowed to', async () => {
    const before = oneCase('c', '--- tree\nS\n');
    const { run, read } = project({ 'G.jj': AB, 'tests/t.jjtest': before });
    expect(await run({ update: true })).toMatchObject([
      { status: 'failed', why: expect.stringContaining('--allow-rejections') },
    ]);
    expect(read('tests/t.jjtest')).toBe(before);
    expect(await run({ update: true, allowRejections: true })).toMatchObject([
      { status: 'updated', became: 'rejected' },
    ]);
    expect(read('tests/t.jjtest')).toBe(oneCase('c', '--- error\nlexical error at 1:1\n'));
  });

  it('settles after one update, whatever a case pinned', async () => {
    const sections = [
      'accepts',
      'rejects',
      'tree',
      'tokens',
      'output',
      'value',
      'unread',
      'error',
      'diagnostics',
    ];
    const choices = sections.flatMap((a, i) => [[a], ...sections.slice(i + 1).map((b) => [a, b])]);
    const cases = choices
      .filter(([a, b]) => !(a === 'accepts' && (b === 'rejects' || b === 'error')))
      .flatMap((choice) =>
        ['a', 'a a', 'c'].map(
          (input) =>
            `=== ${choice} on ${input}\n--- input\n${input}\n${choice.map((it) => `--- ${it}\n`).join('')}`,
        ),
      );
    const { run } = project({ 'G.jj': grammar('"a"'), 'tests/t.jjtest': `jjtest 1\n${cases.join('')}` });
    await run({ update: true, allowRejections: true });
    const results = await run();
    expect(results.filter(({ status }) => status !== 'passed')).toEqual([]);
    expect(results).toHaveLength(cases.length);
  });

  it('keeps the golden of a deep tree linear in size', async () => {
    const { run, read } = project({ 'G.jj': grammar('"a" [ S() ]'), 'tests/deep': 'a'.repeat(2000) });
    await run({ update: true });
    expect(read('tests/deep.golden').split('\n').slice(-3)).toEqual([
      `1984+ ${'  '.repeat(15)}S`,
      `1984+ ${'  '.repeat(16)}"a"`,
      '',
    ]);
    expect(brief(await run())).toEqual(['passed tests/deep.golden']);
  });

  it('does not undo an edit that was made while the cases ran', async () => {
    const { root, run, read } = project({ 'G.jj': AB, 'tests/t.jjtest': oneCase('a') });
    const afterReading = () => writeFileSync(join(root, 'tests/t.jjtest'), oneCase('a b'));
    expect(await run({ update: true, afterReading })).toMatchObject([
      { status: 'failed', why: expect.stringContaining('changed while') },
    ]);
    expect(read('tests/t.jjtest')).toBe(oneCase('a b'));
  });

  it('leaves a file alone whose encoding it could only guess', async () => {
    const { run } = project({
      'G.jj': AB,
      'tests/t.jjtest': Buffer.from(`# café\n${oneCase('a')}`, 'latin1'),
    });
    expect(await run({ update: true })).toMatchObject([
      { status: 'failed', why: expect.stringContaining('encoding') },
    ]);
  });
});

describe('finding tests', () => {
  const FILES = {
    'one/G.jj': AB,
    'one/tests/a.jjtest': ACCEPTS_A,
    'one/tests/.DS_Store': '',
    'one/tests/sub/Input.jj': 'a',
    'one/tests/sub/Input.jj.golden': 'jjtest 1\n--- accepts\n',
    'two/A.jj': AB,
    'two/B.jj': AB,
    'two/C.jj': AB,
    'two/C.jjlab.json': '{ "tests": "../elsewhere" }',
    'two/tests/A/a.jjtest': ACCEPTS_A,
    'elsewhere/c.jjtest': ACCEPTS_A,
    'node_modules/x/G.jj': AB,
    'node_modules/x/tests/no.txt': '',
  };

  it.each([
    [
      ['.', 'one'],
      ['one/tests/a.jjtest', 'one/tests/sub/Input.jj.golden', 'two/tests/A/a.jjtest', 'elsewhere/c.jjtest'],
    ],
    [['two/A.jj'], ['two/tests/A/a.jjtest']],
    [['two/tests'], ['two/tests/A/a.jjtest']],
    [['one/tests/a.jjtest'], ['one/tests/a.jjtest']],
    [['one/tests/sub'], ['one/tests/sub/Input.jj.golden']],
    [['one/tests/sub/Input.jj.golden'], ['one/tests/sub/Input.jj.golden']],
  ])('under %j', async (paths, files) => {
    expect(brief(await project(FILES).run({}, paths))).toEqual(files.map((file) => `passed ${file}`));
  });

  it.each([
    ['No tests were found', {}],
    ['No tests were found', { 'G.jj': AB }],
    ['Its input is gone', { 'G.jj': AB, 'tests/a.golden': 'jjtest 1\n--- accepts' }],
    ['several grammars', { 'A.jj': AB, 'B.jj': AB, 'tests/a.jjtest': ACCEPTS_A }],
    ['does not exist', { 'G.jj': AB, 'G.jjlab.json': '{ "tests": "t" }' }],
    ['not valid JSON', { 'G.jj': AB, 'G.jjlab.json': '{' }],
  ])('fails with: %s', async (why, files) => {
    expect(await project(files).run()).toMatchObject([
      { status: 'failed', why: expect.stringContaining(why) },
    ]);
  });

  it('leaves out what a Java build copies, and finds the grammar of a file in src/test', async () => {
    const settings = '{ "tests": "../../test/jjlab" }';
    const { run } = project({
      'pom.xml': '',
      'src/main/build/G.jj': AB,
      'src/main/build/G.jjlab.json': settings,
      'src/test/jjlab/a.jjtest': ACCEPTS_A,
      'target/classes/G.jj': AB,
      'target/classes/G.jjlab.json': settings,
    });
    for (const path of ['.', 'src/test', 'src/test/jjlab/a.jjtest'])
      expect(brief(await run({}, [path]))).toEqual(['passed src/test/jjlab/a.jjtest']);
  });

  it('fails if every case is skipped', async () => {
    const { run } = project({ 'G.jj': AB, 'tests/a.jjtest': 'jjtest 1\nskip\n=== a\n--- input' });
    expect((await run()).map(({ status }) => status)).toEqual(['skipped', 'failed']);
  });
});

it('loads the inputs of a grammar for other commands', async () => {
  const { root } = project({
    'G.jj': AB,
    'G.jjlab.json': '{ "repeat": true }',
    'bare/G.jj': AB,
    'tests/a.jjtest':
      'jjtest 1\n=== a\nstart: S\n--- input\na\n=== b\nskip\n--- input\n=== c\n--- diagnostics',
    'tests/bad.jjtest': 'what?',
    'tests/file': 'b\r\n',
  });
  const warnings = [];
  const warn = (file) => warnings.push(relative(root, file));
  const load = async (path) => loadCases(await loadGrammar(join(root, path), {}, warn), warn);
  expect(await load('G.jj')).toEqual([
    { file: join(root, 'tests/a.jjtest'), name: 'a', input: 'a', settings: { repeat: true, start: 'S' } },
    { file: join(root, 'tests/file'), input: 'b\r\n', settings: { repeat: true } },
  ]);
  expect(await load('bare/G.jj')).toEqual([]);
  expect(warnings).toEqual([join('tests', 'bad.jjtest:1')]);
});

describe('choosing cases', () => {
  const names = ['1 + (2', 'One', 'two', 'three', 'four'];
  const FILES = {
    'G.jj': AB,
    'tests/a.jjtest': `jjtest 1\n${names.map((name) => `=== ${name}\n--- input\n--- accepts\n`).join('')}`,
    'tests/sample.txt': 'a',
    'tests/sample.txt.golden': 'jjtest 1\n--- accepts',
  };
  const chosen = async (options) =>
    (await project(FILES).run(options)).map(({ name, status, why }) =>
      status === 'passed' ? (name ?? 'file') : why,
    );

  it.each([
    [{ filter: '1 + (' }, ['1 + (2']],
    [{ filter: '^(one|TWO)$' }, ['One', 'two']],
    [{ filter: 'tests/sample' }, ['file']],
    [{ filter: 'fifty' }, ['No test ran: no name matches "fifty".']],
    [{ shard: { index: 1, count: 2 } }, ['1 + (2', 'two', 'four']],
    [{ shard: { index: 2, count: 2 } }, ['One', 'three', 'file']],
    [{ shard: { index: 7, count: 7 } }, ['No test ran: there are fewer cases than the 7 shards.']],
  ])('by %j', async (options, expected) => {
    expect(await chosen(options)).toEqual(expected);
  });
});
