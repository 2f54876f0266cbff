import { expect, test } from 'vitest';
import { lineEndingOf } from './line-endings';

test.each([
  ['', 'LF'],
  ['a\nb\n', 'LF'],
  ['a\r\nb\r\n', 'CRLF'],
  ['a\r\nb\n', 'Mixed'],
  ['a\rb', 'Mixed'],
])('%j has the line ending %s', (text, ending) => {
  expect(lineEndingOf(text)).toBe(ending);
});
