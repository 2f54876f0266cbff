// What the differential test in tools/lucene cannot show: the model, subclasses, errors and limits.
import { describe, expect, it } from 'vitest';
import {
  BooleanQuery,
  ExtendableQueryParser,
  Extensions,
  ParseException,
  PhraseQuery,
  QueryParser,
  TermQuery,
} from '../src';

describe('the model', () => {
  it('holds what a search needs', () => {
    const parser = new QueryParser('body', { fuzzyPrefixLength: 1 });
    expect(parser.parse('+title:"a b"~2^3 -go\\:o* c~1 n:{* TO 5] /x+/ a?\\*')).toMatchObject({
      kind: 'boolean',
      clauses: [
        {
          occur: 'MUST',
          query: {
            kind: 'boost',
            boost: 3,
            query: { kind: 'phrase', field: 'title', terms: ['a', 'b'], positions: [0, 1], slop: 2 },
          },
        },
        { occur: 'MUST_NOT', query: { kind: 'prefix', field: 'body', prefix: 'go:o' } },
        { occur: 'SHOULD', query: { kind: 'fuzzy', term: 'c', maxEdits: 1, prefixLength: 1 } },
        { query: { kind: 'termRange', lower: null, upper: '5', includeLower: false, includeUpper: true } },
        { query: { kind: 'regexp', pattern: 'x+' } },
        { query: { kind: 'wildcard', pattern: 'a?\\*' } },
      ],
    });
  });

  it('prints a phrase made by hand', () => {
    expect(String(new PhraseQuery('f', ['a', 'b', 'c'], 1, [1, 1, 3]))).toBe('f:"? a|b ? c"~1');
  });

  it('reads an escaped text as one term', () => {
    const text = '\\+-!():^[]"{}~*?|&/a';
    expect(new QueryParser('f').parse(QueryParser.escape(text))).toEqual(new TermQuery('f', text));
  });
});

describe('options', () => {
  it('tell the analyzer and the normalizer the field', () => {
    const parser = new QueryParser('f', {
      *analyzer(text, field) {
        yield `${text}@${field}`;
      },
      normalizer: (text, field) => text + field,
    });
    expect(String(parser.parse('a b x:c x:d*'))).toBe('f:a b@f x:c@x x:dx*');
  });

  it('split on white space for automatic phrases', () => {
    const parser = new QueryParser('f', {
      analyzer: (text) => text.split('-'),
      autoGeneratePhraseQueries: true,
    });
    expect(String(parser.parse('wi-fi router'))).toBe('f:"wi fi" f:router');
  });

  it('take a year of two digits to be at most 80 years ago', () => {
    const year = new Date().getUTCFullYear();
    const [past, future] = [year - 79, year + 19];
    const parser = new QueryParser('f', { dateResolution: 'year', locale: 'en-US', timeZone: 'UTC' });
    const text = `[1/1/${String(past).slice(2)} TO 1/1/${String(future).slice(2)}]`;
    expect(String(parser.parse(text))).toBe(`f:[${past} TO ${future}]`);
  });

  it.each([
    [{ defaultOperator: 'and' }, 'The option defaultOperator must be one of OR, AND'],
    [{ phraseSlop: -1 }, 'The option phraseSlop must be a whole number from 0 up'],
    [{ boosts: new Map([['a', 2]]) }, 'The option boosts must be an object with a finite number'],
    [{ dateResolutions: { a: 'week' } }, 'The option dateResolutions must be an object with one of year'],
    [{ numericFields: {} }, 'The classic parser has no option numericFields'],
    [{ autoGeneratePhraseQueries: true, splitOnWhitespace: false }, 'needs splitOnWhitespace'],
    [{ dateResolution: 'day', timeZone: 'Nowhere' }, 'Nowhere'],
  ])('are checked at once: %o', (options, message) => {
    expect(() => new QueryParser('f', options)).toThrow(message);
  });

  it('name what is wrong with a field, a text or an analyzer', () => {
    expect(() => new QueryParser([])).toThrow('The default field must be');
    expect(() => new QueryParser('f').parse(undefined)).toThrow('A query must be a string, not undefined');
    const parseWith = (analyzer) => () => new QueryParser('f', { analyzer }).parse('ab');
    expect(parseWith((text) => text)).toThrow('must return a list');
    expect(parseWith(() => [{ term: 'a', positionIncrement: -1 }])).toThrow('a faulty token');
  });
});

describe('a subclass', () => {
  it('has each factory method called, with real fields', () => {
    const calls = [];
    class Spy extends QueryParser {}
    for (const kind of ['Field', 'Range', 'Fuzzy', 'Prefix', 'Wildcard', 'Regexp', 'Boolean']) {
      const name = `get${kind}Query`;
      Spy.prototype[name] = function (...given) {
        calls.push(kind === 'Boolean' ? [kind, given[0].length] : [kind, ...given]);
        return QueryParser.prototype[name].apply(this, given);
      };
    }
    new Spy(['t', 'b']).parse('"a\\" b"~2 x:(c [* TO "d e"} f~0.5 g\\*h* i\\*? /j\\/k/)');
    expect(calls).toEqual([
      ['Field', 't', 'a" b', true],
      ['Field', 'b', 'a" b', true],
      ['Field', 'x', 'c', false],
      ['Range', 'x', null, 'd e', true, false],
      ['Fuzzy', 'x', 'f', 0.5],
      ['Prefix', 'x', 'g*h'],
      ['Wildcard', 'x', 'i\\*?'],
      ['Regexp', 'x', 'j\\/k'],
      ['Boolean', 6],
      ['Boolean', 2],
    ]);
  });

  class Strict extends QueryParser {
    getFuzzyQuery() {
      throw new ParseException('No fuzzy terms');
    }
    getPrefixQuery() {
      return null;
    }
  }

  it('drops a clause with null', () => {
    expect(String(new Strict('f').parse('+a +b*^2'))).toBe('+f:a');
    expect(new Strict('f').parse('b*')).toEqual(new BooleanQuery([]));
  });

  it('refuses a clause at its place', () => {
    expect(() => new Strict('f').parse('a\n(b roam~)')).toThrow('Line 2, column 4: No fuzzy terms');
  });
});

describe('extensions', () => {
  it('get the field, the raw text and the parser, which they can use again', () => {
    const extensions = new Extensions('#').add('sub', ({ field, rawQueryString, topLevelParser }) =>
      topLevelParser.parse(`${field}:(${rawQueryString})`),
    );
    const parser = new ExtendableQueryParser('f', { extensions, defaultOperator: 'AND' });
    expect(String(parser.parse(`${extensions.buildExtensionField('sub', 't')}:"a b" #sub:c`))).toBe(
      '+(+t:a +t:b) +f:c',
    );
    expect(() => parser.parse('a b t#sub:"c )"')).toThrow('Line 1, column 11: Unexpected ")"');
  });

  it('need a delimiter of one character', () => {
    expect(() => new Extensions('::')).toThrow('one character');
  });
});
