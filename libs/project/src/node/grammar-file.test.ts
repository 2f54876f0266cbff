import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadGrammar } from './grammar-file';
import { writeText } from './text-file';

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab é '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function load(files, overrides = {}) {
  const warn = vi.fn();
  return { ...(await loadGrammar(join(folderWith(files), 'G.jj'), overrides, warn)), warn };
}

describe('loadGrammar', () => {
  it('lays overrides over the settings beside the grammar', async () => {
    const settings = iconv.encode('{"start":"A","options":{"STATIC":true}}', 'utf16le', { addBOM: true });
    const { source } = await load({ 'G.jj': 'g', 'G.jjlab.json': settings }, { options: { static: false } });
    expect(source).toEqual({
      grammar: 'g',
      fileName: 'G.jj',
      settings: { start: 'A', options: { STATIC: false } },
      settingsFile: expect.objectContaining({ name: 'G.jjlab.json' }),
    });
  });

  it('says when the encoding is a guess', async () => {
    const { source, warn } = await load({ 'G.jj': iconv.encode('// café', 'cp1252') });
    expect(source.grammar).toBe('// café');
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('G.jj'),
      expect.stringMatching(/windows-1252.*--encoding/),
    );
  });

  it.each([
    ['the command line', '// é', {}, { encoding: 'cp850' }],
    ['an option', '// é', {}, { encoding: 'utf8', options: { grammar_encoding: 'cp850' } }],
    ['the settings', '// é', { 'G.jjlab.json': '{"encoding":"cp850"}' }, {}],
    ['the grammar', 'options {\n GRAMMAR_ENCODING = "Cp850"; } // é', {}, {}],
  ])('takes the encoding from %s', async (_, text, files, overrides) => {
    const { source, warn } = await load({ 'G.jj': iconv.encode(text, 'cp850'), ...files }, overrides);
    expect(source.grammar).toBe(text);
    expect(warn).not.toHaveBeenCalled();
  });

  it('lets a byte-order mark win over a named encoding', async () => {
    expect((await load({ 'G.jj': '\ufeff// é' }, { encoding: 'cp850' })).source.grammar).toBe('// é');
  });

  it('locates a fault in the settings', async () => {
    await expect(load({ 'G.jj': '', 'G.jjlab.json': '{\n "start": 1 }' })).rejects.toMatchObject({
      file: expect.stringContaining('G.jjlab.json'),
      place: { line: 2, column: 2 },
    });
  });

  it('imports TypeScript, JavaScript and packages from beside the grammar', async () => {
    const { host } = await load({
      'G.jj': '',
      'ast.ts': `import { two } from './deep'; export class Leaf { size: number = two; }`,
      'deep/index.ts': `import '../ast.js'; export const two: number = 2;`,
      'plain.cjs': 'exports.three = 3;',
      'node_modules/four/index.js': 'module.exports = 4;',
    });
    expect(new (host.require('./ast').Leaf)().size).toBe(2);
    expect(host.require('./ast.js')).toBe(host.require('./ast.ts'));
    expect(host.require('./plain.cjs').three).toBe(3);
    expect(host.require('four')).toBe(4);
    expect(() => host.require('./absent')).toThrow('Cannot find the module "./absent"');
  });
});

describe('sources', () => {
  const withSources = (sources, files, more = {}) =>
    load({ 'G.jj': '', 'G.jjlab.json': JSON.stringify({ sources, ...more }), ...files });

  it('are files, folders and globs, each file once', async () => {
    const files = {
      'A[1].java': 'a',
      'x/B.java': 'b',
      'x/y/C.java': 'c',
      'x/notes.txt': '',
      'z/D.java': 'd',
    };
    const { source } = await withSources(['A[1].java', 'x', 'z\\*', './x/B.java'], files);
    expect(Object.entries(source.files)).toEqual([
      ['A[1].java', 'a'],
      ['x/B.java', 'b'],
      ['x/y/C.java', 'c'],
      ['z/D.java', 'd'],
    ]);
  });

  it('are decoded as other files are', async () => {
    const files = {
      'A.java': iconv.encode('// é', 'utf16be', { addBOM: true }),
      'B.java': iconv.encode('// é', 'cp850'),
    };
    const { source } = await withSources(['*.java'], files, { encoding: 'cp850' });
    expect(source.files).toEqual({ 'A.java': '// é', 'B.java': '// é' });
  });

  it.each(['Absent.java', 'absent/*.java', 'docs'])('must find something for %s', async (entry) => {
    await expect(withSources([entry], { 'docs/a.txt': '' })).rejects.toThrow(
      `names ${entry}, but there is no`,
    );
  });
});

describe('writeText', () => {
  it('makes folders and leaves no draft behind', async () => {
    const folder = folderWith({});
    await writeText(join(folder, 'a/b.txt'), 'é');
    expect(readdirSync(join(folder, 'a'))).toEqual(['b.txt']);
    expect(readFileSync(join(folder, 'a/b.txt'), 'utf8')).toBe('é');
  });

  it('names the cause of a failure', async () => {
    await expect(writeText(join(folderWith({ a: '' }), 'a/b.txt'), '')).rejects.toThrow('is not a folder');
  });
});

it('writes one file twice at once', async () => {
  const folder = folderWith({});
  await Promise.all(['a', 'a'].map((text) => writeText(join(folder, 'out'), text)));
  expect([readdirSync(folder), readFileSync(join(folder, 'out'), 'utf8')]).toEqual([['out'], 'a']);
});
