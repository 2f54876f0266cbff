import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { DecodeError, decodeText } from './decode';

const TEXT = 'TOKEN : { "é€😀" }\r\n// two\rthree\n';

describe('decodeText', () => {
  it.each(['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'])('follows the mark of %s', (encoding) => {
    const bytes = iconv.encode(TEXT, encoding, { addBOM: true });
    expect(decodeText(bytes)).toEqual({ text: TEXT, encoding });
    expect(decodeText(bytes, 'GBK').text).toBe(TEXT);
  });

  it.each(['', 'a\0', '\0\0\0\0\0\0\0\0', 'abc\0defg\0hij', TEXT])('reads %j as UTF-8', (text) => {
    expect(decodeText(Buffer.from(text))).toEqual({ text, encoding: 'UTF-8' });
  });

  it.each([
    ['UTF-16LE', TEXT],
    ['UTF-16BE', TEXT],
    ['windows-1252', '// Größe: 5 €, “déjà vu”, ação'],
    ['Shift_JIS', '// 字句解析のテストです'],
    ['Shift_JIS', '// トークン'],
    ['EUC-JP', '// 字句解析のテストです'],
    ['EUC-KR', '// 구문 분석기 예제'],
    ['GBK', '// 词法分析，语法树'],
    ['macintosh', '// pas du même type, déjà défini'],
    ['windows-1251', '// Разбор выражений и чисел'],
  ])('guesses %s and says so', (encoding, text) => {
    expect(decodeText(iconv.encode(text, encoding))).toEqual({
      text,
      encoding,
      guess: expect.stringContaining(`read as ${encoding}`),
    });
  });

  it.each([
    ['ISO8859_1', [0x80, 0xe9], '\x80é'],
    ['Cp1252', [0x80, 0xe9], '€é'],
    ['ISO8859_15', [0xa4], '€'],
    ['MS932', [0x82, 0xa0], 'あ'],
    ['UTF8', [0xc3, 0xa9], 'é'],
    ['UTF-16', [0, 0x61], 'a'],
    ['UTF-16', [0x61, 0], 'a'],
  ])("takes Java's name %s", (encoding, bytes, text) => {
    expect(decodeText(Uint8Array.from(bytes), encoding)).toEqual({ text, encoding });
  });

  it('names the place where bytes do not fit', () => {
    const bytes = Buffer.concat([Buffer.from('é\r\nab'), Buffer.from([0xe9]), Buffer.from('cd')]);
    expect(() => decodeText(bytes, 'utf-8')).toThrow('it is not utf-8 (see line 2, column 3)');
    expect(() => decodeText(bytes, 'US-ASCII')).toThrow('line 1, column 1');
    expect(decodeText(bytes).guess).toContain('line 2, column 3');
    expect(() => decodeText(Uint8Array.from([0xff, 0xfe, 0x61, 0, 0x62]))).toThrow('line 1, column 2');
  });

  it('refuses an unknown encoding', () => {
    expect(() => decodeText(Buffer.from('a'), 'klingon')).toThrow(DecodeError);
  });

  it('reads any unmarked bytes either as exact UTF-8 or with a guess', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 40 }), (tail) => {
        const bytes = Buffer.from([0x61, ...tail]);
        const { text, guess } = decodeText(bytes);
        expect(guess !== undefined || Buffer.from(text).equals(bytes)).toBe(true);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
