// A real grammar, read where Debian's javacc-doc puts it.
import { existsSync, symlinkSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { workspace } from './workspace';

const GRAMMAR = '/usr/share/doc/javacc/examples/JavaGrammars/Java1.0.2.jj';
const SOURCE = `package demo;

/** Counts. */
public class Counter {
  int count;
  int next(int step) { return count += step * 2; }
}
`;

beforeEach(({ skip }) => skip(!existsSync(GRAMMAR), `${GRAMMAR} is missing: install the package javacc-doc`));

function* walk(node) {
  yield node;
  for (const child of node.children ?? []) yield* walk(child);
}

it('gives the tokens of a Java file', async () => {
  const [{ tokens }] = (await workspace().run(['tokens', GRAMMAR, '-', '--json'], SOURCE)).json();
  expect(tokens.slice(0, 6).map(({ name }) => name)).toEqual([
    'PACKAGE',
    'IDENTIFIER',
    'SEMICOLON',
    'PUBLIC',
    'CLASS',
    'IDENTIFIER',
  ]);
  expect(tokens[3].special).toMatchObject([{ image: '/** Counts. */', beginLine: 3 }]);
  expect(tokens.at(-1).name).toBe('EOF');
});

it('parses a Java file, and finds the fault in another', async () => {
  const { run } = workspace({ 'Good.java': SOURCE, 'Bad.java': SOURCE.replace('* 2', '*') });
  const [good, bad] = (await run(['parse', GRAMMAR, 'Good.java', 'Bad.java', '--json'])).json();
  expect(good).toMatchObject({ ok: true, tree: { name: 'CompilationUnit' }, assumptions: [] });
  const method = [...walk(good.tree)].find(({ name }) => name === 'MethodDeclaration');
  expect([...walk(method)].map(({ image = '' }) => image).join('')).toBe(
    'intnext(intstep){returncount+=step*2;}',
  );
  expect(bad.error).toMatchObject({ kind: 'syntax', line: 6, column: 46 });
});

it('holds a Java file to its golden tree', async () => {
  const { run, path, read, write } = workspace({ 'tests/Counter.java': SOURCE });
  symlinkSync(GRAMMAR, path('Java1.0.2.jj'));
  expect((await run('test --update')).status).toBe(0);
  expect(read('tests/Counter.java.golden')).toContain(
    'CompilationUnit\n  PackageDeclaration\n    <PACKAGE> "package"\n',
  );
  expect(await run('test')).toMatchObject({ status: 0, stdout: '1 passed, 0 failed\n' });

  write('tests/Counter.java', SOURCE.replace('* 2', '/ 2'));
  const { status, stdout } = await run('test');
  expect(status).toBe(1);
  expect(stdout).toMatch(/- +<STAR> "\*"\n +\+ +<SLASH> "\/"/);
});
