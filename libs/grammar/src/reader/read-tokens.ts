import type { Name, Regex, TokenBlock, TokenPattern, TokenRole, TokenRule } from '../model';
import type { Cursor } from './cursor';
import { readCharacterList } from './read-character-list';
import { readString } from './read-string';

const ROLES: readonly string[] = ['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN'] satisfies TokenRole[];

export function isRole(word: string): word is TokenRole {
  return ROLES.includes(word);
}

/** Reads up to the colon. The caller keeps the block even if `readTokenRules` then fails. */
export function readTokenBlockHead(cursor: Cursor): TokenBlock {
  const first = cursor.next;
  const states = cursor.accept('<') ? readStates(cursor) : [];
  const role = cursor.next.text;
  if (!isRole(role)) cursor.failExpecting('TOKEN, SKIP, MORE or SPECIAL_TOKEN');
  cursor.take();
  const ignoreCase = cursor.accept('[');
  if (ignoreCase) {
    cursor.expect('IGNORE_CASE', 'in the brackets');
    cursor.expect(']', 'after IGNORE_CASE');
  }
  cursor.expect(':', `after ${role}`);
  return { type: 'tokens', role, states, ignoreCase, rules: [], ...cursor.spanFrom(first) };
}

export function readTokenRules(cursor: Cursor, block: TokenBlock): void {
  const open = cursor.expect('{', `before the rules of ${block.role}`);
  do block.rules.push(readRule(cursor));
  while (cursor.accept('|'));
  if (!cursor.accept('}')) cursor.failExpecting('"|" before another rule, or "}",', open);
  block.end = cursor.spanFrom(open).end;
}

function readStates(cursor: Cursor): TokenBlock['states'] {
  const states: Name[] = [];
  const isAll = cursor.accept('*');
  while (!isAll && (states.length === 0 || cursor.accept(','))) states.push(cursor.name('a lexical state'));
  cursor.expect('>', 'after the lexical states');
  return isAll ? 'all' : states;
}

function readRule(cursor: Cursor): TokenRule {
  const first = cursor.next;
  const pattern = readTokenPattern(cursor);
  const action = cursor.at('{') ? cursor.bracketedCode('{', '') : undefined;
  const nextState = cursor.accept(':') ? cursor.name('the lexical state to switch to') : undefined;
  return { pattern, action, nextState, ...cursor.spanFrom(first) };
}

export function readTokenPattern(cursor: Cursor): TokenPattern {
  const first = cursor.next;
  if (!cursor.accept('<')) {
    const text = readString(cursor, 'a string or a regular expression in <...>');
    const span = cursor.spanFrom(first);
    return { type: 'definition', isPrivate: false, regex: { type: 'string', text, ...span }, ...span };
  }
  const isPrivate = cursor.accept('#');
  const label = isPrivate || cursor.next.type === 'name' ? cursor.name("the token's name") : undefined;
  if (label && !isPrivate && cursor.accept('>')) {
    const span = cursor.spanFrom(first);
    return label.text === 'EOF' ? { type: 'eof', ...span } : { type: 'reference', name: label, ...span };
  }
  if (label && !cursor.accept(':'))
    cursor.failExpecting(`${isPrivate ? '":"' : '">" or ":"'} after ${label.text}`);
  const regex = readRegex(cursor);
  if (!cursor.accept('>')) cursor.failExpecting('">" to end the regular expression', first);
  return { type: 'definition', label, isPrivate, regex, ...cursor.spanFrom(first) };
}

function readRegex(cursor: Cursor): Regex {
  const first = cursor.next;
  const parts = [readRegexSequence(cursor)];
  while (cursor.accept('|')) parts.push(readRegexSequence(cursor));
  return parts.length === 1 ? parts[0] : { type: 'choice', parts, ...cursor.spanFrom(first) };
}

function readRegexSequence(cursor: Cursor): Regex {
  const first = cursor.next;
  const parts = [readRegexUnit(cursor)];
  while (cursor.next.type === 'string' || ['<', '[', '~', '('].includes(cursor.next.text)) {
    parts.push(readRegexUnit(cursor));
  }
  refuseBareRepetition(cursor);
  return parts.length === 1 ? parts[0] : { type: 'sequence', parts, ...cursor.spanFrom(first) };
}

/** Mends the habit of other tools, where `x*` needs no parentheses. */
export function refuseBareRepetition(cursor: Cursor): void {
  const { text } = cursor.next;
  if (['*', '+', '?'].includes(text))
    cursor.fail(cursor.next, `"${text}" can only follow parentheses: write ( ... )${text}.`);
}

function readRegexUnit(cursor: Cursor): Regex {
  const first = cursor.next;
  if (cursor.at('[') || cursor.at('~')) return readCharacterList(cursor);
  if (cursor.accept('<')) {
    const name = cursor.name('the name of a token');
    cursor.expect('>', `after ${name.text}`);
    return { type: 'reference', name, ...cursor.spanFrom(first) };
  }
  if (!cursor.accept('(')) {
    const text = readString(cursor, 'a string, a character list, <NAME> or "("');
    return { type: 'string', text, ...cursor.spanFrom(first) };
  }
  const body = cursor.nested(() => readRegex(cursor));
  if (!cursor.accept(')')) cursor.failExpecting('")"', first);
  const counts = readCounts(cursor);
  return counts ? { type: 'repeat', body, ...counts, ...cursor.spanFrom(first) } : body;
}

function readCounts(cursor: Cursor): { min: number; max: number } | undefined {
  if (cursor.accept('*')) return { min: 0, max: Infinity };
  if (cursor.accept('+')) return { min: 1, max: Infinity };
  if (cursor.accept('?')) return { min: 0, max: 1 };
  if (!cursor.accept('{')) return undefined;
  const min = cursor.integer('a count');
  let max = min;
  if (cursor.accept(',')) max = cursor.at('}') ? Infinity : cursor.integer('a count or "}"');
  cursor.expect('}', 'after the count');
  // JavaCC takes {3,2} as {3}.
  return { min, max: Math.max(min, max) };
}
