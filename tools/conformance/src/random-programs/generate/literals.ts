import type { Dice } from '../../generate/dice';
import type { Type } from './types';

const EDGES: Record<string, string> = {
  byte: '0 1 -1 127 -128 0x55 100',
  short: '0 1 -1 128 255 32767 -32768 1000',
  char: String.raw`'a' 'Z' '0' '\t' '\0' '\'' '\\' '\177' '\u00e9' '\u4e2d' '\uffff' Character.MAX_VALUE`,
  int: '0 1 -1 2 31 32 33 127 128 -128 -129 255 65535 65536 46341 16777217 0x7fffffff 0x80000000 -2147483648 0xCAFEBABE 017 0b1011 1_000_000 Integer.MAX_VALUE Integer.MIN_VALUE',
  long: '0L 1L -1L 63L 64L 127L 128L 2147483648L 4294967296L 9007199254740993L 0x8000000000000000L 0xFFFFFFFFL -9223372036854775808L 1234567890123L Long.MAX_VALUE Long.MIN_VALUE',
  float:
    '0f -0f 1f 0.1f -1.5f 2.5F 1e10f 16777216f 1e-5f 0x1p-3f Float.NaN Float.MAX_VALUE Float.MIN_VALUE Float.NEGATIVE_INFINITY',
  double:
    '0.0 -0.0 1d 0.1 .5 -2.5 1e7 1e-4 3.999 2147483648.5 1e19 1e300 0x1.8p1 Double.NaN Double.MAX_VALUE Double.MIN_VALUE Double.POSITIVE_INFINITY',
  boolean: 'true false',
};

const STRINGS = [
  ...['', 'a', 'b', 'ab', 'Aa', 'BB', ' x ', '12', '-7', 'null', 'Hello', 'a,b', '${x}`', '__proto__'],
  ...['\\"\\\\', '\\u00e9\\t', '\\ud83d\\ude00', '\\101\\s'],
].map((it) => `"${it}"`);

/** A constant of a primitive type or String, fit to be an operand. */
export function literal(dice: Dice, { text }: Type): string {
  if (text === 'String') return dice.percent(2) ? '"""\nblock \\\n"of" text"""' : dice.pick(STRINGS);
  const suffix = { int: '', long: 'L', float: 'f', double: '.25' }[text];
  const isPlain = suffix !== undefined && dice.percent(55);
  const value = isPlain ? `${dice.between(-3, 12)}${suffix}` : dice.pick(EDGES[text].split(' '));
  if (text === 'byte' || text === 'short') return `((${text}) ${value})`;
  return value.startsWith('-') ? `(${value})` : value;
}
