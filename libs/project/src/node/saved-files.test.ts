// Each kind of file in each form that people save it in, read from disk and as the playground's Open reads it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readFiles } from '../from-files';
import { loadGrammar } from './grammar-file';
import { readText } from './text-file';

/** What both ways make of the files, and whether they had anything to say. */
async function read(files) {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab é '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const warnings = [];
  const warn = (_file, message) => warnings.push(message);
  const { source } = await loadGrammar(join(folder, 'G.jj'), {}, warn);
  const input =
    files.in && (await readText(join(folder, 'in'), { encoding: source.settings.encoding, warn })).text;
  const result = {
    grammar: source.grammar,
    settings: source.settings,
    java: source.files?.['A.java'],
    input,
  };

  const picked = Object.entries(files).map(([name, bytes]) => ({ name, bytes: Buffer.from(bytes) }));
  const { grammar, settings = {}, java, input: opened, remarks } = readFiles(picked);
  expect({ grammar: grammar.text, settings, java: java[0]?.text, input: opened?.text }).toEqual(result);
  expect(remarks).toHaveLength(warnings.length);
  return { ...result, said: [...warnings, ...remarks] };
}

describe.each(['\n', '\r\n', '\r'])('with the line end %j', (end) => {
  it.each([
    ['UTF-8', false, 'é 語 😀', false],
    ['UTF-8', true, 'é 語 😀', false],
    ['UTF-16LE', true, 'é 語 😀', false],
    ['UTF-16BE', true, 'é 語 😀', false],
    ['UTF-16LE', false, 'é 語 😀', true],
    ['windows-1252', false, 'café €', true],
    ['GBK', false, '语法分析', true],
    ['GBK', false, '加', true],
    ['Shift_JIS', false, 'ソートの表', true],
    ['Shift_JIS', false, '構文解析', true],
    ['Shift_JIS', false, 'あ', true],
  ])('%s (mark: %s) gives %s, guessed or named', async (encoding, addBOM, word, isGuess) => {
    for (const named of [undefined, encoding]) {
      const text = `// one${end}"${word}"${end}`;
      const settings = { sources: ['A.java'], fields: { word }, encoding: named };
      const save = (it) => iconv.encode(it, encoding, { addBOM });
      const { said, ...result } = await read({
        'G.jj': save(text),
        'G.jjlab.json': save(`// settings${end}${JSON.stringify(settings)}`),
        'A.java': save(text),
        in: save(text),
      });
      expect(result).toEqual({ grammar: text, settings, java: text, input: text });
      const advice = expect.stringMatching(new RegExp(`guess: .*read as ${encoding}\\..*"encoding"`));
      expect(said).toEqual(Array(isGuess && !named ? 8 : 0).fill(advice));
    }
  });
});

it.each([
  ['windows-1252', 'café'],
  ['Shift_JIS', 'あい'],
  ['GBK', '语法'],
  ['UTF-16LE', 'plain'],
])('an encoding of %s for the inputs leaves a UTF-8 grammar whole', async (encoding, word) => {
  const grammar = `TOKEN : { "${word}" }`;
  const files = { 'G.jj': grammar, 'G.jjlab.json': JSON.stringify({ encoding }) };
  expect(await read({ ...files, in: iconv.encode(word, encoding) })).toMatchObject({
    grammar,
    input: word,
    said: [],
  });
});

it('obeys a named encoding where UTF-8 could be chance, and says so where it could not', async () => {
  const named = (encoding) => ({ 'G.jjlab.json': JSON.stringify({ encoding }) });
  expect(await read({ ...named('GBK'), 'G.jj': iconv.encode('"一"', 'GBK') })).toMatchObject({
    grammar: '"一"',
    said: [],
  });
  const doubt = expect.stringContaining('looks like UTF-8');
  expect(await read({ ...named('cp1252'), 'G.jj': '', in: 'é' })).toMatchObject({
    input: 'Ã©',
    said: [doubt, doubt],
  });
  expect((await read({ ...named('ISO-8859-1'), 'G.jj': '', in: 'é' })).said).toEqual([]);
});

it("finds a grammar's own GRAMMAR_ENCODING anywhere but in a comment", async () => {
  const grammar = `/*\nGRAMMAR_ENCODING = "GBK"; */ options { STATIC = false; grammar_encoding = "KOI8-R"; } // я`;
  expect(await read({ 'G.jj': iconv.encode(grammar, 'KOI8-R') })).toMatchObject({ grammar, said: [] });
});

it('knows a picked grammar by its text in UTF-16 too', () => {
  const bytes = Buffer.from('\ufeffPARSER_BEGIN(G)', 'utf16le');
  expect(readFiles([{ name: 'grammar.txt', bytes }]).grammar.text).toBe('PARSER_BEGIN(G)');
});
