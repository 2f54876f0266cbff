import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { compileGrammar } from '../src';
import { generateParser } from '../src/generate';
import { readOnlyDisk } from '../src/node';
import { java } from './grammars';

const IMPORTS = 'import java.io.*; import java.nio.file.*; import java.util.*;';

/** Each input is the number of the statements to run. They lie one on a line, from line 5 on. */
const running = (...steps) =>
  java(
    `void S() : {} { <NUM> { switch (token.image) {\n\n${steps.map((it, i) => `case "${i}": { ${it} } break;`).join('\n')}\n} } }`,
    { members: 'static void p(Object it) { System.out.print(it + ";"); }' },
  ).replace('PARSER_BEGIN(P)', `PARSER_BEGIN(P) ${IMPORTS}`);

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab-machine-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test('without a disk, a run sees its own files, and says what it did not find', async () => {
  const grammar = running(
    'p(Files.readString(Path.of("../A.java"))); p(new File("P.jj").exists()); p(ResourceBundle.getBundle("a.m").getString("k"));',
    'p(new File("data.txt").exists()); p(System.getenv("HOME")); p(System.in.read()); p(P.class.getResource("/x"));',
    'Files.writeString(Path.of("out"), "x", StandardOpenOption.CREATE_NEW); new File("out").delete(); p(new File("out").exists());',
    'Files.createFile(Path.of("kept")); p(System.setProperty("k", "v")); System.err.print("e"); System.out.close(); p("lost");',
    'try { System.exit(3); } finally { p("late"); }',
    'try (var out = new RandomAccessFile("big", "rw")) { out.setLength(1L << 27); } catch (Throwable e) { p(e); }',
    'for (int i = 0; ; i++) new File("f" + i).mkdir();',
  );
  const files = { '../A.java': 'class A {}' };
  const { runner } = await compileGrammar({ grammar, files, resources: { 'a/m.properties': 'k=\xc3\xa9' } });
  expect(runner.parse('0')).toMatchObject({ output: 'class A {};true;é;', skipped: [] });
  const { output, skipped } = runner.parse('1');
  expect(output).toBe('false;null;-1;null;');
  expect(skipped.map(({ missing, line, requested }) => [missing, line, requested])).toEqual(
    ['the file data.txt', 'the environment variable HOME', 'standard input', 'the resource x'].map((it) => [
      it,
      7,
      true,
    ]),
  );
  expect(runner.parse('2')).toMatchObject({ output: 'false;', skipped: [] });
  for (let run = 0; run < 2; run++) expect(runner.parse('3')).toMatchObject({ ok: true, output: 'null;e' });
  expect(runner.parse('4')).toMatchObject({ output: '', error: { message: 'System.exit(3) ended the run' } });
  expect(['5', '6'].map((it) => runner.parse(it).error)).toMatchObject([
    { kind: 'limit', message: "The grammar's files hold more than 67108864 bytes" },
    { kind: 'limit', message: 'The grammar made more than 10000 files' },
  ]);
});

test('with a disk, a run reads it, and its changes stay in memory', async () => {
  const folder = folderWith({ a: 'old', b: 'other' });
  const grammar = running(
    `try (var out = new FileWriter("a", true)) { out.write("er"); }
     new File("b").renameTo(new File("c"));
     p(Files.readString(Path.of("a")) + Files.readString(Path.of("c")) + new File("b").exists());
     p(new TreeSet<>(List.of(new File(".").list())));`,
  );
  const { runner } = await compileGrammar({ grammar }, { disk: readOnlyDisk(folder) });
  for (let run = 0; run < 2; run++)
    expect(runner.parse('0')).toMatchObject({ output: 'olderotherfalse;[a, c];', skipped: [] });
  expect([readdirSync(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a', 'b'], 'old']);
});

test('a writer whose state is unknown can still be used and closed', async () => {
  const grammar = running(
    'var out = new PrintWriter("x"); out.println(M.text()); out.println(); out.close(); p("on");',
  );
  const { runner } = await compileGrammar({ grammar });
  expect(runner.parse('0')).toMatchObject({ ok: true, output: 'on;', skipped: [{ missing: 'M.text' }] });
});

test('a shipped parser has the parts of the machine that it reaches, and no others', async () => {
  const resources = { 'm.properties': 'k=shipped' };
  const ship = async (code) =>
    (await generateParser({ grammar: running(code), resources }, { format: 'js' })).files;
  const { 'jjlab-runtime.js': _, ...printing } = await ship('p(1);');
  expect(Object.values(printing).join()).not.toMatch(/getBuiltinModule|Utf8|k=shipped/);

  const files = await ship(`Files.writeString(Path.of("made"), new Scanner(System.in).next());
    p(ResourceBundle.getBundle("m").getString("k")); System.err.print("apart");`);
  const main = 'import { P } from "./P.js"; new P("0").S();';
  const cwd = folderWith({ ...files, 'main.js': main, 'package.json': '{"type":"module"}' });
  const printed = execFileSync(process.execPath, ['main.js'], { cwd, input: 'é x', stdio: 'pipe' });
  expect([String(printed), readFileSync(join(cwd, 'made'), 'utf8')]).toEqual(['shipped;', 'é']);
});
