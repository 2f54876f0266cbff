import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  AbstractCharStream,
  BinaryCharStream,
  ByteCharStream,
  JavaCharStream,
  OffsetCharStream,
  SimpleCharStream,
  StringCharStream,
  type StreamOptions,
} from './public';

/** Cuts what it is given at these sizes, over and over. */
function cutter<Whole extends string | Uint8Array>(whole: Whole, sizes: number[]) {
  let at = 0;
  let turn = 0;
  return (most = Infinity) => whole.slice(at, (at += Math.min(most, sizes[turn++ % sizes.length]))) as Whole;
}

function provider(text: string, sizes: number[]) {
  const next = cutter(text, sizes);
  let turn = 0;
  // An empty piece is not the end.
  return { read: () => (turn++ % 2 === 0 ? '' : next() || null) };
}

function reader(bytes: Uint8Array, sizes: number[]) {
  const next = cutter(bytes, sizes);
  return {
    read(buffer: Uint8Array) {
      const piece = next(buffer.length);
      buffer.set(piece);
      return piece.length;
    },
  };
}

function file(bytes: Uint8Array, sizes = [Infinity], reads: number[] = []) {
  return {
    length: bytes.length,
    readAt(buffer: Uint8Array, offset: number) {
      const count = Math.min(buffer.length, sizes[reads.push(offset) % sizes.length]);
      buffer.set(bytes.subarray(offset, offset + count));
      return count;
    },
  };
}

class OwnStream extends AbstractCharStream {
  constructor(
    private next: () => string,
    options?: StreamOptions,
  ) {
    super(options);
  }
  reInit(next: () => string, options?: StreamOptions) {
    this.restart(options);
    this.next = next;
  }
  protected readPiece() {
    return this.next() || null;
  }
}

interface Kind {
  Stream: new (
    input: never,
    options?: StreamOptions,
  ) => AbstractCharStream & { reInit(input: never, options?: StreamOptions): void };
  input(text: string, sizes: number[]): unknown;
  noLines?: boolean;
  escapes?: boolean;
  onlyBytes?: boolean;
}

const latin1 = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
const KINDS: Record<string, Kind> = {
  string: { Stream: StringCharStream, input: (text) => text },
  'buffered, over a string': { Stream: SimpleCharStream, input: (text) => text },
  buffered: { Stream: SimpleCharStream, input: provider },
  "a user's": { Stream: OwnStream, input: cutter },
  'unicode-escapes, over a string': { Stream: JavaCharStream, input: (text) => text, escapes: true },
  'unicode-escapes': { Stream: JavaCharStream, input: provider, escapes: true },
  offsets: { Stream: OffsetCharStream, input: provider, noLines: true },
  'UTF-8': { Stream: ByteCharStream, input: (text, sizes) => reader(Buffer.from(text), sizes) },
  'UTF-16': {
    Stream: ByteCharStream,
    input: (text, sizes) => reader(Buffer.from(`\ufeff${text}`, 'utf16le'), sizes),
  },
  'UTF-8 in memory': { Stream: ByteCharStream, input: (text) => Buffer.from(`\ufeff${text}`) },
  binary: { Stream: BinaryCharStream, input: latin1, onlyBytes: true },
  'binary, over a file': {
    Stream: BinaryCharStream,
    input: (text, sizes) => file(latin1(text), sizes),
    onlyBytes: true,
    noLines: true,
  },
};

/** Each character with its place, worked out in the plainest way. */
function modelOf(text: string, kind: Kind, { line = 1, column = 1, offset = 0, tabSize = 1 }: StreamOptions) {
  const units = text.match(kind.escapes ? /\\\\|\\u+[\da-f]{4}|[^]/g : /[^]/g) ?? [];
  return units
    .flatMap((it) => (it === '\\\\' ? [...it] : it))
    .map((unit, i, all) => {
      if (unit === '\t') while (column % tabSize !== 0) column++;
      const char = unit.length > 1 ? String.fromCharCode(parseInt(unit.slice(-4), 16)) : unit;
      const place = {
        char,
        at: kind.noLines ? [1, offset + 1] : [line, column],
        offset,
        end: offset + unit.length,
      };
      offset += unit.length;
      column += unit.length;
      if (unit === '\n' || (unit === '\r' && all[i + 1] !== '\n')) [line, column] = [line + 1, 1];
      return place;
    });
}

