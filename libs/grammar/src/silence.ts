import { LineIndex } from '@jjlab/charstream';
import type { Problem } from './diagnostic';
import { readLexeme } from './reader/lexemes';

/** `jjlab-ignore` or `jjlab-ignore-all`, and codes with commas between. Any words after them are the reason. */
const DIRECTIVE = /(?:\/\/|\/\*)[ \t*]*jjlab-ignore(-all)?[ \t]+([a-z-]+(?:[ \t]*,[ \t]*[a-z-]+)*)/g;

/**
 * Tells whether a comment silences a problem. One that stands after code holds for its own line, and any other for
 * the next line with code. An error cannot be silenced.
 */
export function silencerOf(text: string): (problem: Pick<Problem, 'code' | 'severity' | 'span'>) => boolean {
  if (!text.includes('jjlab-ignore')) return () => false;
  const lines = new LineIndex(text);
  const silenced = new Set<string>();
  for (const { 1: isForAll, 2: codes, index } of text.matchAll(DIRECTIVE)) {
    const before = text.slice(index - lines.columnAt(index) + 1, index);
    const line = lines.lineAt(before.trim() === '' ? readLexeme(text, index).from : index);
    for (const code of codes.split(/[ \t,]+/)) silenced.add(isForAll ? code : `${code} ${line}`);
  }
  return ({ code, severity, span }) =>
    severity !== 'error' && (silenced.has(code) || silenced.has(`${code} ${lines.lineAt(span.start)}`));
}
