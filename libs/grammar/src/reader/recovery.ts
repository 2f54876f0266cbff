import { attempt, type Cursor } from './cursor';
import type { Lexeme } from './lexemes';
import { readProductionHead, readProductionSignature } from './read-production';
import { isRole, readTokenBlockHead } from './read-tokens';

export function startsTokenBlock(cursor: Cursor): boolean {
  return cursor.at('<') || isRole(cursor.next.text);
}

function startsItem(cursor: Cursor, lexeme: Lexeme): boolean {
  if (['JAVACODE', 'TOKEN_MGR_DECLS', 'PARSER_BEGIN'].includes(lexeme.text)) return true;
  if (lexeme.type !== 'name' && lexeme.text !== '<') return false;
  const { length: annotationCount } = cursor.annotations;
  cursor.moveTo(lexeme.from);
  const problem = attempt(() => {
    if (startsTokenBlock(cursor)) {
      readTokenBlockHead(cursor);
    } else {
      readProductionSignature(cursor, readProductionHead(cursor));
      cursor.expect(':', '');
    }
    cursor.expect('{', '');
  });
  cursor.annotations.length = annotationCount;
  return !problem;
}

/**
 * Moves to the first top-level item after `first`, the start of a broken one. The search starts there and not at
 * the error, since an unclosed bracket may have swallowed whole items. Gives the names that were passed over.
 */
export function skipToNextItem(cursor: Cursor, first: Lexeme): string[] {
  const names: string[] = [];
  let previous = first;
  let isPastHead = false;
  for (let lexeme = cursor.after(first); lexeme.type !== 'end'; lexeme = cursor.after(lexeme)) {
    const startsLine = /[\n\r]/.test(cursor.text.slice(previous.to, lexeme.from));
    // The tail of a head that spans lines, such as `TOKEN :` after `<STATE>`, is no new item.
    const mayStart = previous.text === '}' || (startsLine && (isPastHead || !isRole(lexeme.text)));
    if (mayStart && !cursor.isExhausted && startsItem(cursor, lexeme)) {
      cursor.moveTo(lexeme.from);
      return names;
    }
    if (lexeme.type === 'name') names.push(lexeme.text);
    isPastHead ||= first.text !== '<' || lexeme.text === '{';
    previous = lexeme;
  }
  cursor.moveTo(cursor.text.length);
  return names;
}
