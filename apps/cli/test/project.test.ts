import { execFileSync } from 'node:child_process';
import { decodeLink } from '@jjlab/project';
import { expect, it } from 'vitest';
import { workspace } from './workspace';

const GRAMMAR = `PARSER_BEGIN(P) package p; public class P {} PARSER_END(P)
void S() : { Token t; } { t = <W> { Check.word(t.image); } <EOF> }
TOKEN : { <W: (["a"-"z"])+> }
`;
const check = (shortest) =>
  `package p; class Check { static void word(String w) { if (w.length() < ${shortest}) throw new IllegalStateException("short"); } }`;
const PATH = 'src/main/javacc/P.jj';
const PROJECT = {
  [PATH]: GRAMMAR,
  'src/main/java/p/Check.java': check(2),
  'pom.xml': `<project><build><plugins><plugin><artifactId>javacc-maven-plugin</artifactId>
    <configuration><ignoreCase>true</ignoreCase></configuration></plugin></plugins></build></project>`,
};

it('says what was found, and from where', async () => {
  const { run } = workspace(PROJECT);
  const { stdout } = await run(`project ${PATH} -LOOKAHEAD=2`);
  expect(stdout.replaceAll('\\', '/')).toBe(`Grammar    src/main/javacc/P.jj
Project    .
Build      pom.xml  (Maven)
Roots      src/main/javacc  (the grammar's folder)
           src/main/java  (a folder of the module, by pom.xml)
Options    IGNORE_CASE = true  (from pom.xml)
           LOOKAHEAD = 2  (from the command line)
Mains      none
Java       src/main/java/p/Check.java
`);
});

it('says when a case would pass without what was found', async () => {
  const tests = 'jjtest 1\n=== short\n--- input\na\n--- accepts\n=== wrong\n--- input\n1\n--- accepts\n';
  const { run } = workspace({ ...PROJECT, 'src/main/javacc/tests/all.jjtest': tests });
  const [short, wrong] = (await run('test --json')).json().map((it) => it.mismatches?.at(-1).message);
  expect(short).toMatch(
    /^It passes without the classes .* and the options of the build.*set "sources": \[\]/,
  );
  expect(wrong).not.toContain('passes without');
});

it('compares with the classes of a revision', async () => {
  const { run, write, path } = workspace({ ...PROJECT, 'src/main/java/p/Check.java': check(3) });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@t', ...args], { cwd: path('.') });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'first');
  git('mv', 'src/main/java/p/Check.java', 'src/main/java/p/Rule.java');
  write('src/main/java/p/Rule.java', check(0).replace('Check', 'Rule'));
  write(PATH, GRAMMAR.replace('Check', 'Rule'));
  const [{ differences }] = (await run(`diff HEAD ${PATH} --json --inputs 50 --max 1`)).json();
  expect(differences).toMatchObject([{ old: { ok: false }, new: { ok: true } }]);
});

it('puts the project into a link', async () => {
  const uses = GRAMMAR.replace(
    'class P {}',
    'class P { void never() { new Unused(); P.class.getResource("/a.txt"); } }',
  );
  const { run } = workspace({
    ...PROJECT,
    [PATH]: uses,
    'src/main/java/p/Unused.java': 'package p; class Unused {}',
    'src/main/resources/a.txt': 'é',
    'other.json': '{ "dialect": "javacc-7" }',
  });
  const link = decodeLink(new URL((await run(`link ${PATH} --settings other.json`)).stdout).hash);
  expect(link).toMatchObject({
    settings: { dialect: 'javacc-7', options: { IGNORE_CASE: true } },
    resources: { 'a.txt': '\xc3\xa9' },
  });
  expect(Object.keys(link.files)).toEqual(['../java/p/Check.java']);
});

it('goes from settings to the grammar that is made of a template', async () => {
  const { [PATH]: _grammar, ...others } = PROJECT;
  const { run, write } = workspace({
    ...others,
    'src/main/codegen/P.jj': '<#if x>',
    'src/main/codegen/P.jjlab.json': '{ "exclude": true }',
    'src/main/codegen/tests/never.jjtest': '=== never\n',
    'lab/P.jjlab.json': '{ "grammar": "../target/gen/P.jj" }',
    'lab/tests/all.jjtest': 'jjtest 1\n=== short\n--- input\na\n--- rejects\n',
  });
  expect(await run('check lab/P.jjlab.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Run the build'),
  });
  write('target/gen/P.jj', GRAMMAR);
  const [tested, initialised] = await Promise.all([run('test'), run('init --no-workflow --json')]);
  expect(tested).toMatchObject({ status: 0, stdout: expect.stringContaining('1 passed, 0 failed') });
  expect(initialised.json()[0].written.join().replaceAll('\\', '/')).toBe('lab/tests/.gitattributes');
});
