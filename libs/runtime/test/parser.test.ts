// These call the members that generated code calls. Parsers that have been shipped rely on each.
import { describe, expect, it } from 'vitest';
import { LimitError, ParseException, Parser, ScanMemory, Token, TreeRecorder } from '../src';
import { Letters, packSet, thrownBy } from './lexicons';

const [A, B, C, D] = [1, 2, 3, 4];

function parserOf(input, tables = {}) {
  return new (class extends Parser {
    jj_getTables() {
      return { tokenNames: Letters.names, tests: [packSet([B, C]), packSet([0, D])], ...tables };
    }

    jj_newTokenManager(text) {
      return new Letters(text);
    }
  })(input);
}

describe('reading', () => {
  it('reads no token before it is asked for, and each only once', () => {
    const parser = parserOf('a b ?');
    expect([2, 1, 0].map((it) => parser.getToken(it).image)).toEqual(['b', 'a', '']);
    expect(parser.jj_consume_token(A)).toBe(parser.token);
    expect([parser.getNextToken().image, parser.jj_reads]).toEqual(['b', 2]);
  });

  it('stays a token ahead with CACHE_TOKENS', () => {
    expect(() => parserOf('a ?', { readsAhead: true }).getNextToken()).toThrow('No token matches "?"');
  });

  it('takes tokens from any source', () => {
    const token = new Token(A, 'mine');
    expect(parserOf({ getNextToken: () => token }).jj_consume_token(A)).toBe(token);
  });

  it('forgets tokens, failed tests and the tree at ReInit', () => {
    const parser = parserOf('a a', { newTree: () => new TreeRecorder(['S'], Letters.names) });
    const node = parser.jj_tree.open(0);
    parser.getNextToken();
    parser.jj_tree.close(node);
    parser.jj_failedAt[0] = parser.jj_gen;
    parser.ReInit('d');
    expect([parser.token.image, parser.getToken(1).image, parser.jj_tree.root]).toEqual(['', 'd', undefined]);
    expect(parser.generateParseException().expected).toEqual([]);
  });
});

describe('a syntax error', () => {
  it('is at the next token, which stays unread', () => {
    const parser = parserOf('a\n dd');
    const last = parser.getNextToken();
    const error = thrownBy(() => parser.jj_consume_token(B));
    expect(error).toBeInstanceOf(ParseException);
    expect(error).toMatchObject({
      line: 2,
      column: 2,
      offset: 3,
      length: 2,
      expected: [{ kind: B, name: 'B' }],
    });
    expect(error.currentToken).toBe(last);
    expect(parser.token).toBe(last);
  });

  it.each([
    ['a', [], -1, 'Unexpected A "a"'],
    ['', [0], -1, 'Unexpected end of input; expected B or "c"'],
    ['c', [1], A, 'Unexpected "c"; expected end of input, A or D'],
    ['b', [0], -1, 'Unexpected B "b"; expected "c"'],
  ])('on %j lists what the failed tests %j and the kind %i wanted', (input, failed, kind, reason) => {
    const parser = parserOf(input);
    for (const test of failed) parser.jj_failedAt[test] = parser.jj_gen;
    expect(parser.jj_unexpected(kind).reason).toBe(reason);
  });

  it('leaves out tests that failed at an earlier token', () => {
    const parser = parserOf('a a');
    parser.jj_failedAt[0] = parser.jj_gen;
    parser.getNextToken();
    expect(parser.generateParseException().expected).toEqual([]);
  });

  it('shortens a long list in its message only', () => {
    const kinds = Array.from({ length: 13 }, (_, i) => i + 1);
    const parser = parserOf('', {
      tests: [packSet(kinds)],
      tokenNames: ['EOF', ...kinds.map((it) => `T${it}`)],
    });
    parser.jj_failedAt[0] = parser.jj_gen;
    const { reason, expected } = parser.generateParseException();
    expect(reason).toBe(
      'Unexpected end of input; expected T1, T2, T3, T4, T5, T6, T7, T8, T9, T10 or one of 3 more',
    );
    expect(expected.map((it) => it.kind)).toEqual(kinds);
  });
});

