// The charsets that need a table, which the host's TextDecoder supplies.

/** A row is Java's name, TextDecoder's label if that is another, and after the colon Java's usual aliases. */
const TABLED = [
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((it) => `windows-${it}: Cp${it}`),
  ...[2, 3, 4, 5, 6, 7, 8, 13, 15].map((it) => {
    const latin = { 2: 'latin2', 3: 'latin3', 4: 'latin4', 15: 'latin9' }[it] ?? '';
    return `ISO-8859-${it}: ISO8859_${it} ISO8859-${it} ISO_8859-${it} 8859_${it} ${latin}`;
  }),
  'ISO-8859-9 windows-1254: ISO8859_9 ISO8859-9 ISO_8859-9 8859_9 latin5',
  'KOI8-R: KOI8_R koi8',
  'KOI8-U: KOI8_U',
  'IBM866: Cp866 866',
  'x-MacRoman macintosh: MacRoman',
  'x-windows-874 windows-874: MS874 windows-874',
  'GBK: GBK CP936 windows-936',
  'GB2312 gbk: EUC_CN EUC-CN gb2312-80',
  'GB18030: GB18030',
  'Big5: Big5',
  'Shift_JIS: SJIS shift-jis x-sjis ms_kanji',
  'windows-31j shift_jis: MS932 windows-932',
  'EUC-JP: EUC_JP eucjis',
  'EUC-KR: EUC_KR euckr ksc5601 ks_c_5601-1987',
];

/** Windows' Western code page from 0x80 on. It is so common that it must not depend on the host. */
const WESTERN = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Java's name, and the one that `getEncoding` gives. */
export function namesOfCharset(name: string): string[] | null {
  for (const row of TABLED) {
    const [[own], aliases] = row.split(': ').map((it) => it.trim().split(' '));
    if ([own, ...aliases].some((it) => it.toLowerCase() === name.toLowerCase())) return [own, aliases[0]];
  }
  return null;
}

/** Whether the name is of a family of which Java has more members than we do. */
export function isOtherCharset(name: string): boolean {
  return /^(x-|cp|cs|ms|ibm|iso|euc|jis|big5|gb|ks|mac|tis|cesu|windows|latin|unicode|ebcdic|\d)/i.test(name);
}

/** A code is the bytes of one character as a number, the first byte highest. */
export interface CharsetTable {
  /** How many bytes a character has that starts with these two. The second is -1 if it is not there yet. */
  lengthOf(first: number, second: number): number;
  /** -1 if the code stands for no character. */
  pointOf(code: number): number;
  /** -1 if the character has no code. */
  codeOf(point: number): number;
}

const tables = new Map<string, CharsetTable | null>();

/** Null if the host cannot supply it. `name` is Java's own. */
export function charsetTable(name: string): CharsetTable | null {
  if (!tables.has(name)) tables.set(name, newCharsetTable(name));
  return tables.get(name) ?? null;
}

function hostDecoderOf(name: string): ((bytes: number[]) => string) | undefined {
  if (name === 'windows-1252') return ([byte]) => WESTERN[byte - 0x80] ?? String.fromCharCode(byte);
  const names = TABLED.map((it) => it.split(':')[0].split(' ')).find(([own]) => own === name);
  try {
    const decoder = new TextDecoder(names?.at(-1));
    return (bytes) => decoder.decode(new Uint8Array(bytes));
  } catch {
    return undefined;
  }
}

function lengthsIn(name: string): CharsetTable['lengthOf'] {
  if (['Shift_JIS', 'windows-31j'].includes(name)) return (first) => (first > 0xa0 && first < 0xe0 ? 1 : 2);
  if (name === 'EUC-JP') return (first) => (first === 0x8f ? 3 : 2);
  if (name === 'GB18030') return (_, second) => (second >= 0x30 && second <= 0x39 ? 4 : 2);
  const length = ['GBK', 'GB2312', 'Big5', 'EUC-KR'].includes(name) ? 2 : 1;
  return () => length;
}

/** Every code above ASCII, the shorter ones first. */
function* codesOf(lengthOf: CharsetTable['lengthOf']): Generator<number> {
  for (let first = 0x80; first <= 0xff; first++) if (lengthOf(first, -1) === 1) yield first;
  for (let code = 0x8140; code < 0xff00; code++) if (lengthOf(code >> 8, code & 0xff) === 2) yield code;
  if (lengthOf(0x8f, 0xa1) === 3) for (let code = 0x8fa1a1; code < 0x8fff00; code++) yield code;
  if (lengthOf(0x81, 0x30) === 4) for (let index = 0; index < 39420; index++) yield fourByteCode(index);
}

/** GB18030 counts in bytes that have 126 and 10 values by turns. */
function fourByteCode(index: number): number {
  const digits = [index / 12600, (index / 1260) % 10, (index / 10) % 126, index % 10];
  return digits.reduce((code, it, i) => code * 256 + Math.floor(it) + (i % 2 === 0 ? 0x81 : 0x30), 0);
}

function newCharsetTable(name: string): CharsetTable | null {
  const decode = hostDecoderOf(name);
  if (!decode) return null;
  const lengthOf = lengthsIn(name);
  const points = new Map<number, number>();
  let codes: Map<number, number> | undefined;
  const find = (code: number): number => {
    const isControl = (it: number): boolean => it >= 0x80 && it < 0xa0;
    if (name.startsWith('ISO') && isControl(code)) return code;
    if (name === 'windows-1253' && code === 0xaa) return -1;
    // The web's tables fill the gaps that Java leaves, and take GB2312 and EUC-KR for their supersets.
    if (['GB2312', 'EUC-KR'].includes(name) && (code < 0xa100 || (code & 0xff) < 0xa1)) return -1;
    const bytes: number[] = [];
    for (let rest = code; rest > 0; rest >>>= 8) bytes.unshift(rest & 0xff);
    const [char, further] = decode(bytes);
    const point = further === undefined ? (char?.codePointAt(0) ?? 0xfffd) : 0xfffd;
    const isFiller = isControl(point) || (point >= 0xe000 && point < 0xf8ff);
    return point === 0xfffd || (code < 0x100 && isFiller) ? -1 : point;
  };
  return {
    lengthOf,
    pointOf: (code) => points.get(code) ?? (points.set(code, find(code)).get(code) as number),
    codeOf(point) {
      if (point > 0xffff && name === 'GB18030') return fourByteCode(189000 + point - 0x10000);
      codes ??= new Map([...codesOf(lengthOf)].reverse().map((code) => [find(code), code]));
      return codes.get(point) ?? -1;
    },
  };
}
