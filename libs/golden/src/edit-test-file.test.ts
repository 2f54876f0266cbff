import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addCase, importCases, removeCase, renameCase } from './edit-test-file';
import { readTestFile } from './read-test-file';

const read = (text) => readTestFile(text, 'jjtest');
const add = (text, test) =>
  addCase(read(text), { name: 'a', input: '', settings: {}, expectations: [], ...test });
const summary = (text) =>
  read(text).cases.map(({ name, input, settings, skip }) => [name, input, settings, skip]);

describe('adding a case', () => {
  it('writes what a person would', () => {
    const expectations = [{ aspect: 'value', flags: [], body: ['3'] }];
    expect(add('', { input: '1 + 2\n', settings: { start: 'Sum' }, expectations })).toBe(
      'jjtest 1\n\n=== a\nstart: Sum\n--- input newline\n1 + 2\n--- value\n3\n',
    );
  });

  it('keeps any input exactly, through UTF-8 and with a case after it', () => {
    const piece = fc.constantFrom(
      'a',
      ' ',
      '\t',
      '\n',
      '\r',
      '#',
      '=== ',
      '---',
      '\ud800',
      '\u2028',
      '\ufeff',
      '😀',
    );
    fc.assert(
      fc.property(fc.string({ unit: piece }), (input) => {
        const settings = { arguments: [input] };
        const text = Buffer.from(add(add('', { input, settings }), { input })).toString();
        expect(summary(text)).toEqual([
          ['a', input, settings, undefined],
          ['a (2)', input, {}, undefined],
        ]);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('does not give it the attributes of the whole file', () => {
    const text = 'jjtest 1\nstart: A\nskip: later\n=== old\nsettings: {"repeat":true}\n--- input\nx\n';
    expect(summary(add(text, {}))).toEqual([...summary(text), ['a', '', {}, undefined]]);
  });
});

describe('importing', () => {
  const first = 'jjtest 1\r\n\r\n=== a\r\n--- input\r\n1\r\n';

  it('into an empty file keeps the text', () => {
    expect(importCases(read(''), first)).toBe(first);
  });

  it('leaves out what is there, and renames what differs', () => {
    expect(importCases(read(first), first)).toBe(first);
    const merged = importCases(read(first), 'jjtest 1\n# About.\nstart: B\n=== a\n--- input\n2\n');
    expect(summary(merged)).toEqual([
      ['a', '1', {}, undefined],
      ['a (2)', '2', { start: 'B' }, undefined],
    ]);
    expect(merged).toContain('# About.');
  });
});

describe('removing and renaming', () => {
  const text =
    'jjtest 1\n\n=== a\n--- input\n1\n\n=== b\n--- input\n2\n--- accepts\n\n# Of c.\n=== c\n--- input\n3\n--- accepts\n';
  const file = read(text);

  it.each([0, 1, 2])('case %i leaves the others as they are', (index) => {
    expect(summary(removeCase(file, file.cases[index]))).toEqual(summary(text).toSpliced(index, 1));
  });

  it('takes only its own comment along', () => {
    expect(removeCase(file, file.cases[0])).toContain('# Of c.');
    expect(removeCase(file, file.cases[2])).not.toContain('# Of c.');
  });

  it('keeps names distinct and on one line', () => {
    expect(renameCase(file, file.cases[0], ' b\n')).toBe(text.replace('=== a', '=== b (2)'));
  });
});
