const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A text cut to one short line, with what would be invisible or would reorder the line spelt out. */
export function excerpt(text: string, maxLength = 120): string {
  const shown = text
    .slice(0, maxLength)
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (char) => ESCAPES[char] ?? unicodeEscape(char));
  return text.length > maxLength ? `${shown}…` : shown;
}

function unicodeEscape(char: string): string {
  return char.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function linesOfOutput(output: string): string[] {
  return output === '' ? [] : output.replace(/\n$/, '').split('\n');
}
