import type { SymbolType } from './symbols/symbol';

const MOST_LISTED = 8;

/** A sentence for the user on why nothing is done. */
export interface Refusal {
  refusal: string;
}

export const NOUNS: Record<SymbolType, string> = {
  production: 'production',
  token: 'token',
  state: 'lexical state',
};

export function listed(items: string[]): string {
  const all =
    items.length > MOST_LISTED
      ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`]
      : items;
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} and ${all.at(-1)}` : all.join();
}

export function onOneLine(text: string, width = 80): string {
  const line = text
    .slice(0, width * 20)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > width ? `${line.slice(0, width - 1)}…` : line;
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest),
  );
}

/** A grammar's text reaches Markdown only through these two, so that it stays text. */
export function inlineCode(text: string): string {
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : `${fence}${text}${fence}`;
}

export function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}javacc\n${text}\n${fence}`;
}
