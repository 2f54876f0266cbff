import { codeLexemes } from '@jjlab/grammar';
import type { GrammarDocument } from '../document';
import { LINE_END } from './style';

function trimmedLines(text: string): string[] {
  return text
    .split(LINE_END)
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

/** All that formatting must keep: the model without its offsets, each line of embedded code, and each comment. */
export function fingerprintOf({ grammar, tree }: GrammarDocument): string {
  const { text: _text, ...model } = grammar;
  const comments = tree.leaves.filter(({ role }) => role === 'comment').map(({ text }) => trimmedLines(text));
  return JSON.stringify([model, comments], function (this: object, key, value: unknown) {
    if (key === 'start' || key === 'end') return undefined;
    // A string of the grammar has a type, which names and code have not.
    if (key !== 'text' || typeof value !== 'string' || 'type' in this) return value;
    if (!/[\n\r]/.test(value)) return value.trim() === '' ? [] : [value.trim()];
    const strings = [...codeLexemes(value, 0, grammar.language)].filter(({ text }) => /[\n\r]/.test(text));
    return [...trimmedLines(value), ...strings.map(({ text }) => text.replace(LINE_END, '\n'))];
  });
}