describe('a scan', () => {
  const sequence = (parser, from, kinds) => kinds.reduce((at, kind) => at && parser.jj_scan(at, kind), from);

  it.each([
    ['gives its last token', Infinity, [A, B], 'b'],
    ['fails with null', Infinity, [A, C], null],
    ['passes with false at its limit, whatever would follow', 2, [A, B, D], false],
    ['still fails on the last token that it may look at', 2, [A, C], null],
  ])('%s', (_, limit, kinds, result) => {
    const parser = parserOf('a b c');
    const end = sequence(parser, parser.jj_startScan(limit), kinds);
    expect([end && end.image, parser.getToken(1).image, parser.jj_reads]).toEqual([result, 'a', 2]);
  });

  it('counts a token once, however many alternatives look at it', () => {
    const parser = parserOf('a b c');
    const start = parser.jj_startScan(3);
    expect((sequence(parser, start, [A, C]) ?? sequence(parser, start, [A, B])).image).toBe('b');
  });

  it('lets a condition count tokens from where the scan stands', () => {
    const parser = parserOf('a b c');
    parser.jj_look(sequence(parser, parser.jj_startScan(3), [A]));
    expect([parser.getToken(1).image, parser.jj_looked(1), parser.getToken(1).image]).toEqual([
      'b',
      true,
      'a',
    ]);
  });

  it('takes JAVACODE to match all that it has looked at, and then has no limit', () => {
    const parser = parserOf('a b c d');
    sequence(parser, parser.jj_startScan(3), [A, C]);
    expect(sequence(parser, parser.jj_scanCode(), [C, D]).image).toBe('d');
  });
});

describe("a scan's memory", () => {
  function warmedUp({ readingRunsCode = false, calls = 2000 } = {}) {
    const parser = parserOf('a b c');
    const memory = new ScanMemory(parser, readingRunsCode);
    const [from, to] = [parser.getToken(1), parser.getToken(2)];
    memory.start('S, line 3');
    for (let i = 0; i <= calls; i++) memory.recall(0, from);
    memory.keep(0, from, memory.epoch, to);
    return { parser, memory, from, to };
  }

  it('holds nothing in a short scan', () => {
    const { memory, from } = warmedUp({ calls: 1999 });
    expect(memory.recall(0, from)).toBeUndefined();
  });

  it('holds a result, or a failure, for one production and one token', () => {
    const { memory, from, to } = warmedUp();
    memory.keep(1, to, memory.epoch, null);
    expect([
      memory.recall(0, from),
      memory.recall(0, to),
      memory.recall(1, from),
      memory.recall(1, to),
    ]).toEqual([to, undefined, undefined, null]);
  });

  it('forgets when code has run, and keeps no result that was under way then', () => {
    const { memory, from, to } = warmedUp();
    const { epoch } = memory;
    expect(memory.after('value')).toBe('value');
    memory.keep(1, from, epoch, to);
    expect([memory.recall(0, from), memory.recall(1, from)]).toEqual([undefined, undefined]);
  });

  it.each([false, true])('forgets at a new token only if reading runs code: %s', (readingRunsCode) => {
    const { parser, memory, from, to } = warmedUp({ readingRunsCode });
    parser.getToken(3);
    expect(memory.recall(0, from)).toBe(readingRunsCode ? undefined : to);
  });

  it('starts each scan afresh, even if an exception ended the last', () => {
    const { memory, from } = warmedUp();
    memory.start('T');
    expect(Array.from({ length: 2001 }, () => memory.recall(0, from)).at(-1)).toBeUndefined();
  });

  it('stops a scan that code keeps from remembering', () => {
    const { memory, from } = warmedUp();
    memory.after(true);
    const error = thrownBy(() => {
      for (let i = 0; i < 20_001_000; i++) memory.recall(0, from);
    });
    expect(error).toBeInstanceOf(LimitError);
    expect(error.reason).toMatch(
      /^The lookahead in S, line 3 of the grammar was stopped after 20000500 scans/,
    );
  });
});
