import { expect, test } from 'vitest';
import { excerpt } from './text';

test('an excerpt spells out what cannot be seen', () => {
  expect(excerpt('a\r\n\t\0\ufeff\u202e é😀')).toBe('a\\r\\n\\t\\u0000\\ufeff\\u202e é😀');
});

test('an excerpt says that it is cut', () => {
  expect(excerpt('abcdef', 3)).toBe('abc…');
  expect(excerpt('abc', 3)).toBe('abc');
});
