export type LineEnding = 'LF' | 'CRLF';

/** `Mixed` is whatever Monaco cannot hold: both kinds, or a lone CR. */
export function lineEndingOf(text: string): LineEnding | 'Mixed' {
  if (!text.includes('\r')) return 'LF';
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? 'Mixed' : 'CRLF';
}
