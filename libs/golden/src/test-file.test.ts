import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { quote } from './notation';
import { readTestFile } from './read-test-file';
import { rewriteTestFile } from './test-file';

const inputOf = (section) =>
  readTestFile(`jjtest 1\n=== a\n${section}\n--- accepts\n`, 'jjtest').cases[0].input;

const SAMPLE = `# About this file
jjtest 1
start: Value
settings: { "options": { "lookahead": 2 } }

=== first
skip: not yet
--- input
# not a comment
  x

--- tree positions
# before
Old
  "x"

# About the second
=== second
start: Other
settings: { "options": { "STATIC": false } }
--- input
y

`;

describe('readTestFile', () => {
  it.each(['\n', '\r\n', '\r'])('reads cases with the line end %j', (lineEnd) => {
    expect(readTestFile(SAMPLE.replaceAll('\n', lineEnd), 'jjtest').cases).toMatchObject([
      {
        name: 'first',
        line: 6,
        skip: 'not yet',
        settings: { start: 'Value', options: { lookahead: 2 } },
        input: '# not a comment\n  x',
        expectations: [{ aspect: 'tree', flags: ['positions'], body: ['Old', '  "x"'], line: 12 }],
      },
      {
        name: 'second',
        skip: undefined,
        settings: { start: 'Other', options: { LOOKAHEAD: 2, STATIC: false } },
        input: 'y',
        expectations: [],
      },
    ]);
  });

  it.each([
    ['--- input', ''],
    ['--- input\n\na \n\nb\n\n', '\na \n\nb'],
    ['--- input newline\na', 'a\n'],
    ['--- input\n----\n====\n---x', '----\n====\n---x'],
    ['--- input quoted\n"--- tree\\r"\n# a comment\n"=== b\\n"', '--- tree\r=== b\n'],
  ])('reads %j as %j', (section, input) => {
    expect(inputOf(section)).toBe(input);
  });

  it.each([
    ['--- input\na\n\n# one\n\n# two', 'a', undefined],
    ['--- input\n# a\n\n# one', '# a', true],
    ['--- input\na\n\n# b\nc', 'a\n\n# b\nc', undefined],
    ['--- input\na\n# b', 'a\n# b', true],
    ['--- input\na\n\n# b\n--- tree', 'a\n\n# b', undefined],
    ['--- accepts\n--- input\na\n\n# b', 'a\n\n# b', true],
  ])('tells the input of %j from a comment after it', (sections, input, endsLikeComment) => {
    const [test] = readTestFile(`jjtest 1\n=== a\n${sections}\n=== b\n--- input\n`, 'jjtest').cases;
    expect([test.input, test.endsLikeComment]).toEqual([input, endsLikeComment]);
  });

  it('can hold any input', () => {
    const anyText = fc.string({
      unit: fc.integer({ min: 0, max: 0xffff }).map((it) => String.fromCharCode(it)),
    });
    fc.assert(
      fc.property(anyText, (text) => inputOf(`--- input quoted\n${quote(text)}`) === text),
      { seed: 1, examples: [['\u2028\ufeff\r\n\ud800 ']] },
    );
  });

  it.each([
    ['=== a', 1, 'must begin with the line "jjtest 1"'],
    ['jjtest 2', 1, 'needs a newer jjlab'],
    ['jjtest 1\n--- input', 2, 'belongs to a case'],
    ['jjtest 1\n===', 2, 'needs a name'],
    ['jjtest 1\n=== a\n--- input\n=== a\n--- input', 4, 'already used on line 2'],
    ['jjtest 1\n=== a\n--- tree', 2, 'has no "--- input"'],
    ['jjtest 1\n=== a\n1 + 2', 3, 'Expected "start: Name"'],
    ['jjtest 1\n=== a\nsettings: {"strat":1}', 3, '"strat" is not a known field'],
    ['jjtest 1\n=== a\n--- input\n--- constructor', 4, 'is not a section'],
    ['jjtest 1\n=== a\n--- input\n--- tree wide', 4, 'which takes positions'],
    ['jjtest 1\n=== a\n--- input\n--- input', 4, 'already has a section'],
    ['jjtest 1\n=== a\n--- input\n--- error\n--- accepts', 5, 'both accepted and rejected'],
    ['jjtest 1\n=== a\n--- input\n--- accepts\nyes', 5, 'Nothing goes under'],
    ['jjtest 1\n=== a\n--- input quoted\n1', 4, 'must be a JSON string'],
  ])('refuses %j', (text, line, message) => {
    expect(() => readTestFile(text, 'jjtest')).toThrow(
      expect.objectContaining({ line, message: expect.stringContaining(message) }),
    );
  });

  it('refuses names and inputs in a .golden file', () => {
    expect(() => readTestFile('jjtest 1\n=== a', 'golden')).toThrow('is one case');
    expect(() => readTestFile('jjtest 1\n--- input\na', 'golden')).toThrow('the file beside it');
  });
});

describe('rewriteTestFile', () => {
  it.each(['\n', '\r\n'])('keeps comments, order and the line end %j', (lineEnd) => {
    const file = readTestFile(SAMPLE.replaceAll('\n', lineEnd), 'jjtest');
    const [first, second] = file.cases;
    const updates = new Map([
      [
        first,
        [
          { aspect: 'tree', flags: ['positions'], body: ['New'] },
          { aspect: 'value', flags: [], body: ['1'] },
        ],
      ],
      [second, [{ aspect: 'accepts', flags: [], body: [] }]],
    ]);
    const expected = SAMPLE.replace('# before\nOld\n  "x"\n', 'New\n# before\n--- value\n1\n').replace(
      'y\n\n',
      'y\n--- accepts\n\n',
    );
    expect(rewriteTestFile(file, updates)).toBe(expected.replaceAll('\n', lineEnd));
  });

  it('keeps the comment of a dropped section out of the input', () => {
    const file = readTestFile('jjtest 1\n=== a\n--- input\n# x\n--- tree\n# why\nS\n', 'jjtest');
    const updates = new Map([[file.cases[0], [{ aspect: 'rejects', flags: [], body: [] }]]]);
    expect(rewriteTestFile(file, updates)).toBe('jjtest 1\n=== a\n# why\n--- input\n# x\n--- rejects\n');
  });

  it('starts a new file with its version', () => {
    const file = readTestFile('', 'golden');
    const updates = new Map([[file.cases[0], [{ aspect: 'rejects', flags: [], body: [] }]]]);
    expect(rewriteTestFile(file, updates)).toBe('jjtest 1\n--- rejects\n');
  });
});
