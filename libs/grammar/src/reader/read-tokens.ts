import { isLeaf, TOKEN_ROLES } from '../syntax/tree';
import type { Cursor, Enclosure } from './cursor';
import { readCharacterList } from './read-character-list';
import { readCode } from './read-code';
import { readString } from './read-string';

const STATES: Enclosure = {
  zone: 'states',
  read(cursor) {
    if (cursor.accept('*')) return;
    // After a `<` that is left open, TOKEN is no state.
    do if (!cursor.isLenient || !isAtRole(cursor)) cursor.name('state', 'a lexical state', true);
    while (cursor.accept(','));
  },
  failUnclosed: (cursor) => cursor.failExpecting('">" after the lexical states'),
  goesOn: (cursor) => !isAtRole(cursor) && !cursor.at(':') && !cursor.at('{'),
};

const RULES: Enclosure = {
  zone: 'rules',
  read(cursor) {
    do readRule(cursor);
    while (cursor.accept('|'));
  },
  failUnclosed: (cursor, open) => cursor.failExpecting('"|" before another rule, or "}",', open),
  goesOn: () => true,
};

const PATTERN: Enclosure = {
  zone: 'pattern',
  read: readLabelAndRegex,
  failUnclosed: (cursor, open) => cursor.failExpecting('">" to end the regular expression', open),
  goesOn: (cursor) => !isLeaf(cursor.builder.group.children.at(-1), 'token') && fitsRegex(cursor),
  resume: readRegex,
};

const REFERENCE: Enclosure = {
  zone: 'pattern',
  read(cursor) {
    const name = cursor.name('token', 'the name of a token');
    if (!cursor.at('>')) cursor.failExpecting(`">" after ${name}`);
  },
  failUnclosed: () => undefined,
  goesOn: () => false,
};

const REGEX: Enclosure = {
  zone: 'regex',
  read: (cursor) => cursor.nested(readRegex),
  failUnclosed: (cursor, open) => cursor.failExpecting('")"', open),
  goesOn: fitsRegex,
};

const COUNT: Enclosure = {
  zone: 'count',
  read(cursor) {
    cursor.integer('a count');
    if (cursor.accept(',') && !cursor.at('}')) cursor.integer('a count or "}"');
  },
  failUnclosed: (cursor) => cursor.failExpecting('"}" after the count'),
  goesOn: (cursor) => cursor.next.type === 'number' || cursor.at(',') || cursor.at('-'),
};

export function isAtRole(cursor: Cursor): boolean {
  return TOKEN_ROLES.includes(cursor.next.text);
}

/** Reads up to the colon. */
export function readTokenBlockHead(cursor: Cursor): string {
  if (cursor.at('<')) cursor.enclosed(STATES);
  const role = cursor.next.text;
  if (isAtRole(cursor)) cursor.take('keyword');
  else cursor.failExpecting('TOKEN, SKIP, MORE or SPECIAL_TOKEN');
  if (cursor.accept('[')) {
    cursor.expect('IGNORE_CASE', 'in the brackets');
    cursor.expect(']', 'after IGNORE_CASE');
  }
  cursor.expect(':', `after ${role}`);
  cursor.settle();
  return role;
}

export function readTokenRules(cursor: Cursor, role = ''): void {
  if (cursor.expectOpener('{', `before the rules of ${role}`)) cursor.enclosed(RULES);
}

function readRule(cursor: Cursor): void {
  readTokenPattern(cursor);
  if (cursor.at('{')) readCode(cursor, '{');
  if (cursor.accept(':')) cursor.name('state', 'the lexical state to switch to');
  cursor.settle();
}

export function readTokenPattern(cursor: Cursor): void {
  if (cursor.at('<')) cursor.enclosed(PATTERN);
  else readString(cursor, 'a string or a regular expression in <...>');
}

function readLabelAndRegex(cursor: Cursor): void {
  if (cursor.isLenient && isAtCall(cursor)) return;
  const isPrivate = cursor.accept('#');
  if (isPrivate || cursor.next.type === 'name') {
    const label = cursor.name(
      'token',
      "the token's name",
      isPrivate || cursor.after(cursor.next).text === ':',
    );
    if (!isPrivate && cursor.at('>')) return;
    if (!cursor.accept(':'))
      return cursor.failExpecting(`${isPrivate ? '":"' : '">" or ":"'} after ${label}`);
  }
  readRegex(cursor);
}

function readRegex(cursor: Cursor): void {
  do {
    if (!isAtRegexUnit(cursor)) readString(cursor, 'a string, a character list, <NAME> or "("');
    while (isAtRegexUnit(cursor)) readRegexUnit(cursor);
    refuseBareRepetition(cursor);
  } while (cursor.accept('|'));
}

/** Mends the habit of other tools, where `x*` needs no parentheses. */
export function refuseBareRepetition(cursor: Cursor): void {
  const { text } = cursor.next;
  if (text === '*' || text === '+' || text === '?')
    cursor.fail(cursor.next, `"${text}" can only follow parentheses: write ( ... )${text}.`);
}

function isAtRegexUnit(cursor: Cursor): boolean {
  if (cursor.at('<')) return !cursor.isLenient || !isAtDefinition(cursor);
  return cursor.next.type === 'string' || cursor.at('[') || cursor.at('~') || cursor.at('(');
}

function readRegexUnit(cursor: Cursor): void {
  if (cursor.next.type === 'string') readString(cursor, 'a string');
  else if (cursor.at('<')) cursor.enclosed(REFERENCE);
  else if (!cursor.at('(')) readCharacterList(cursor);
  else if (!cursor.enclosed(REGEX)) return;
  else if (cursor.at('{')) cursor.enclosed(COUNT);
  else ['*', '+', '?'].some((operator) => cursor.accept(operator));
}

/** A call or another definition shows that a `>` is missing, and so does a mark that no regular expression has. */
function fitsRegex(cursor: Cursor): boolean {
  const { type, text } = cursor.next;
  return type === 'symbol' ? '|*+?'.includes(text) || isAtRegexUnit(cursor) : !isAtCall(cursor);
}

function isAtCall(cursor: Cursor): boolean {
  return cursor.next.type === 'name' && cursor.after(cursor.next).text === '(';
}

function isAtDefinition(cursor: Cursor): boolean {
  const label = cursor.after(cursor.next);
  return label.text === '#' || (label.type === 'name' && cursor.after(label).text === ':');
}