const PIECES = [
  'a',
  'b',
  '\r',
  '\n',
  '\r\n',
  '\t',
  'é',
  '\\\\',
  '\\\\u',
  '\\x',
  '\\u0041',
  '\\uuu000a',
  '\\u005c',
];
const small = (max: number) => fc.integer({ min: 1, max });
const sizes = fc.array(small(9), { minLength: 1 });

describe.each(Object.entries(KINDS))('the stream %s', (_, kind) => {
  const open = (text: string, options?: StreamOptions, sizes = [3]) =>
    new kind.Stream(kind.input(text, sizes) as never, options);
  const begin = (stream: AbstractCharStream) => [stream.getBeginLine(), stream.getBeginColumn()];
  const end = (stream: AbstractCharStream) => [stream.getEndLine(), stream.getEndColumn()];
  const skip = (stream: AbstractCharStream, count: number) =>
    Array.from({ length: count }, () => stream.beginToken());

  test('gives the same tokens for any pieces and any buffer size', () => {
    const pieces = fc.constantFrom(...PIECES, ...(kind.onlyBytes ? ['\0', '\xff'] : ['😀', '\ufffd']));
    const text = fc.array(pieces, { maxLength: 60, size: 'max' }).map((it) => it.join(''));
    const options = fc.record(
      { line: small(9), column: small(9), offset: small(9), tabSize: small(4), bufferSize: small(8) },
      { requiredKeys: ['bufferSize'] },
    );
    const steps = fc.array(fc.tuple(small(6), fc.nat(4)), { minLength: 1 });
    const property = fc.property(
      text,
      sizes,
      options,
      steps,
      fc.boolean(),
      (text, sizes, options, steps, isReused) => {
        const model = modelOf(text, kind, options);
        const stream = isReused ? open('x\n\\u0041\\') : open(text, options, sizes);
        if (isReused) {
          skip(stream, 3);
          stream.reInit(kind.input(text, sizes) as never, options);
        }
        const [actual, expected]: unknown[][] = [[], []];
        for (let at = 0, turn = 0; at < model.length;) {
          const [length, ahead] = steps[turn++ % steps.length];
          const token = model.slice(at, (at += length));
          const read = [
            stream.beginToken(),
            ...Array.from({ length: length + ahead - 1 }, () => stream.readChar()),
          ];
          const chars = read.filter((it) => it >= 0);
          stream.backup(chars.length - token.length);
          const [first, last, image] = [token[0], token.at(-1)!, token.map((it) => it.char).join('')];
          actual.push([
            String.fromCharCode(...chars.slice(0, length)),
            stream.getImage(),
            stream.getSuffix(1),
            begin(stream),
            end(stream),
            stream.getBeginOffset(),
            stream.getEndOffset(),
          ]);
          expected.push([image, image, last.char, first.at, last.at, first.offset, last.end]);
        }
        expect(actual).toEqual(expected);
        expect([stream.beginToken(), stream.readChar(), stream.getImage(), stream.fault]).toEqual([
          -1,
          -1,
          '',
          undefined,
        ]);
        if (model.length > 0)
          expect([begin(stream), end(stream)]).toEqual([model.at(-1)!.at, model.at(-1)!.at]);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 120 });
  });

  test('backs up by its buffer size before a token, and never to a wrong place', () => {
    const stream = open('0123456789'.repeat(20), { bufferSize: 7 });
    skip(stream, 150);
    stream.backup(8);
    expect(stream.beginToken()).toBe('2'.charCodeAt(0));
    try {
      stream.backup(100);
    } catch (error) {
      return expect(String(error)).toMatch(/needs a larger bufferSize/);
    }
    expect(stream.readChar()).toBe('3'.charCodeAt(0));
  });

  test('copies a long token a logarithmic number of times', () => {
    const stream = open('x'.repeat(200_000), { bufferSize: 64 }, [64]);
    let copied = 0;
    const fill = stream.jj_fill.bind(stream);
    stream.jj_fill = () => ((copied += stream.jj_source.text.length), fill());
    for (let char = stream.beginToken(); char >= 0;) char = stream.readChar();
    expect(stream.getImage()).toHaveLength(200_000);
    expect(copied).toBeLessThan(4 * 200_000);
  });

  test.skipIf(kind.noLines)('counts anew from the token under way when told to', () => {
    const stream = open(`ab\ncd\te\n${'f'.repeat(30)}\ng`, { bufferSize: 1 });
    skip(stream, 2);
    stream.readChar();
    stream.adjustBeginLineColumn(10, 20);
    expect([begin(stream), end(stream)]).toEqual([
      [10, 20],
      [10, 21],
    ]);
    skip(stream, 1);
    stream.setTabSize(8);
    skip(stream, 3);
    expect([begin(stream), stream.getTabSize()]).toEqual([[11, 9], 8]);
    skip(stream, 32);
    expect(begin(stream)).toEqual([12, 31]);
    stream.setTrackLineColumn(false);
    skip(stream, 1);
    expect([begin(stream), stream.getTrackLineColumn()]).toEqual([[1, 40], false]);
  });

  test('is on the fast path', () => expect(open('').jj_isDirect).toBe(true));

  test('refuses sizes that make no sense', () => {
    expect(() => open('', { bufferSize: 0 })).toThrow(RangeError);
    expect(() => open('').setTabSize(1.5)).toThrow(RangeError);
  });
});

