import { expect, it } from 'vitest';
import { mapNodes, ParseException, PrecedenceQueryParser, StandardQueryParser } from '../src';

it('gives a syntax tree with precedence, fields and plain texts', () => {
  expect(new StandardQueryParser('f').parseSyntax('a\\:b OR t:(c* AND -"d e"~2)^3 n>=5')).toMatchObject({
    kind: 'list',
    children: [
      {
        kind: 'or',
        children: [
          { kind: 'term', field: null, text: 'a:b', place: { offset: 0, length: 4 } },
          {
            kind: 'boost',
            boost: 3,
            child: {
              kind: 'group',
              child: {
                kind: 'and',
                children: [
                  { kind: 'prefix', field: 't', text: 'c*' },
                  { kind: 'modifier', modifier: '-', child: { kind: 'phrase', text: 'd e', slop: 2 } },
                ],
              },
            },
          },
        ],
      },
      { kind: 'range', field: 'n', lower: '5', upper: null, includeLower: true },
    ],
  });
});

it('takes one tree through the steps of several parsers, and leaves it as it was', () => {
  const standard = new StandardQueryParser('f');
  const precedence = new PrecedenceQueryParser(['t', 'b'], { boosts: { t: 2 } });
  const tree = standard.parseSyntax('x:a AND x:b OR c');
  const copy = structuredClone(tree);
  expect(String(standard.build(standard.process(tree)))).toBe('+x:a +x:b f:c');
  expect(String(precedence.build(precedence.process(tree)))).toBe('(+x:a +x:b) ((t:c)^2.0 b:c)');
  expect(tree).toEqual(copy);
});

it('runs a processor of your own, which can change, remove and refuse', () => {
  const parser = new StandardQueryParser('f');
  parser.processors.unshift((tree) =>
    mapNodes(tree, (node) => {
      if (node.kind === 'regexp') throw new ParseException('No regular expressions');
      if (node.field === 'secret') return null;
      return node.field === 'by' ? { ...node, field: 'author' } : node;
    }),
  );
  expect(String(parser.parse('by:a -(secret:b secret:c)^2 d'))).toBe('author:a f:d');
  expect(parser.parse('secret:b').kind).toBe('matchNone');
  expect(() => parser.parse('a /b/')).toThrow('Line 1, column 3: No regular expressions');
  expect(String(new StandardQueryParser('f').parse('by:a'))).toBe('by:a');
});

it('refuses to build a tree without fields', () => {
  const parser = new StandardQueryParser('f');
  expect(() => parser.build(parser.parseSyntax('a'))).toThrow('A term node has no field');
});

it('gives numbers as numbers, and a long as a bigint', () => {
  const parser = new StandardQueryParser('f', { numericFields: { i: 'int', l: 'long' }, locale: 'de' });
  expect(parser.parse('i:{1 TO 1.000]')).toMatchObject({
    kind: 'pointRange',
    type: 'int',
    lower: 2,
    upper: 1000,
  });
  expect(parser.parse('l>=9007199254740993')).toMatchObject({
    lower: 9007199254740993n,
    upper: 2n ** 63n - 1n,
  });
  expect(() => parser.parse('a i:many')).toThrow('Line 1, column 5: The field i needs a number');
});
