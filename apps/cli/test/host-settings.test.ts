import { decodeLink } from '@jjlab/project';
import { expect, it } from 'vitest';
import { javaGrammar, workspace } from './workspace';

const GRAMMAR = javaGrammar(
  'void S() : {} { ( LOOKAHEAD({ Host.allows() }) "a" { System.out.print(1); } | "a" { System.out.print(2); } ) <EOF> }',
);
const host = (answer) => `class Host { static boolean allows() { return ${answer}; } }`;
const WITH_SOURCE = {
  'G.jj': GRAMMAR,
  'G.jjlab.json': '{ "sources": ["java/*.java"] }',
  'java/Host.java': host(false),
};

it('runs the Java files that the settings name', async () => {
  const { json } = await workspace(WITH_SOURCE).run('parse G.jj - --json', 'a');
  expect(json()).toMatchObject([{ ok: true, output: '2', assumptions: [] }]);
});

it('stops at a source that is missing', async () => {
  const { run } = workspace({ 'G.jj': GRAMMAR, 'G.jjlab.json': '{ "sources": ["Host.java"] }' });
  expect(await run('check G.jj')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('G.jjlab.json:1:15: error: The setting "sources" names Host.java'),
  });
});

it('shows a fault of a source in that file', async () => {
  const { run } = workspace({ ...WITH_SOURCE, 'java/Host.java': 'class Host {\n  int 1;\n}' });
  const { status, stdout } = await run('check G.jj');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^java.Host\.java:2:7: error: .*\[bad-setting\]\n +2 \| +int 1;/);
});

it('puts the text of sources in a link', async () => {
  const { stdout } = await workspace(WITH_SOURCE).run('link G.jj');
  const { settings, files } = decodeLink(new URL(stdout).hash);
  expect({ settings, files }).toEqual({ settings: {}, files: { 'java/Host.java': host(false) } });
});

it('lets a test case choose its sources, answers and arguments', async () => {
  const { run } = workspace({
    ...WITH_SOURCE,
    'G.jj': `${GRAMMAR}int Twice(int n) : {} { "a" { return 2 * n; } }`,
    'Yes.java': host(true),
    'tests/a.jjtest': `jjtest 1
=== the grammar's own
--- input
a
--- output
"2"
=== another file
settings: { "sources": ["Yes.java"] }
--- input
a
--- output
"1"
=== an answer
settings: { "sources": [], "answers": { "Host.allows": false } }
--- input
a
--- output
"2"
=== an argument
start: Twice
settings: { "arguments": [21] }
--- input
a
--- value
42
`,
  });
  expect(await run('test')).toMatchObject({ status: 0, stdout: '4 passed, 0 failed\n' });
});

it('shows each assumption of a test run once, with its line', async () => {
  const cases = ['one', 'two'].map((name) => `=== ${name}\n--- input\na\n--- accepts\n`).join('');
  const { stdout } = await workspace({ 'G.jj': GRAMMAR, 'tests/a.jjtest': `jjtest 1\n${cases}` }).run('test');
  expect(stdout.match(/^G\.jj:3:\d+: assumption: .*Host\.allows.*\n +3 \| .*LOOKAHEAD/gm)).toHaveLength(1);
  expect(stdout).toContain('Assumptions were made in 2 cases');
});

it('shows a note without failing for it', async () => {
  const grammar = javaGrammar('void S() : { Runnable r = () -> {}; } { "a" <EOF> }');
  const { status, stdout } = await workspace({ 'G.jj': grammar }).run('check G.jj --deny-warnings');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^G\.jj:3:\d+: info: .*\[newer-java\]\n[^]*no errors or warnings, 1 note\n$/);
});

it('reads a token factory beside the grammar, unless the settings name the sources', async () => {
  const { run, write } = workspace({
    'G.jj': `options {\n  TOKEN_FACTORY = "Loud";\n}\n${javaGrammar('void S() : { Token t; } { t = "a" { System.out.print(((Loud) t).shout()); } }')}`,
    'Loud.java': `public class Loud extends Token {
      String shout() { return image.toUpperCase(); }
      public static Token newToken(int kind, String image) { Token t = new Loud(); t.image = image; return t; } }`,
  });
  expect((await run('parse G.jj - --json', 'a')).json()).toMatchObject([{ output: 'A', assumptions: [] }]);
  write('G.jjlab.json', '{ "sources": [] }');
  expect((await run('parse G.jj - --json', 'a')).json()[0].output).not.toBe('A');
});

it('shows a wrong start in the settings file, and takes one from a flag for wrong usage', async () => {
  const { run, write } = workspace({ 'G.jj': GRAMMAR, 'G.jjlab.json': '{ "start": "Gone" }', 'in.txt': '' });
  const shown = expect.stringMatching(
    /^G\.jjlab\.json:1:3: error: .*"Gone".*\n.*\{ "start": "Gone" \}\n.* \^{15}\n/m,
  );
  expect(await run('check G.jj')).toMatchObject({ status: 1, stdout: shown });
  expect(await run('parse G.jj in.txt')).toMatchObject({ status: 1, stderr: shown });
  write('G.jjlab.json', '{}');
  expect(await run('parse G.jj in.txt --start Gone')).toMatchObject({ status: 2 });
});