function drain(stream: AbstractCharStream) {
  let text = '';
  for (let char; (char = stream.beginToken()) >= 0;) text += String.fromCharCode(char);
  return [text, stream.fault];
}

test('a buffered stream holds little, reads no more than it must, and closes its Provider', () => {
  const calls: unknown[] = [];
  const stream = new SimpleCharStream(
    { read: (size) => (calls.push(size), 'abc\n'), close: () => calls.push('close') },
    { bufferSize: 10 },
  );
  for (let i = 0; i < 4000; i++) stream.beginToken();
  expect([calls.length, calls[0], stream.getEndLine()]).toEqual([1000, 10, 1000]);
  expect(stream.jj_source.text.length).toBeLessThan(30);
  stream.done();
  expect([calls.at(-1), stream.readChar()]).toEqual(['close', -1]);
  expect(() => new SimpleCharStream({ read: () => Buffer.from('a') as never }).readChar()).toThrow(
    /must be a string/,
  );
});

test('a string stream converts between offsets and positions', () => {
  const text = fc.array(fc.constantFrom(...PIECES)).map((it) => it.join(''));
  const property = fc.property(text, small(4), (text, tabSize) => {
    const options = { line: 3, column: 2, offset: 5, tabSize };
    const stream = new StringCharStream(text, options);
    for (const { at, offset } of modelOf(`${text}.`, KINDS.string, options))
      expect([Object.values(stream.positionAt(offset)), stream.offsetAt(at[0], at[1])]).toEqual([at, offset]);
  });
  fc.assert(property, { seed: 8, numRuns: 50 });
  const stream = new StringCharStream('a\tb\nc', { tabSize: 4 });
  expect(stream.offsetAt(1, 3)).toBe(1);
  for (const wrong of [() => stream.offsetAt(1, 7), () => stream.offsetAt(3, 1), () => stream.positionAt(6)])
    expect(wrong).toThrow(RangeError);
});

