const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
  cyan: [36, 39],
};

export type Paint = (text: string) => string;
export type Style = Record<keyof typeof CODES, Paint> & { link(text: string, url: string): string };

function makeStyle(paint: (text: string, on: number, off: number) => string): Style {
  const paints = Object.entries(CODES).map(([name, [on, off]]) => [
    name,
    (text: string) => paint(text, on, off),
  ]);
  return { ...Object.fromEntries(paints), link: (text) => text } as Style;
}

export const PLAIN = makeStyle((text) => text);
export const COLOURED = makeStyle((text, on, off) => (text === '' ? '' : `\x1b[${on}m${text}\x1b[${off}m`));

/** With the links of OSC 8. A terminal that lacks them shows the text alone, but a log would show the codes. */
export const FOR_TERMINAL: Style = {
  ...COLOURED,
  link: (text, url) => `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\`,
};

/** Replaces control characters other than tabs with pictures of them, so that a file cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (char) =>
    char < ' ' ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : '\ufffd',
  );
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
