import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { javaGrammar, workspace } from './workspace';

const LIST = javaGrammar('/** A list. */ void S() : {} { Item() ( LOOKAHEAD(2) "," Item() )* }');

describe('doc', () => {
  it('prints a page, even for a grammar that does not compile', async () => {
    const { status, stdout } = await workspace().run('doc -', LIST);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^<!doctype html>[^]*A list\.[^]*<svg[^]*<\/html>\n$/);
  });

  it('writes the format that the file name suggests, and replaces only its own files', async () => {
    const { run, read } = workspace({ 'G.jj': LIST });
    expect(await run('doc G.jj -o out/G.bnf')).toMatchObject({ status: 0, stdout: 'wrote out/G.bnf\n' });
    expect(read('out/G.bnf')).toContain('// A list.\nS ::= Item ( "," Item )*\n');
    expect((await run('doc G.jj -o out/G.bnf --lookaheads --json')).json()).toEqual([
      { ok: true, diagnostics: [], out: 'out/G.bnf' },
    ]);
    expect(read('out/G.bnf')).toContain('( LOOKAHEAD(2) "," Item )*');

    expect(await run('doc G.jj -o G.jj')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not overwritten'),
    });
    expect(read('G.jj')).toBe(LIST);
  });

  it('gives the text inside the JSON when there is no file to write', async () => {
    const { json } = await workspace().run('doc - --format bnf --json', LIST);
    expect(json()).toEqual([{ ok: true, diagnostics: [], text: expect.stringContaining('S ::= Item') }]);
  });

  it('reports a syntax error and writes nothing', async () => {
    const { run, path } = workspace({ 'G.jj': javaGrammar('void S() : {} { "a" | }') });
    expect(await run('doc G.jj -o G.html')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('G.jj:3:23: error:'),
    });
    expect(existsSync(path('G.html'))).toBe(false);
    expect((await run('doc G.jj --json')).json()).toMatchObject([{ ok: false, diagnostics: [{ line: 3 }] }]);
  });
});