test.each([1, 2, 3, 99])('input that cannot be decoded ends at the fault, in pieces of %i', (size) => {
  const bytes = (hex: string, charset?: string) =>
    drain(new ByteCharStream(reader(Buffer.from(hex, 'hex'), [size]), { charset }));
  expect(bytes('61c3a9efbfbdff62')).toEqual(['aé\ufffd', 'The bytes here are not UTF-8']);
  expect(bytes('61c3')).toEqual(['a', 'The bytes here are not UTF-8']);
  expect(bytes('6180', 'US-ASCII')).toEqual(['a', 'The bytes here are not US-ASCII']);
  expect(bytes('6180', 'ISO8859_1')).toEqual(['a\x80', undefined]);
  expect(bytes('6180', 'Cp1252')).toEqual(['a€', undefined]);
  expect(bytes('93fa967b', 'Shift_JIS')).toEqual(['日本', undefined]);
  expect(bytes('feff0061', 'GBK')).toEqual(['a', undefined]);
  expect(() => bytes('', 'nonesuch')).toThrow(/nonesuch/);
  for (const text of ['a\\u0041\\u00g1', 'a\\u0041\\uu00'])
    expect(drain(new JavaCharStream(provider(text, [size])))).toEqual([
      'aA',
      expect.stringMatching(/four hex/),
    ]);
  expect(drain(new BinaryCharStream('a€'))).toEqual(['a', expect.stringMatching(/"€" is not a byte/)]);
});

test('a byte stream reports the line ends before its location', () => {
  const text = fc
    .array(fc.constantFrom('a', 'aaaaaa', '\r', '\n'), { maxLength: 12 })
    .map((it) => it.join(''));
  const property = fc.property(text, sizes, small(4), fc.nat(40), (text, sizes, bufferSize, count) => {
    const stream = new ByteCharStream(reader(Buffer.from(text), sizes), { bufferSize });
    const before = (end: number) => {
      const found = [...text.matchAll(/\r\n?|\n/g)].filter((it) => it.index < end);
      return [...new Set(found.map(([it]) => it.replace('\r', 'CR').replace('\n', 'LF')))];
    };
    for (let i = 0; i < count; i++) stream.beginToken();
    expect(stream.getLineEnds()).toEqual(before(count));
    drain(stream);
    expect(stream.getLineEnds()).toEqual(before(Infinity));
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});

test('a binary stream goes anywhere, and takes raw bytes', () => {
  const bytes = Uint8Array.from({ length: 600 }, (_, i) => i * 7);
  const property = fc.property(
    sizes,
    small(9),
    fc.array(fc.tuple(fc.nat(580), fc.nat(19))),
    (sizes, bufferSize, moves) => {
      for (const input of [bytes, file(bytes, sizes)]) {
        const stream = new BinaryCharStream(input, { bufferSize });
        for (const [offset, count] of moves) {
          stream.seek(offset);
          const seen = [stream.beginToken(), stream.readBytes(count), stream.getLocation()];
          expect(seen).toEqual([
            bytes[offset],
            bytes.slice(offset + 1, offset + 1 + count),
            offset + 1 + count,
          ]);
        }
      }
    },
  );
  fc.assert(property, { seed: 8, numRuns: 50 });
  const reads: number[] = [];
  const stream = new BinaryCharStream(file(bytes, undefined, reads));
  stream.seek(598);
  expect(() => stream.readBytes(3)).toThrow('Cannot take 3 bytes at offset 598: 2 are left');
  expect(() => stream.backup(1)).toThrow(RangeError);
  expect(() => stream.seek(601)).toThrow(RangeError);
  expect([stream.readBytes(2), stream.readChar(), reads]).toEqual([bytes.slice(598), -1, [598]]);
});

test.each([SimpleCharStream, StringCharStream, JavaCharStream, OffsetCharStream])(
  'a stream of text says what to use for bytes (%#)',
  (Stream) => {
    expect(() => new Stream(Uint8Array.of(97) as never).beginToken()).toThrow(/use a ByteCharStream/);
  },
);
