// Guesses for files that do not name their encoding. Any of them can be wrong, so callers say what was guessed.
import { decodeAs, isKnownEncoding } from './decode-charset';

interface Guess {
  text: string;
  encoding: string;
}

/** Fewer bytes than this are more likely a few NULs in an input than text. */
const SHORTEST_WIDE_TEXT = 8;

/** UTF-16 without a mark: source text is mostly ASCII, so every other byte is zero. */
export function guessWideEncoding(bytes: Uint8Array): Guess | undefined {
  if (bytes.length < SHORTEST_WIDE_TEXT) return undefined;
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [most, fewest] = [Math.max(...zeros), Math.min(...zeros)];
  if (most < sample.length / 4 || fewest > most / 10) return undefined;
  const encoding = zeros[1] === most ? 'UTF-16LE' : 'UTF-16BE';
  const text = decodeAs(bytes, encoding);
  return text === undefined || text.includes('\0') ? undefined : { text, encoding };
}

const JAPANESE = /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/g;
// A word, or a character that is a string of its own, as tokens often are.
const KANA = /[\u3041-\u30ff]{2}|"[\u3041-\u30ff]"/;
const IDEOGRAPHS = /[\u4e00-\u9fff]{2}|"[\u4e00-\u9fff]"/;

/**
 * The first candidate wins in which nearly all that is not ASCII looks like its script. Kana and Hangul are tried
 * first because most pairs of high bytes make some Chinese character. Common Chinese read as Shift_JIS gives half-width
 * kana, which do not count as its script.
 */
const CANDIDATES: { encoding: string; script: RegExp; needs: RegExp }[] = [
  { encoding: 'Shift_JIS', script: JAPANESE, needs: KANA },
  { encoding: 'EUC-JP', script: JAPANESE, needs: KANA },
  { encoding: 'EUC-KR', script: /[\uac00-\ud7a3]/g, needs: /[\uac00-\ud7a3]+ [\uac00-\ud7a3]/ },
  { encoding: 'GBK', script: /[\u2010-\u2027\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/g, needs: IDEOGRAPHS },
  { encoding: 'windows-1251', script: /[\u0401-\u0491«»—№]/g, needs: /[\u0410-\u044f]{3}/ },
];
const KANJI_ALONE = { encoding: 'Shift_JIS', script: JAPANESE, needs: IDEOGRAPHS };

export function guessLegacyEncoding(bytes: Uint8Array): Guess {
  if (highBytesComeInRuns(bytes)) {
    // Common kanji begin with one of these bytes, which common Chinese never has.
    const hasKanjiLeads = bytes.some((byte) => byte >= 0x88 && byte <= 0x9f);
    const candidates = hasKanjiLeads ? [KANJI_ALONE, ...CANDIDATES] : CANDIDATES;
    for (const { encoding, script, needs } of candidates) {
      const text = isKnownEncoding(encoding) ? decodeAs(bytes, encoding) : undefined;
      if (text === undefined || !needs.test(text)) continue;
      const foreign = text.replace(/\p{ASCII}+/gu, '');
      if (foreign.replace(script, '').length <= foreign.length / 10) return { text, encoding };
    }
  }
  const mac = isMacRoman(bytes) && isKnownEncoding('macintosh') && decodeAs(bytes, 'macintosh');
  if (mac) return { text: mac, encoding: 'macintosh' };
  // Every byte is a character in windows-1252.
  return { text: decodeAs(bytes, 'windows-1252')!, encoding: 'windows-1252' };
}

/**
 * Whether bytes that are said to be in another encoding are UTF-8 all the same. Text in a code page is hardly ever valid
 * UTF-8, except that a few East Asian characters can pass for as many letters of two bytes.
 */
export function isPlainlyUtf8(bytes: Uint8Array, named: string): boolean {
  const text = /^utf[-_]?8$/i.test(named) || bytes.includes(0) ? undefined : decodeAs(bytes, 'UTF-8');
  if (text === undefined) return false;
  // Text in these has a zero byte wherever it has ASCII.
  if (/^(utf[-_]?(16|32)|unicode)/i.test(named)) return /[\n -~]{8}/.test(text);
  if (text.length === bytes.length) return false;
  const other = isKnownEncoding(named) ? decodeAs(bytes, named) : undefined;
  return other === undefined || other.length === bytes.length || /[\u0800-\uffff]/.test(text);
}

/** Its small accented letters lie where windows-1252 has signs, capitals or nothing, none of which follows a small letter. */
function isMacRoman(bytes: Uint8Array): boolean {
  const afterLetter = bytes.filter((byte, i) => byte >= 0x80 && bytes[i - 1] >= 0x61 && bytes[i - 1] <= 0x7a);
  const ofMac = afterLetter.filter((it) =>
    [0x87, 0x88, 0x89, 0x8d, 0x8e, 0x8f, 0x90, 0x9d, 0x9f].includes(it),
  );
  return ofMac.length > afterLetter.filter((it) => it >= 0xdf).length;
}

/** In Western text an accented letter mostly stands alone between ASCII letters. */
function highBytesComeInRuns(bytes: Uint8Array): boolean {
  let high = 0;
  let alone = 0;
  bytes.forEach((byte, i) => {
    if (byte < 0x80) return;
    high++;
    if (!(bytes[i - 1] >= 0x80 || bytes[i + 1] >= 0x80)) alone++;
  });
  // Katakana in Shift_JIS is a high byte and a low one, always after the same lead byte.
  const katakana = bytes.filter((byte) => byte === 0x83).length;
  return alone - katakana < high / 2;
}
