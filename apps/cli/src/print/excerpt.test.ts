import { expect, it } from 'vitest';
import { formatExcerpt } from './excerpt';
import { SourceText } from './source-text';
import { PLAIN } from './style';

/** The place is between « and ». */
function excerpt(marked) {
  const source = new SourceText('file', marked.replace(/[«»]/g, ''));
  const offset = marked.indexOf('«');
  return formatExcerpt(
    source.over({ line: 0, column: 0, offset, length: marked.indexOf('»') - offset - 1 }),
    PLAIN.red,
    PLAIN,
  );
}

it.each([
  ['one\r\ntwo «three» four\r\n', ['  2 | two three four', '    |     ^^^^^']],
  ['\t«a»', ['  1 |     a', '    |     ^']],
  ['語e\u0301😀«語»', ['  1 | 語e\u0301😀語', '    |      ^^']],
  ['\x1b[2J«\0»', ['  1 | ␛[2J␀', '    |     ^']],
  ['ab\n\n«»', ['  1 | ab', '    |   ^']],
  ['«»', ['  1 |', '    | ^']],
  ['a«\n»b', ['  1 | a', '    |  ^']],
  ['a«b\n\n  c»d', ['  1 | ab', '    |  ^', '  2 |', '  3 |   cd', '    |   ^']],
  ['«1\n2\n3\n4\n5»', ['  1 | 1', '    | ^', '  2 | 2', '    | ^', '  … |', '  5 | 5', '    | ^']],
])('marks %j', (marked, lines) => {
  expect(excerpt(marked)).toEqual(lines);
});

it('shows a window of a long line', () => {
  expect(excerpt(`${'a'.repeat(5000)}«X»${'b'.repeat(5000)}`)).toEqual([
    `  1 | …${'a'.repeat(50)}X${'b'.repeat(59)}…`,
    `    | ${' '.repeat(51)}^`,
  ]);
});
