import { error } from '../diagnostic';
import { replacing } from '../edits';
import type { CharRange, Span } from '../model';
import type { Cursor } from './cursor';
import { readString } from './read-string';
import { surrogateForms } from './surrogates';

export const LAST_UNIT = 0xffff;

interface Entry {
  /** In code points. */
  range: CharRange;
  span: Span;
  /** As it is written. */
  text: string;
  lowText: string;
}

export function readCharacterList(cursor: Cursor): void {
  const first = cursor.next;
  const negated = cursor.accept('~');
  if (!cursor.expectOpener('[', 'after "~"')) return;
  const entries: Entry[] = [];
  cursor.enclosed({
    zone: 'characters',
    read() {
      if (cursor.at(']')) return;
      do entries.push(readEntry(cursor));
      while (cursor.accept(','));
    },
    failUnclosed: (_, open) => cursor.failExpecting('"," or "]" in the character list', open),
    goesOn: () => /^["'\d,-]/.test(cursor.next.text),
  });
  const span = cursor.spanFrom(first);
  if (!negated && entries.length === 0) {
    const message = 'An empty character list matches nothing. For any character, write ~[].';
    cursor.report('bad-character-list', span, message);
  }
  reportPairs(cursor, entries, negated, span);
}

function reportPairs(cursor: Cursor, entries: readonly Entry[], negated: boolean, list: Span): void {
  const beyond = entries.filter(({ range }) => range[1] > LAST_UNIT);
  if (beyond.length === 0) return;
  const pairs = beyond.flatMap(({ range: [low, high] }) =>
    surrogateForms([Math.max(low, LAST_UNIT + 1), high]),
  );
  const cause = 'A character beyond U+FFFF is two UTF-16 units, and a list matches one.';
  const advice = negated
    ? 'To leave it out, list the pairs that are allowed.'
    : `Match the pair: ${pairs.join(' | ')}`;
  // Of a range across the border, the surrogates themselves are no characters.
  const within = entries.flatMap(({ range: [low, high], text, lowText }) => {
    if (high <= LAST_UNIT || low > LAST_UNIT) return high <= LAST_UNIT ? [text] : [];
    return [low < 0xd800 ? `${lowText}-"\\uD7FF", "\\uE000"-"\\uFFFF"` : `${lowText}-"\\uFFFF"`];
  });
  const forms = [...(within.length > 0 ? [`[${within.join(', ')}]`] : []), ...pairs];
  const fix = {
    title: 'Write surrogate pairs',
    edits: [replacing(list, `(${forms.join(' | ')})`)],
    safe: true,
  };
  cursor.problems.push({
    ...error('bad-character-list', beyond[0].span, `${cause} ${advice}`),
    fixes: negated ? [] : [fix],
  });
}

function readEntry(cursor: Cursor): Entry {
  const first = cursor.next;
  const low = readCharacter(cursor);
  const last = cursor.accept('-') ? cursor.next : first;
  const high = last === first ? low : readCharacter(cursor);
  const span = cursor.spanFrom(first);
  if (low > high) cursor.report('bad-character-list', span, 'This range ends before it starts.');
  const [text, lowText] = [last, first].map(({ to }) => cursor.source.writtenAt({ from: first.from, to }));
  return { range: [low, Math.max(low, high)], span, text, lowText };
}

function readCharacter(cursor: Cursor): number {
  const first = cursor.next;
  const text = readString(cursor, 'a character in double quotes');
  if ([...text].length !== 1)
    cursor.report(
      'bad-character-list',
      cursor.spanFrom(first),
      'A character list takes one character in each string.',
    );
  return text.codePointAt(0) ?? 0;
}
