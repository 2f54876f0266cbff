import { TOKEN_ROLES } from '../syntax/tree';
import type { Cursor } from './cursor';
import type { Lexeme } from './lexemes';
import { readProductionHead } from './read-production';
import { isAtRole, readTokenBlockHead } from './read-tokens';

export function startsTokenBlock(cursor: Cursor): boolean {
  return cursor.at('<') || isAtRole(cursor);
}

function startsItem(cursor: Cursor, lexeme: Lexeme): boolean {
  if (['JAVACODE', 'TOKEN_MGR_DECLS', 'PARSER_BEGIN'].includes(lexeme.text)) return true;
  if (lexeme.type !== 'name' && lexeme.text !== '<') return false;
  const takeBack = cursor.builder.checkpoint();
  cursor.builder.jumpTo(lexeme.from);
  cursor.moveTo(lexeme.from);
  const problem = cursor.attempt(() => {
    if (startsTokenBlock(cursor)) {
      readTokenBlockHead(cursor);
    } else {
      readProductionHead(cursor);
      cursor.expect(':', '');
    }
    cursor.expect('{', '');
  });
  takeBack();
  return !problem;
}

/**
 * Finds the first top-level item after `first`, the start of a broken one. The search starts there and not at the
 * error, since an unclosed bracket may have swallowed whole items. Adds the names that it passes over to `names`.
 */
export function findNextItem(cursor: Cursor, first: Lexeme, names: Set<string>): Lexeme | undefined {
  let previous = first;
  let isPastHead = false;
  names.add(first.text);
  for (let lexeme = cursor.after(first); lexeme.type !== 'end'; lexeme = cursor.after(lexeme)) {
    const startsLine = /[\n\r]/.test(cursor.text.slice(previous.to, lexeme.from));
    // The tail of a head that spans lines, such as `TOKEN :` after `<STATE>`, is no new item.
    const mayStart =
      previous.text === '}' || (startsLine && (isPastHead || !TOKEN_ROLES.includes(lexeme.text)));
    if (mayStart && !cursor.isExhausted && startsItem(cursor, lexeme)) return lexeme;
    if (lexeme.type === 'name') names.add(lexeme.text);
    isPastHead ||= first.text !== '<' || lexeme.text === '{';
    previous = lexeme;
  }
  return undefined;
}
