const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  b: '\b',
  r: '\r',
  f: '\f',
  s: ' ',
  '\n': '',
};

function unescape(text: string): string {
  return text.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|[^])/g, (_, body: string) =>
    /^[0-7]/.test(body) ? String.fromCharCode(parseInt(body, 8)) : (ESCAPES[body] ?? body),
  );
}

/** The value of a character literal, a string or a text block. */
export function textOf(literal: string): string {
  if (!literal.startsWith('"""')) return unescape(literal.slice(1, -1));
  const lines = literal
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const significant = lines.filter((line, i) => line.trim() !== '' || i === lines.length - 1);
  const indent = Math.min(...significant.map((line) => line.length - line.trimStart().length));
  return unescape(lines.map((line) => line.slice(indent).trimEnd()).join('\n'));
}

/** Not yet wrapped into the range of its type. */
export function integerOf(literal: string): bigint {
  return BigInt(literal.replace(/_|[lL]$/g, '').replace(/^0(?=\d)/, '0o'));
}

export function floatingOf(literal: string): number {
  const text = literal.replace(/_|[fFdD]$/g, '');
  const [, whole, fraction, exponent] = /^0x([\da-f]*)\.?([\da-f]*)p(.*)$/i.exec(text) ?? [];
  if (exponent === undefined) return Number(text);
  const power = Number(exponent) - 4 * fraction.length;
  // In two steps, as the power alone may be too small for a double.
  return (
    Number(BigInt(`0x${whole}${fraction}`)) *
    2 ** Math.trunc(power / 2) *
    2 ** (power - Math.trunc(power / 2))
  );
}
