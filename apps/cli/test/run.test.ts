import { once } from 'node:events';
import { expect, it } from 'vitest';
import { workspace } from './workspace';

const GRAMMAR = `options { STATIC = false; }
PARSER_BEGIN(Calc) package calc; public class Calc {} PARSER_END(Calc)
SKIP : { " " } TOKEN : { <NUMBER: (["0"-"9"])+> }
int Line() : { int n; } { <NUMBER> { n = Integer.parseInt(token.image); } "\\n" { return n; } | <EOF> { return -1; } }`;

const mainOf = (name, body, members = '') =>
  `package calc; import java.io.*; class ${name} { ${members} public static void main(String[] args) throws Exception { ${body} } }`;

const LOOP = mainOf(
  'Loop',
  `Calc calc = new Calc(args.length > 0 ? new FileInputStream(args[0]) : System.in);
  for (int n; (n = calc.Line()) >= 0; ) { System.out.println(2 * n); if (n == 7) { System.err.println("seven"); System.exit(n); } }`,
);
const FILES = { 'src/calc/Calc.jj': GRAMMAR, 'src/calc/Loop.java': LOOP };

it('answers each line before it reads the next, and ends with the status of the program', async () => {
  const child = workspace(FILES).start('run src/calc/Calc.jj');
  const answerTo = async (line, channel) => (child.stdin.write(line), String(await once(channel, 'data')));
  expect(await answerTo('21\n', child.stdout)).toBe('42\n');
  expect(await answerTo('7\n', child.stderr)).toBe('seven\n');
  expect(child.exitCode ?? (await once(child, 'exit'))[0]).toBe(7);
});

it("follows an uncaught syntax error with the excerpt of the program's input", async () => {
  const { run } = workspace({ ...FILES, 'in.txt': '1\n2 3\n' });
  const { status, stdout, stderr } = await run('run src/calc/Calc.jj -- in.txt');
  expect([status, stdout]).toEqual([1, '2\n']);
  expect(stderr).toMatch(
    /^Exception in thread "main" calc.ParseException: Encountered " <NUMBER> "3 "" at line 2, column 3.\n/,
  );
  expect(stderr).toMatch(/\nin.txt:2:3: syntax error: .*\n +2 \| 2 3\n +\| {3}\^\n$/);
});

it('asks which main to run, catches a stack overflow, writes real files, and lists missing code', async () => {
  const body = `new Calc(System.in); try { deep(); } catch (StackOverflowError e) { try (Writer out = new FileWriter("out.txt")) { out.write("é"); } } org.jar.Log.say();`;
  const { run, read } = workspace({
    ...FILES,
    'src/calc/Deep.java': mainOf('Deep', body, 'static int deep() { return deep() + 1; }'),
  });
  const [unsure, strict] = await Promise.all([
    run('run src/calc/Calc.jj'),
    run('run src/calc/Calc.jj --main Deep --strict'),
  ]);
  expect(unsure).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--main calc.Deep\s+--main calc.Loop/),
  });
  expect(strict).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('org.jar.Log.say') });
  expect(read('out.txt')).toBe('é');
});

it('shows one excerpt for many assumptions that say the same', async () => {
  const body = `String a = args[0];${'\nSystem.out.print(a == "x");'.repeat(4)}`;
  const { run } = workspace({ ...FILES, 'src/calc/Same.java': mainOf('Same', body) });
  const { stderr } = await run('run src/calc/Calc.jj --main Same -- x');
  expect(stderr.match(/assumption:/g)).toHaveLength(1);
  expect(stderr).toContain('The same at 3 more places: src/calc/Same.java:3, 4, 5\n');
});
