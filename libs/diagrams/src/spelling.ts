import type { CharRange } from '@jjlab/grammar';

const ESCAPES: Record<string, string | undefined> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\f': '\\f',
  '\b': '\\b',
  '"': '\\"',
  '\\': '\\\\',
};

function escape(char: string): string {
  return (
    ESCAPES[char] ?? char.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  );
}

/** A string as a grammar would write it, with escapes for whatever cannot be seen. */
export function quote(text: string): string {
  return `"${text.replace(/["\\\p{C}]|^\p{M}|(?! )\p{Z}/gu, escape)}"`;
}

/** Beyond Latin, a range's ends are known by their numbers, and right-to-left letters would swap places. */
export function characterList(negated: boolean, ranges: readonly CharRange[]): string {
  const spell = (code: number): string => {
    const char = String.fromCharCode(code);
    return code < 0x250 ? quote(char) : `"${escape(char)}"`;
  };
  const items = ranges.map(([low, high]) => (low === high ? spell(low) : `${spell(low)}-${spell(high)}`));
  return `${negated ? '~' : ''}[${items.join(', ')}]`;
}

/** Drops what XML forbids, and what would steer a terminal or reorder a line. */
export function withoutControls(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, '');
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g;

/** How many cells of a fixed-width font a text takes. A character beyond U+FFFF counts as two. */
export function columnsOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

/** Splits at spaces, but not at those inside a string. */
export function wordsOf(text: string): string[] {
  return text.match(/(?:"(?:[^"\\]|\\.)*"|\S)+/g) ?? [];
}
