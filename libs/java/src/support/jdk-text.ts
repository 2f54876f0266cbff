export function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** The difference of the first unequal code units, or else of the lengths. */
export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const difference = left.charCodeAt(i) - right.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function stringFromChars(chars: number[], from: number, to: number): string {
  let text = '';
  for (let at = from; at < to; at += 8192)
    text += String.fromCharCode(...chars.slice(at, Math.min(at + 8192, to)));
  return text;
}

/** Letters and digits, with single marks such as a hyphen between them. An ideograph is a word by itself. */
const WORD =
  /(?:(?!\p{Ideographic})[\p{L}\p{N}\p{M}\p{Cf}]|(?<=[\p{L}\p{M}])[\p{Pd}\p{Pc}.'"](?=\p{L})|(?<=\p{N})[.,'"](?=\p{N}))+/gu;

/** To Java a sigma is final if it is the last cased letter of its word, and not the first. JavaScript looks less far. */
export function lowerCase(text: string): string {
  if (!text.includes('\u03a3')) return text.toLowerCase();
  const withSigmas = (word: string): string => {
    const cased = [...word.matchAll(/\p{Cased}/gu)];
    const last = cased.length > 1 ? cased[cased.length - 1].index : -1;
    return word.replaceAll('\u03a3', (_, at: number) => (at === last ? '\u03c2' : '\u03c3'));
  };
  return text.replace(WORD, withSigmas).toLowerCase();
}
