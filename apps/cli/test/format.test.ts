import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { workspace } from './workspace';

const HEAD = 'PARSER_BEGIN(G) class G {} PARSER_END(G)\n';
const UNTIDY = `${HEAD}void S():{}{("é")*} // ü`;
const TIDY = `${HEAD}void S() : {} { ( "é" )* } // ü\n`;
const BROKEN = `${HEAD}void S():{}{ ( }`;

it('checks and formats a folder, and goes on past a file that fails', async () => {
  const wide = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { run, read, path } = workspace({
    'g/A.jj': UNTIDY,
    'g/Broken.jj': BROKEN,
    'g/deep/Wide.jjt': wide(UNTIDY),
    'g/Old.jj': Buffer.from(UNTIDY, 'latin1'),
    'g/Old.jjlab.json': '{ "encoding": "latin1" }',
    'g/Tidy.jj': TIDY,
    'g/node_modules/Theirs.jj': UNTIDY,
  });
  const checked = await run('format g --check');
  expect(checked).toMatchObject({ status: 1, stderr: expect.stringMatching(/^g.Broken\.jj:2:16: error: /) });
  expect(checked.stdout).toMatch(
    /^would change g.A\.jj\n[^]*\n5 grammars: 3 would change, 1 left alone for syntax errors\n$/,
  );
  expect(read('g/A.jj')).toBe(UNTIDY);

  const { status, json, stderr } = await run('format absent.jj g g/A.jj --json');
  expect({ status, stderr }).toEqual({
    status: 2,
    stderr: expect.stringContaining('absent.jj: error: Cannot read it'),
  });
  expect(json().map(({ ok, changed, diagnostics }) => [ok, changed, diagnostics.length])).toEqual([
    [true, true, 0],
    [false, false, 1],
    [true, true, 0],
    [true, false, 0],
    [true, true, 0],
  ]);
  expect(['g/A.jj', 'g/Broken.jj', 'g/node_modules/Theirs.jj'].map(read)).toEqual([TIDY, BROKEN, UNTIDY]);
  expect(readFileSync(path('g/deep/Wide.jjt'))).toEqual(wide(TIDY));
  expect(readFileSync(path('g/Old.jj'), 'latin1')).toBe(TIDY);
  expect(await run('format --check g/A.jj g/deep')).toMatchObject({
    status: 0,
    stdout: '2 grammars: 0 would change\n',
  });
});

it('filters standard input, in its own encoding', async () => {
  const { run, start } = workspace();
  const child = start('format - --encoding latin1');
  child.stdin.end(Buffer.from(UNTIDY, 'latin1'));
  expect(await buffer(child.stdout)).toEqual(Buffer.from(TIDY, 'latin1'));
  expect((await run('format - --json', UNTIDY)).json()).toEqual([
    { file: '-', ok: true, changed: true, diagnostics: [], text: TIDY },
  ]);
  expect((await run('format - --check', UNTIDY)).stdout).toBe('would change <stdin>\n');
  expect(await run('format -', BROKEN)).toMatchObject({ status: 1, stdout: '' });
});
