import { describe, expect, it } from 'vitest';
import { readFiles } from './from-files';
import { projectFiles } from './to-files';

const file = (name, text, encoding = 'utf8') => ({ name, bytes: Buffer.from(text, encoding) });

describe('picked files', () => {
  it('are sorted by name, and a grammar by its text too', () => {
    const read = readFiles([
      file('g.txt', 'PARSER_BEGIN(A)'),
      file('A.jjlab.json', '{"start":"S"}'),
      file('B.java', 'b'),
      file('a.jjtest', 't'),
      file('in.json', '\ufeff1\r\n', 'utf16le'),
    ]);
    expect(read).toEqual({
      grammar: { name: 'g.txt', text: 'PARSER_BEGIN(A)' },
      settings: { start: 'S' },
      java: [{ name: 'B.java', text: 'b' }],
      tests: [{ name: 'a.jjtest', text: 't' }],
      input: { name: 'in.json', text: '1\r\n' },
      remarks: [],
    });
    expect(readFiles([file('B.java', 'b')], {}, 'input').input.text).toBe('b');
  });

  it('are decoded by the settings, then by the option of the grammar, and only then by a guess', () => {
    const input = file('in', '\xc1', 'latin1');
    expect(readFiles([input], { encoding: 'KOI8-R' }).input.text).toBe('а');
    expect(readFiles([input]).remarks).toEqual([expect.stringContaining('is a guess')]);
    const declared = readFiles([file('A.jj', 'GRAMMAR_ENCODING = "KOI8-R"; \xc1', 'latin1')]);
    expect([declared.grammar.text.at(-1), declared.remarks]).toEqual(['а', []]);
  });

  it('that cannot be used are named', () => {
    const files = [file('A.jj', ''), file('A.jjt', ''), file('A.jjlab.json', '{"a":1}')];
    expect(readFiles(files).remarks).toEqual([
      expect.stringMatching(/^A.jjlab.json was left out. Line 1/),
      'A.jj was left out, since A.jjt is the grammar.',
    ]);
    expect(readFiles([file('in', '\xff', 'latin1')], { encoding: 'UTF-8' })).toMatchObject({
      input: undefined,
      remarks: [expect.stringContaining('in cannot be read')],
    });
  });
});

describe('a project as files', () => {
  it('has the layout that the command line reads', () => {
    const settings = { start: 'S', encoding: 'KOI8-R', tests: '../t' };
    const files = projectFiles(
      { grammar: 'PARSER_BEGIN(A)', settings, files: { 'p/B.java': 'b' }, tests: 't' },
      true,
    );
    expect(Object.keys(files)).toEqual(['A.jjt', 'A.jjlab.json', 'java/p/B.java', 'tests/A.jjtest']);
    expect(JSON.parse(files['A.jjlab.json'])).toEqual({ start: 'S', sources: ['java/p/B.java'] });
  });

  it('stays in its folder, whatever a link calls its files', () => {
    const project = { grammar: '', fileName: '../../x.jj', files: { '../B.java': '1', '/B.java': '2' } };
    expect(Object.keys(projectFiles(project, false))).toEqual([
      'x.jj',
      'x.jjlab.json',
      'java/_/B.java',
      'java/_/_/B.java',
    ]);
  });
});
