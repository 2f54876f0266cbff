import { randomBytes } from 'node:crypto';
import { decodeLink } from '@jjlab/project';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { accepting, wordGrammar } from './test-files';
import { javaGrammar, workspace } from './workspace';

const LIST = javaGrammar(`void S() : {} {
  ( Item() )* <EOF> }
void Item() : {} {
  "a" [ "!" ]
| "b" ( "c" | "d" ) }
void Unused() : {} { ( "a" )+ }`);
const linkIn = (text) => decodeLink(new URL(/http\S+/.exec(text)[0]).hash);

it('escapes names and inputs in every report', async () => {
  const name = '<a> & "b", 100%: ]]> \x1b[31m ##[error]x \uffff 😀';
  const { run, read } = workspace({
    'G.jj': wordGrammar('throw new Error("no\\n::warning::forged \\ud800");'),
    'tests/a,b.jjtest': `jjtest 1\n=== ${name}\n--- input\nx\n--- accepts\n=== later\nskip: <why>\n--- input\n`,
    'tests/bad.jjtest': 'jjtest 1\n=== twice\n--- input\n=== twice\n',
  });
  const { stdout, status } = await run('test --junit out/junit.xml --github');
  expect(status).toBe(1);

  const tags = [];
  let text = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => tags.push([name, attributes]));
  parser.on('text', (more) => (text += more));
  parser.write(read('out/junit.xml')).close();
  expect(tags).toMatchObject([
    ['testsuites', { tests: '3', failures: '2', skipped: '1' }],
    ['testsuite', { name: 'G.jj', tests: '2' }],
    ['testcase', { name: '<a> & "b", 100%: ]]> \ufffd[31m ##[error]x \ufffd 😀', line: '2' }],
    ['failure', { message: 'The input should be accepted, but is rejected.' }],
    ['testcase', { name: 'later' }],
    ['skipped', { message: '<why>' }],
    ['testsuite', { failures: '1' }],
    ['testcase', { file: 'tests/bad.jjtest', line: '4' }],
    ['failure', { message: 'The name "twice" is already used on line 2.' }],
  ]);
  expect(text).toContain('forged \ufffd');

  const obeyed = stdout.replace(/^::stop-commands::(.*)\n[^]*?^::\1::\n/gm, '').split('\n');
  expect(obeyed).toEqual([
    expect.stringMatching(
      /^::error file=\S*a%2Cb\.jjtest,line=2,title=<a> & "b"%2C 100%25%3A [^:]*::The input should .*%0A/,
    ),
    expect.stringMatching(/^::error file=\S*bad\.jjtest,line=4,/),
    '0 passed, 2 failed, 1 skipped',
    '',
  ]);
  expect(stdout).not.toContain('\x1b');
  expect((await run('test --json --github')).json()[0].name).toBe(name);
});

it('shows the first difference, with a link that reproduces it', async () => {
  const tests = 'jjtest 1\n\n=== bang\nstart: Item\n--- input\na\n !\n--- tree\nItem\n  "a"\n';
  const { run, write } = workspace({ 'G.jj': LIST, 'tests/a.jjtest': tests });
  const { stdout } = await run('test --base https://example.org/lab/ -NOSTATIC');
  expect(stdout).toContain('input:2:2: first difference: in Item, expected nothing more but found "!"');
  expect(stdout).toContain('https://example.org/lab/#v1.');
  const project = {
    grammar: LIST,
    fileName: 'G.jj',
    settings: { start: 'Item', options: { STATIC: false } },
    input: 'a\n !',
    tests: tests.replace('start: Item\n', ''),
  };
  expect(linkIn(stdout)).toEqual(project);

  const huge = `${LIST}// ${randomBytes(8000).toString('hex')}`;
  write('G.jj', huge);
  const [{ link, linkCommand }] = (await run('test --json -LOOKAHEAD=1')).json();
  expect([link, linkCommand]).toEqual([undefined, 'jjlab link G.jj --case tests/a.jjtest:3 -LOOKAHEAD=1']);
  expect(linkIn((await run(linkCommand.replace('jjlab ', ''))).stdout)).toEqual({
    ...project,
    grammar: huge,
    settings: { start: 'Item', options: { LOOKAHEAD: '1' } },
  });
});

it('puts all tests in a link, each with the start that it had', async () => {
  const { run } = workspace({
    'G.jj': LIST,
    'tests/a.jjtest': accepting('a'),
    'tests/sub/b.txt': 'a\r\n',
    'tests/sub/b.txt.golden': 'jjtest 1\nstart: Unused\n--- accepts\n',
  });
  expect(linkIn((await run('link G.jj --start Item')).stdout).tests).toBe(
    'jjtest 1\n\n=== a\nstart: S\n--- input\na\n--- accepts\n\n' +
      '=== sub/b.txt\nstart: Unused\n--- input quoted\n"a\\r\\n"\n--- accepts\n',
  );
  expect(linkIn((await run('link G.jj --no-tests')).stdout).tests).toBeUndefined();
});

it('reports coverage on the terminal, as JSON and as LCOV, and holds it to a minimum', async () => {
  const { run, read } = workspace({ 'G.jj': LIST, 'tests/a.jjtest': accepting('a a', 'a') });
  const { stdout, status } = await run('test --min-coverage 35.1 --lcov lcov.info --no-github');
  expect(status).toBe(1);
  expect(stdout.split('\n').filter((line) => !line.includes('token "'))).toEqual([
    'Coverage of G.jj: 35% (productions 2/3, alternatives 1/4, options 1/2, loops 1/4, tokens 2/7)',
    '  G.jj:4:3: S: loop is never skipped  ( Item() )*',
    '  G.jj:6:7: Item: option is never taken  [ "!" ]',
    '  G.jj:7:3: Item: alternative 2 is never taken  "b" ( "c" | "d" )',
    '  G.jj:8:6: Unused is never called',
    'FAIL G.jj',
    '  Its coverage is 35%, and --min-coverage asks for 35.1%.',
    '',
    '2 passed, 1 failed',
    '',
  ]);
  expect(read('lcov.info').trim().split('\n').join(' ')).toBe(
    'TN: SF:G.jj FN:3,S FN:5,Item FN:8,Unused FNDA:2,S FNDA:3,Item FNDA:0,Unused FNF:3 FNH:2 ' +
      'BRDA:4,8,0,2 BRDA:4,8,1,0 BRDA:6,11,0,3 BRDA:6,11,1,0 BRDA:6,13,0,0 BRDA:6,13,1,3 ' +
      'BRDA:7,15,0,- BRDA:7,15,1,- BRDA:8,18,0,- BRDA:8,18,1,- BRF:10 BRH:3 ' +
      'DA:2,1 DA:3,2 DA:4,2 DA:5,3 DA:6,3 DA:7,0 DA:8,0 LF:7 LH:5 end_of_record',
  );
  const json = await run('test --min-coverage 35 --json');
  expect(json.status).toBe(0);
  expect(json.json().at(-2)).toMatchObject({ type: 'coverage', percent: 35, covered: 7, total: 20 });
  expect(json.json().at(-2).uncovered).toContainEqual({
    kind: 'option',
    label: 'Item: option taken',
    line: 6,
    column: 7,
    endLine: 6,
    endColumn: 13,
  });
});
