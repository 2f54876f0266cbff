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
  for (let i = from; i < to; i++) text += String.fromCharCode(chars[i]);
  return text;
}
