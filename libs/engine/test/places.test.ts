import { parseSettingsFile } from '@jjlab/project';
import { describe, expect, test } from 'vitest';
import { build, compileGrammar } from '../src';
import { generateParser } from '../src/generate';

const grammarWith = (condition) => `PARSER_BEGIN(G) package p; import q.Table;
  class G { int depth; Table table = new Table(); } PARSER_END(G)
  void S(boolean strict) : {} { LOOKAHEAD({ ${condition} }) "a" | "a" "b" }`;
const tableWith = (body) => ({
  'q/Table.java': `package q; public class Table {\n  boolean has() { ${body} } }`,
});

describe('a diagnostic', () => {
  const problemsOf = async (given) =>
    (await build({ grammar: grammarWith('table.has()'), ...given })).diagnostics.filter(
      (it) => it.file || it.setting,
    );

  test.each([
    ['"start": "Gone"', ['start']],
    ['"lexicalState": "GONE"', ['lexicalState']],
    ['"arguments": [true, 2]', ['arguments']],
    ['{ "java": "1 +" }', ['arguments', 0], '"arguments": [_]'],
    ['"depth": { "java": "(" }', ['fields', 'depth'], '"fields": { _ }'],
    ['"dpeth": 1', ['fields', 'dpeth'], '"fields": { _ }'],
    ['"has": { "java": "(" }', ['answers', 'has'], '"answers": { _ }'],
    ['"idle": true', ['answers', 'idle'], '"answers": { _ }'],
    ['"lookahead": "far"', ['options', 'lookahead'], '"options": { _ }'],
    ['"charset": "UTF-8"', ['stream', 'charset'], '"stream": { _ }'],
    ['"tokenManager": "Gone"', ['tokenManager']],
  ])('points at %s in the settings', async (faulty, setting, around = '_') => {
    const line = around.replace('_', faulty);
    const text = `{ "repeat": false,\n${line} }`;
    const { settings, entries } = parseSettingsFile(text);
    const column = line.indexOf(faulty) + 1;
    expect(
      await problemsOf({ settings, settingsFile: { name: 'G.jjlab.json', text, entries } }),
    ).toMatchObject([
      { setting, file: 'G.jjlab.json', line: 2, column, endLine: 2, endColumn: column + faulty.length - 1 },
    ]);
  });

  test('does not blame the settings file for a value that a flag has replaced', async () => {
    const text = '{ "start": "S" }';
    const settingsFile = { name: 'G.jjlab.json', text, entries: parseSettingsFile(text).entries };
    const [found] = await problemsOf({ settings: { start: 'Gone' }, settingsFile });
    expect([found.setting, found.file]).toEqual([['start'], undefined]);
  });

  test.each([
    [{ 'a/A.java': 'class A {\n  int 1; }' }, { code: 'bad-setting', file: 'a/A.java', line: 2, column: 7 }],
    [
      tableWith('return "".absent();'),
      { code: 'unsupported-java', file: 'q/Table.java', line: 2, column: 26 },
    ],
  ])('points into the Java file of %j', async (files, expected) => {
    expect(await problemsOf({ files })).toMatchObject([expected]);
  });
});

describe('a run', () => {
  const parse = async (source) => (await compileGrammar(source)).runner!.parse('a');

  test.each([
    ['Config.DEBUG', 'p.Config.DEBUG', 'Config.DEBUG', { className: 'Config', packageName: 'p' }],
    ['Config.allows(1)', 'p.Config.allows', 'Config.allows', { className: 'Config', packageName: 'p' }],
    ['Table.strict && true', 'q.Table.strict', 'Table.strict', { className: 'Table', packageName: 'q' }],
    ['table.has(1)', 'q.Table.has', 'has', { className: 'Table', packageName: 'q' }],
    ['table.strict', 'q.Table.strict', 'table.strict', { className: 'Table', packageName: 'q' }],
    ['com.example.Config.strict', 'com.example.Config.strict', 'com.example.Config.strict', undefined],
  ])('says what %s lacks, and which answer settles it', async (condition, missing, key, source) => {
    const grammar = grammarWith(condition);
    const remedies = [{ type: 'answer', key }, ...(source ? [{ type: 'source', ...source }] : [])];
    expect((await parse({ grammar })).assumptions).toMatchObject([{ line: 3, missing, remedies }]);
    expect((await parse({ grammar, settings: { answers: { [key]: true } } })).assumptions).toEqual([]);
  });

  test('says that an argument is missing', async () => {
    expect((await parse({ grammar: grammarWith('strict') })).assumptions).toMatchObject([
      { missing: 'the argument strict of S', remedies: [{ type: 'arguments' }] },
    ]);
  });

  test('places an exception in the Java file that threw it', async () => {
    const files = { 'Other.java': 'class Other {}', ...tableWith('throw new Error("no");') };
    const { error } = await parse({ grammar: grammarWith('table.has()'), files });
    expect(error!.thrownAt).toEqual({ file: 'q/Table.java', line: 2, column: 19 });
  });

  test('places an assumption in the Java file that makes it, as generating does', async () => {
    const files = tableWith('if (Config.strict) throw new Error(); return true;');
    const source = { grammar: grammarWith('table.has()'), files, settings: { arguments: [true] } };
    const place = { file: 'q/Table.java', line: 2, column: 23 };
    expect((await parse(source)).assumptions).toMatchObject([{ ...place, missing: 'q.Config.strict' }]);
    const { diagnostics } = await generateParser(source, { format: 'ts' });
    expect(diagnostics).toContainEqual(expect.objectContaining({ ...place, code: 'assumption' }));
  });
});
