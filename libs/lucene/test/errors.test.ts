import { describe, expect, it } from 'vitest';
import { ParseException, PrecedenceQueryParser, QueryParser, StandardQueryParser } from '../src';

function errorOf(parser, text) {
  try {
    parser.parse(text);
  } catch (error) {
    expect(error).toBeInstanceOf(ParseException);
    return error;
  }
  throw new Error('The query was accepted');
}

describe.each([QueryParser, StandardQueryParser, PrecedenceQueryParser].map((it) => [it.name, it]))(
  '%s',
  (_, Parser) => {
    it.each([
      ['a AND OR b', 6, 'OR', 'Unexpected OR'],
      ['(a b', 4, '', 'Unexpected end of input'],
      ['', 0, '', 'Unexpected end of input'],
      ['a "b c', 2, '"b c', 'The phrase has no closing quote'],
      ['and/or', 3, '/or', 'The regular expression has no closing slash'],
      ['a ] b', 2, ']', 'This "]" closes no range'],
      ['a^"b"', 2, '"', 'A number must follow "^" at once'],
      ['a\\', 1, '\\', 'Nothing follows the backslash'],
      ['a b\\u12 c', 2, 'b\\u12', 'Four hexadecimal digits must follow \\u'],
      ['a (b t:*c)', 7, '*c', 'A term cannot start with * or ?'],
      ['a b~1.5', 3, '~1.5', 'The number after "~" must be a whole number'],
      [
        '/a{10000}b{10001,1}/ /c{0,10001}/',
        21,
        '/c{0,10001}/',
        'The regular expression repeats a part more than 10000',
      ],
      ['a /[z-a]/', 2, '/[z-a]/', 'The regular expression has the backward range z-a'],
      [`a^${'9'.repeat(40)}`, 2, '9'.repeat(40), 'The boost is too large'],
      ['+a +b +c -d -e', 10, 'd', 'Too many clauses: the limit is 3'],
    ])('says where and why it refuses %j', (text, offset, marked, reason) => {
      const error = errorOf(new Parser('f', { maxClauseCount: 3 }), text);
      expect(error).toMatchObject({ line: 1, column: offset + 1, offset, length: marked.length });
      expect(text.slice(offset, offset + marked.length)).toBe(marked);
      expect(error.message).toContain(`Line 1, column ${offset + 1}: ${reason}`);
    });

    it('counts lines, and lists what could have come', () => {
      const error = errorOf(new Parser('f'), 'a\r\n[b c]');
      expect(error).toMatchObject({ line: 2, column: 4, offset: 6, expected: [{ name: 'TO' }] });
    });

    it('reads 256 nested groups, and refuses more', () => {
      const nested = (depth) => `${'a b OR c AND -t:('.repeat(depth)}x${')^2'.repeat(depth)}`;
      const parser = new Parser(['f', 'g'], { defaultOperator: 'AND' });
      expect(String(parser.parse(nested(256))).match(/\^2\.0/g)).toHaveLength(256);
      expect(errorOf(parser, nested(257)).reason).toBe('Groups nest more than 256 deep');
      expect(errorOf(parser, '('.repeat(200_000)).offset).toBe(256);
    });

    it('refuses a huge query, and reads a huge term', () => {
      const parser = new Parser('f');
      for (const piece of ['a ', 'a OR ', 'a\\ ']) {
        expect(errorOf(parser, `${piece.repeat(2000)}a`).reason).toContain('Too many clauses');
      }
      expect(errorOf(parser, 'a '.repeat(5e6))).toMatchObject({
        offset: 1e6,
        reason: 'The query is longer than 1000000 characters',
      });
      expect(parser.parse(`"${'a '.repeat(130_000)}"`).terms).toHaveLength(130_000);
      expect(errorOf(parser, `/${'(~'.repeat(100_000)}a/`).reason).toContain('lacks a closing )');
    });
  },
);

it('counts the synonyms in a span as Lucene does', () => {
  const stacked = (term, positionLength) => ({ term, positionIncrement: 0, positionLength });
  const analyzer = () => ['a', stacked('b', 1), stacked('c', 1), 'new', stacked('ny', 2), 'york'];
  expect(new QueryParser('f', { analyzer, maxClauseCount: 4 }).parse('"x"').kind).toBe('spanNear');
  expect(errorOf(new QueryParser('f', { analyzer, maxClauseCount: 3 }), '"x"').reason).toContain('Too many');
});

it('stops at the clause limit where synonyms multiply', () => {
  const synonyms = ['new', { term: 'ny', positionIncrement: 0, positionLength: 2 }, 'york'];
  const analyzer = (text) => text.split(' ').flatMap(() => synonyms);
  const parser = new QueryParser('f', { analyzer, phraseSlop: 1 });
  expect(errorOf(parser, `"${'ny '.repeat(100)}"`).reason).toContain('Too many clauses');
  expect(errorOf(parser, `"${'ny '.repeat(2000)}"`).reason).toBe('The synonyms make the query too large');
});
