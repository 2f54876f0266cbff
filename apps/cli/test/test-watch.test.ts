import { renameSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { expect, it } from 'vitest';
import { accepting, wordGrammar } from './test-files';
import { javaGrammar, workspace } from './workspace';

it('runs again just the cases that a change can affect', async () => {
  const helper = (answer) => `class Helper { static boolean allows() { return ${answer}; } }`;
  const { start, write, path } = workspace({
    'lab/java/G.jj': javaGrammar('void S() : {} { [ LOOKAHEAD({ Helper.allows() }) "a" ] <EOF> }'),
    'lab/java/G.jjlab.json': '{ "sources": ["../../src/**/*.java"] }',
    'lab/java/tests/a.jjtest': accepting('a'),
    'src/Helper.java': helper(true),
    'lab/script/G.jj': wordGrammar(
      'if (word === banned) throw new Error();',
      'import { banned } from "../../lib/ban";',
    ),
    'lab/script/tests/a.jjtest': accepting('a', 'b'),
    'lib/ban.ts': 'export const banned = "z";',
  });
  const child = start('test lab --watch --json --junit lab/junit.xml');
  const [lines, notes] = [child.stdout, child.stderr].map((input) =>
    createInterface({ input })[Symbol.asyncIterator](),
  );
  async function after(change) {
    change();
    const report = [];
    while (report.at(-1)?.type !== 'summary') report.push(JSON.parse((await lines.next()).value));
    expect((await notes.next()).value).toContain('Waiting for changes');
    return `ran ${report[0].running}: ${report.at(-1).passed} passed, ${report.at(-1).failed} failed`;
  }
  // As editors save, and so that no report is of a half-written file.
  const save = (name, text) => () => {
    write('draft', text);
    renameSync(path('draft'), path(name));
  };
  const remove = (name) => () => rmSync(path(name));

  expect(await after(() => {})).toBe('ran 3: 3 passed, 0 failed');
  expect(await after(save('lab/script/tests/a.jjtest', accepting('c', 'a', 'b')))).toBe(
    'ran 1: 4 passed, 0 failed',
  );
  expect(await after(save('lib/ban.ts', 'export const banned = "a";'))).toBe('ran 3: 3 passed, 1 failed');
  expect(await after(remove('lib/ban.ts'))).toBe('ran 3: 1 passed, 3 failed');
  expect(await after(save('lib/ban.ts', 'export const banned = "y";'))).toBe('ran 3: 4 passed, 0 failed');
  expect(await after(save('src/Helper.java', helper(false)))).toBe('ran 1: 3 passed, 1 failed');
  expect(await after(save('lab/java/G.jj', javaGrammar('void S() : {} { "a" }')))).toBe(
    'ran 1: 4 passed, 0 failed',
  );
  expect(await after(save('lab/java/G.jjlab.json', '{ "start": "T" }'))).toBe('ran 1: 3 passed, 1 failed');
  expect(await after(save('lab/script/tests/new.txt', 'x'))).toBe('ran 1: 3 passed, 2 failed');
  expect(await after(remove('lab/script/tests/new.txt'))).toBe('ran 0: 3 passed, 1 failed');
});
