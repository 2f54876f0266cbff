const MAX_TEXT_LENGTH = 100_000;

/** Keeps a text short enough to lay out, and says how much is missing. */
export function abridge(text: string): string {
  const missing = text.length - MAX_TEXT_LENGTH;
  if (missing <= 0) return text;
  return `${text.slice(0, MAX_TEXT_LENGTH)}\n… and ${missing.toLocaleString('en')} more characters`;
}

export function describeValue(value: unknown, indent: number): string {
  try {
    return abridge(JSON.stringify(value, null, indent));
  } catch {
    return '(too large or too deep to show)';
  }
}
