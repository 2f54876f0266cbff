import { error } from '../diagnostic';
import { inserting } from '../edits';
import { CLOSER_OF, type Cursor, type Enclosure } from './cursor';
import type { Lexeme } from './lexemes';
import { findPartner, readCode } from './read-code';
import { readTokenPattern, refuseBareRepetition } from './read-tokens';

const SEQUENCE_ENDS = new Set(['|', ')', ']', '}', ',', '']);

const EXPANSION: Enclosure = {
  zone: 'expansion',
  read: readExpansion,
  failUnclosed: (cursor, open) => cursor.failExpecting(`"${CLOSER_OF[open.text]}"`, open),
  goesOn: staysInGroup,
};

const LOOKAHEAD: Enclosure = {
  zone: 'lookahead',
  read(cursor) {
    if (cursor.at(')')) cursor.failExpecting('a number of tokens, an expansion or a condition');
    if (cursor.next.type === 'number') {
      cursor.integer('a number of tokens');
      if (!cursor.at(')')) cursor.expect(',', 'or ")" after the number of tokens');
    }
    if (!cursor.at(')') && !cursor.at('{')) {
      readExpansion(cursor);
      if (!cursor.at(')')) cursor.expect(',', 'or ")" after the expansion');
    }
    if (cursor.at('{')) readCode(cursor, '{');
  },
  failUnclosed: (cursor, open) => cursor.failExpecting('")" to end the LOOKAHEAD', open),
  goesOn: staysInGroup,
};

/** A bracket that closes the group around this one shows that this one was left open. */
function staysInGroup(cursor: Cursor): boolean {
  const { open, parent } = cursor.builder.group;
  return open?.text === '{' || cursor.next.text !== CLOSER_OF[parent?.open?.text ?? ''];
}

export function readBracedExpansion(cursor: Cursor, purpose = ''): void {
  if (cursor.expectOpener('{', purpose)) cursor.enclosed(EXPANSION);
}

export function readAnnotation(cursor: Cursor): void {
  if (!cursor.accept('#')) return;
  cursor.name('node', 'the name of a node');
  while (cursor.accept('.')) cursor.name('node', 'the rest of the name');
  if (cursor.at('(')) {
    const first = cursor.after(cursor.next);
    const rule = first.text === '>' ? cursor.after(first) : first;
    if (rule.text === ')') cursor.fail(rule, 'Expected a count or a condition but found ")".');
    readCode(cursor, '(');
  }
  cursor.settle();
}

function readExpansion(cursor: Cursor): void {
  cursor.nested(readAlternatives);
}

function readAlternatives(cursor: Cursor): void {
  do readSequence(cursor);
  while (cursor.accept('|'));
}

function readSequence(cursor: Cursor): void {
  if (cursor.at('LOOKAHEAD')) readLookahead(cursor);
  if (SEQUENCE_ENDS.has(cursor.next.text))
    cursor.failExpecting('something to match (to match nothing, write {})');
  while (!SEQUENCE_ENDS.has(cursor.next.text)) {
    const stuck = cursor.next;
    readUnit(cursor);
    readAnnotation(cursor);
    refuseBareRepetition(cursor);
    // A name after a dot is of code that has lost its braces, and calls no production.
    if (cursor.next === stuck && cursor.take().text === '.' && cursor.next.type === 'name') cursor.take();
  }
}

function readLookahead(cursor: Cursor): void {
  cursor.take('keyword');
  if (cursor.expectOpener('(', 'after LOOKAHEAD')) cursor.enclosed(LOOKAHEAD);
}

function readUnit(cursor: Cursor): void {
  const first = cursor.next;
  if (cursor.at('LOOKAHEAD')) return readLookahead(cursor);
  if (cursor.at('{')) return readCode(cursor, '{');
  if (cursor.at('try')) return readTry(cursor);
  const hasTarget = readTarget(cursor);
  if (!hasTarget && (cursor.at('[') || cursor.at('('))) return readGroup(cursor);
  if (cursor.next.type === 'name') return readCall(cursor, first);
  if (!cursor.at('<') && cursor.next.type !== 'string' && cursor.next.type !== 'quoted')
    return cursor.failExpecting(
      hasTarget ? 'a token or a call to assign' : 'a token, a call, a group or an action',
    );
  readTokenPattern(cursor);
  if (cursor.accept('.')) cursor.name('word', 'a field of the token');
}

function readCall(cursor: Cursor, first: Lexeme): void {
  const name = cursor.next;
  const follower = cursor.after(name);
  const typeEnd = endOfTypeArguments(cursor, follower);
  if ((typeEnd ? cursor.after(typeEnd) : follower).text !== '(') {
    cursor.fail(first, `Write ${name.text}() to call a production, or <${name.text}> for a token.`);
    cursor.take();
    return;
  }
  cursor.take('production');
  if (typeEnd) cursor.takeUpTo('type', typeEnd.to);
  readCode(cursor, '(');
}

function readGroup(cursor: Cursor): void {
  const isRound = cursor.at('(');
  if (cursor.enclosed(EXPANSION) && isRound) ['?', '*', '+'].some((operator) => cursor.accept(operator));
}

function readTry(cursor: Cursor): void {
  const keyword = cursor.take('keyword');
  readBracedExpansion(cursor, 'after try');
  if (!cursor.at('catch') && !cursor.at('finally')) {
    const edit = inserting(cursor.source.offsetOf(cursor.lastEnd), ' finally {}');
    const fixes = [{ title: 'Add an empty finally', edits: [edit], safe: false }];
    const span = { start: keyword.start, end: keyword.end };
    cursor.problems.push({ ...error('syntax', span, 'This try needs a catch or a finally.'), fixes });
  }
  while (cursor.accept('catch')) {
    readCode(cursor, '(', 'after catch');
    readCode(cursor, '{', 'to open the handler');
  }
  if (cursor.accept('finally')) readCode(cursor, '{', 'after finally');
}

/** Takes `target =` if that comes next. A target is any primary expression, such as `a.b[i + 1]` or `f().x`. */
function readTarget(cursor: Cursor): boolean {
  const first = cursor.next;
  if (first.type !== 'name' && first.text !== '(') return false;
  let last = first.text === '(' ? findPartner(cursor, first) : first;
  while (last) {
    const next = cursor.after(last);
    if (next.text === '=') {
      cursor.takeUpTo('code', last.to);
      return cursor.accept('=');
    }
    if (next.text === '.' || next.text === '!' || (last.text === '.' && next.type === 'name')) last = next;
    else if (next.text === '[' || (next.text === '(' && last.type === 'name'))
      last = findPartner(cursor, next);
    else break;
  }
  return false;
}

function endOfTypeArguments(cursor: Cursor, first: Lexeme): Lexeme | undefined {
  let depth = 0;
  for (let next = first; depth > 0 || next.text === '<'; next = cursor.after(next)) {
    if (next.type !== 'name' && !/^[<>.,?[\]&|]$/.test(next.text)) break;
    if (next.text === '<') depth++;
    if (next.text === '>' && --depth === 0) return next;
  }
  return undefined;
}
