import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { javaGrammar, workspace } from './workspace';

const recorded = (name) =>
  readFileSync(new URL(`../../../tools/conformance/programs/${name}`, import.meta.url), 'utf8');
const PLAIN = javaGrammar('void S() : {} { "a" }');

it('run treats real files as Java does', async () => {
  const { run } = workspace({ 'G.jj': PLAIN, 'Main.java': recorded('files-and-paths/Main.java') });
  expect(await run('run G.jj --main Main')).toMatchObject({
    status: 0,
    stdout: recorded('files-and-paths.out'),
    stderr: '',
  });
});

it('run answers each line before it gets the next, and ends as Java does', async () => {
  const { start, path } = workspace({
    'G.jj': PLAIN,
    'Main.java': `import java.io.*; class Main { public static void main(String[] args) throws Exception {
      new File("kept").createNewFile();
      File.createTempFile("gone", null, new File(".")).deleteOnExit();
      var in = new java.util.Scanner(System.in);
      while (in.hasNextInt()) { System.out.print(in.nextInt() * 2); System.out.write('\\n'); }
      System.err.print('\\ud83d'); System.err.print('\\ude00'); System.err.print("\\ude00");
      System.out.write('!');
      try { System.exit(4); } finally { new File("kept").delete(); }
    } }`,
  });
  const child = start('run G.jj --main Main');
  const ended = new Promise((resolve) => child.on('exit', resolve));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  for (const number of [1, 21]) {
    child.stdin.write(`${number}\n`);
    expect((await lines.next()).value).toBe(String(number * 2));
  }
  child.stdin.end();
  // The single byte is never flushed.
  expect([await text(child.stderr), (await lines.next()).done, await ended]).toEqual(['😀?', true, 4]);
  expect(readdirSync(path('.'))).toEqual(['G.jj', 'Main.java', 'kept']);
});

it('parse and test read the disk and leave it alone, and check does not see it', async () => {
  const { run, path } = workspace({
    'lab/G.jj': javaGrammar(`void S() : {} {
      { System.out.println(new java.io.File("data").length()); new java.io.File("made").createNewFile();
        while (new java.io.File("data").isFile() && getToken(1).image.equals("x")); }
      ( "a" | "x" "y" | "x" "z" ) <EOF> }`),
    'lab/data': '12',
    'lab/tests/a.jjtest': 'jjtest 1\n=== a\n--- input\na\n--- output\n"2\\n"\n',
    data: '123',
  });
  const [parsed, tested, checked] = await Promise.all([
    run('parse lab/G.jj - --json', 'a'),
    run('test lab --json'),
    run('check lab/G.jj --json'),
  ]);
  expect(parsed.json()[0]).toMatchObject({ output: '3\n', skipped: [] });
  expect(tested.json().at(-1)).toMatchObject({ passed: 1, failed: 0 });
  const conflict = checked.json()[0].diagnostics.find(({ code }) => code === 'choice-conflict');
  expect(conflict.message).not.toContain('code was left out');
  expect([existsSync(path('made')), existsSync(path('lab/made'))]).toEqual([false, false]);
});
