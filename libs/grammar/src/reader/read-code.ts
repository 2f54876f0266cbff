// Embedded code is one leaf. All that the reader needs to know of it is where it ends.
import { CLOSER_OF, type Cursor } from './cursor';
import type { Lexeme } from './lexemes';

const CODE_NESTING_LIMIT = 2000;

/** Pairs brackets until none is left on the stack `unclosed`, or until something is amiss. Gives that lexeme. */
function pairBrackets(cursor: Cursor, unclosed: Lexeme[]): Lexeme | undefined {
  const known = cursor.partners.get(unclosed[0].from);
  if (known) {
    unclosed.pop();
    return known;
  }
  return cursor.findInCode(unclosed[0].to, (lexeme) => {
    if (lexeme.type !== 'symbol') return lexeme.type === 'unclosed';
    if (CLOSER_OF[lexeme.text]) return unclosed.push(lexeme) > CODE_NESTING_LIMIT;
    const innermost = unclosed[unclosed.length - 1];
    if (lexeme.text !== CLOSER_OF[innermost.text]) return ')]}'.includes(lexeme.text);
    cursor.partners.set(innermost.from, lexeme);
    unclosed.pop();
    return unclosed.length === 0;
  });
}

export function findPartner(cursor: Cursor, open: Lexeme): Lexeme | undefined {
  const unclosed = [open];
  const stop = pairBrackets(cursor, unclosed);
  return unclosed.length === 0 ? stop : undefined;
}

/** The bracket that closes `open`. Without one it fails. */
export function expectPartner(cursor: Cursor, open: Lexeme): Lexeme | undefined {
  const unclosed = [open];
  const stop = pairBrackets(cursor, unclosed);
  const innermost = unclosed.at(-1);
  if (!innermost) return stop;
  if (!stop) cursor.fail(open, `This "${open.text}" is never closed.`);
  else if (stop.type === 'unclosed') cursor.failUnclosed(stop);
  else if (stop === innermost)
    cursor.fail(stop, `Brackets may nest only ${CODE_NESTING_LIMIT} deep in code.`);
  else cursor.fail(stop, `Expected "${CLOSER_OF[innermost.text]}" but found "${stop.text}".`, innermost);
  return undefined;
}

/** In half-typed code, only the brackets of its own kind count. */
function likelyPartnerOf(cursor: Cursor, open: Lexeme): Lexeme | undefined {
  let depth = 1;
  return cursor.findInCode(open.to, ({ text }) => {
    if (text === open.text) depth++;
    return text === CLOSER_OF[open.text] && --depth === 0;
  });
}

/**
 * Takes the bracket `opener`, which must come next, the code and its partner. A block that is never closed has the rest
 * of the item, and such arguments are empty.
 */
export function readCode(cursor: Cursor, opener: '(' | '{', purpose = ''): void {
  if (!cursor.expectOpener(opener, purpose)) return;
  const open = cursor.open('code');
  const close = expectPartner(cursor, open) ?? likelyPartnerOf(cursor, open);
  if (close || opener === '{') cursor.takeUpTo('code', close?.from ?? cursor.text.length, open.to);
  if (close) cursor.close();
  else cursor.abandon();
}
