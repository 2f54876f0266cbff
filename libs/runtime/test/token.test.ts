import { describe, expect, it } from 'vitest';
import { describeToken, InputError, LimitError, overflowAt, placeOfToken, Token } from '../src';
import { quoteInput } from '../src/errors';
import { Letters, thrownBy, tokensOf } from './lexicons';

const firstOf = (text: string) => tokensOf(new Letters(text))[0];

describe('a token', () => {
  const DATA = {
    kind: 4,
    name: 'D',
    image: 'dd',
    beginLine: 2,
    beginColumn: 2,
    endLine: 2,
    endColumn: 3,
    offset: 2,
    length: 2,
  };

  it('works out its image and place', () => {
    expect(describeToken(firstOf('\n dd'), Letters.names)).toEqual(DATA);
  });

  it.each(['image', 'beginLine', 'beginColumn', 'endLine', 'endColumn'])(
    'keeps an assigned %s, and the rest',
    (field) => {
      const value = field === 'image' ? null : 0;
      const token = Object.assign(firstOf('\n dd'), { [field]: value });
      expect(describeToken(token, Letters.names)).toEqual({ ...DATA, [field]: value });
    },
  );

  it('keeps assigned offsets', () => {
    const token = Object.assign(firstOf('dd'), { beginOffset: 5, endOffset: 9 });
    expect([token.image, placeOfToken(token)]).toEqual(['dd', { line: 1, column: 1, offset: 5, length: 4 }]);
  });

  it('has no place if code made it', () => {
    expect(describeToken(Token.newToken(9, 'x'), Letters.names)).toEqual({
      kind: 9,
      name: '<token of kind 9>',
      image: 'x',
      beginLine: 0,
      beginColumn: 0,
      endLine: 0,
      endColumn: 0,
      offset: 0,
      length: 0,
    });
    expect(`${new Token()}`).toBe('');
  });

  it('lists its special tokens in input order, even if an action has tied them into a ring', () => {
    const token = firstOf('# #a');
    token.specialToken.specialToken.specialToken = token.specialToken;
    expect(describeToken(token, Letters.names).special.map((it) => it.offset)).toEqual([0, 2]);
  });
});

describe('an error', () => {
  it('has its place in its message, if it has one', () => {
    const place = { line: 2, column: 3, offset: 7, length: 1 };
    expect(new InputError('Bad', place)).toMatchObject({
      message: 'Line 2, column 3: Bad',
      reason: 'Bad',
      ...place,
    });
    expect(new InputError('Bad')).toMatchObject({ message: 'Bad', line: 0, column: 0 });
  });

  it('quotes at most 40 characters', () => {
    expect([quoteInput('a\n"'), quoteInput('x'.repeat(41))]).toEqual(['"a\\n\\""', `"${'x'.repeat(40)}"...`]);
  });

  it('is a limit at the last token if the stack overflowed', () => {
    const recur = (): number => recur() + 1;
    const overflow = thrownBy(recur);
    expect(overflowAt(overflow, firstOf('\n a'))).toBeInstanceOf(LimitError);
    expect(overflowAt(overflow, firstOf('\n a'))).toMatchObject({ line: 2, column: 2 });
    expect(overflowAt(overflow, new Token())).toMatchObject({ line: 0 });
  });

  it.each([
    new RangeError('Invalid array length'),
    new Error('Maximum call stack size exceeded'),
    'stack overflow',
    null,
  ])('is no overflow if it is %s', (thrown) => expect(overflowAt(thrown)).toBeUndefined());
});
