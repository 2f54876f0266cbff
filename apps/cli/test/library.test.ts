import { pathToFileURL } from 'node:url';
import { expect, it, vi } from 'vitest';
import { check, compile, generate, GrammarError, readGrammar, readText } from '../src/entries/index';
import { wordGrammar } from './test-files';
import { javaGrammar, workspace } from './workspace';

it('compiles a grammar from its file, with its settings and imports, and gives plain results', async () => {
  const { path } = workspace({
    'G.jj': `${wordGrammar('console.log(shout(word));', 'import { shout } from "./shout";')} void T() : {} { <EOF> }`,
    'G.jjlab.json': '{ "start": "T" }',
    'shout.ts': 'export const shout = (word: string) => word.toUpperCase();',
  });
  const { parse, tokens } = await compile(await readGrammar(pathToFileURL(path('G.jj'))));
  expect(parse('hi')).toMatchObject({ ok: false, error: { kind: 'syntax', line: 1, column: 1 } });
  expect(parse('hi', { start: 'S', tree: false })).toEqual({
    ok: true,
    output: 'HI\n',
    assumptions: [],
    skipped: [],
  });
  expect(tokens('hi').tokens.map(({ name }) => name)).toEqual(['WORD', 'EOF']);
  expect(() => parse(Buffer.from('hi'))).toThrow('An input is a string');
});

it('reports errors with their places, and generates files without writing them', async () => {
  const broken = javaGrammar('void S() : {} { T() }');
  const diagnostics = await check(broken);
  expect(diagnostics).toMatchObject([{ severity: 'error', line: 3, column: 17 }]);
  for (const use of [compile, generate]) {
    const error = await use({ grammar: broken, fileName: 'G.jj' }).catch((it) => it);
    expect(error).toBeInstanceOf(GrammarError);
    expect(error).toMatchObject({ diagnostics, message: expect.stringMatching(/^G\.jj:3:17: error/) });
  }
  await expect(compile(Promise.resolve(broken))).rejects.toThrow(TypeError);
  const { files } = await generate(javaGrammar('void S() : {} { "a" }'), { runtime: 'jjlab/runtime' });
  expect(files).toEqual({ 'G.ts': expect.stringContaining('from "jjlab/runtime"') });
});

it('names the file that it guesses at or cannot read', async () => {
  const { path } = workspace({
    old: Buffer.from('café', 'latin1'),
    'G.jj': '',
    'G.jjlab.json': '{ "strat": 1 }',
  });
  const onWarning = vi.fn();
  expect(await readText(path('old'), { onWarning })).toBe('café');
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/old: .*windows-1252/));
  await expect(readGrammar(path('G.jj'))).rejects.toThrow('G.jjlab.json:1:3: ');
});
