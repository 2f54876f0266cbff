import { expect, it } from 'vitest';
import { Writer } from '../../src/emit/writer';
import { fill, joined, js, LITERAL_LINE_BREAK, originAt } from '../../src/snippet';

function written(write: (out: Writer) => void, isForReading = true, before = '') {
  const out = new Writer(isForReading);
  write(out);
  const { text, origins } = out.finish(before);
  return [text, Object.fromEntries(origins)];
}

const block = (out: Writer) => {
  out.open([originAt(1), 'if (a)']);
  out.blank();
  out.line(['b;', originAt(2), originAt(3), '\n\n', originAt(4), 'c = `', LITERAL_LINE_BREAK, ' d`;']);
  out.blank();
  out.line([originAt(5), '']);
  out.blank();
  out.line([originAt(6), 'e;']);
  out.blank();
  out.reopen('else');
  out.close();
};

it('indents all but literals, keeps the first origin of a line, and puts a blank line only between two things', () => {
  expect(written(block)).toEqual([
    'if (a) {\n  b;\n\n  c = `\n d`;\n\n  e;\n} else {\n}\n',
    { 1: 1, 2: 2, 4: 4, 7: 6 },
  ]);
});

it('lays a script out bare, and counts the lines before it', () => {
  expect(written(block, false, 'x\ny\n')).toEqual([
    'x\ny\nif (a) {\nb;\n\nc = `\n d`;\ne;\n} else {\n}\n',
    { 3: 1, 4: 2, 6: 4, 8: 6 },
  ]);
});

it('takes no text for a mark, or for the start of a block', () => {
  const write = (out: Writer) => {
    out.line('"\ufdd012\ufdd1"; // {');
    out.blank();
    out.line('a;');
  };
  expect(written(write)).toEqual(['"\ufdd012\ufdd1"; // {\n\na;\n', {}]);
});

it('indents only so far', () => {
  const [text] = written((out) => Array.from({ length: 100 }, () => out.open()));
  expect(text.split('\n').at(-2)).toBe(`${' '.repeat(50)}{`);
});

it('fills the holes of a snippet from left to right, and keeps its marks', () => {
  let count = 0;
  const hole = { type: 'x' };
  const code = js`f(${joined([hole, [originAt(7), hole]], ', ')}, ${3})`;
  expect(written((out) => out.line(fill(code, () => `x${++count}`)))).toEqual(['f(x1, x2, 3)\n', { 1: 7 }]);
});
