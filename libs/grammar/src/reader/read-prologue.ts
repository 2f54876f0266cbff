import { isMark } from '../syntax/tree';
import type { Cursor } from './cursor';
import { codeLexemes, type Lexeme, readLexeme } from './lexemes';
import { expectPartner } from './read-code';
import { readString } from './read-string';

/** After a syntax error it goes on with the next option. */
export function readOptions(cursor: Cursor): void {
  const isOver = (): boolean => cursor.at('}') || cursor.at('PARSER_BEGIN') || cursor.isAtEnd;
  const skip = (): void => {
    const isValue = isMark(cursor.builder.group.children.at(-1), '=');
    cursor.take(isValue ? 'keyword' : 'option');
  };
  cursor.take('keyword');
  const isOpen = cursor.at('{');
  if (isOpen) cursor.open('options');
  else cursor.note(() => cursor.failExpecting('"{" after options'));
  while (!isOver()) {
    const first = cursor.next;
    if (cursor.note(() => readOption(cursor))) continue;
    if (cursor.next === first) skip();
    while (!isOver() && cursor.after(cursor.next).text !== '=') skip();
  }
  if (isOpen && cursor.at('}')) return cursor.close();
  cursor.note(() => cursor.expect('}', 'to end the options'));
  if (isOpen) cursor.abandon();
}

function readOption(cursor: Cursor): void {
  if (cursor.next.type !== 'name') return cursor.failExpecting('the name of an option');
  const name = cursor.take('option');
  cursor.expect('=', `after ${name.text}`);
  readOptionValue(cursor);
  name.isDefinition = true;
  cursor.expect(';', 'after the value');
}

function readOptionValue(cursor: Cursor): void {
  if (cursor.accept('true') || cursor.accept('false')) return;
  if (cursor.next.type === 'number') return cursor.integer('a whole number');
  if (cursor.accept('(')) {
    do readString(cursor, 'a string');
    while (cursor.accept(','));
    cursor.expect(')', 'after the strings');
  } else {
    readString(cursor, 'true, false, a number or a string');
  }
}

/** PARSER_BEGIN, the code, and PARSER_END. */
export function readParserUnit(cursor: Cursor): void {
  const begin = cursor.next;
  cursor.take('keyword');
  cursor.expect('(', 'after PARSER_BEGIN');
  const name = cursor.name('parser', "the parser's name");
  cursor.settle();
  cursor.expect(')', `after ${name}`);
  const from = cursor.lastEnd;
  const end = findParserEnd(cursor, from);
  if (!end) cursor.fail(begin, `PARSER_END(${name}) is missing.`);
  else if (!cursor.note(() => checkBrackets(cursor, from, end))) cursor.markBroken();
  cursor.takeUpTo('code', end?.from ?? cursor.text.length, from);
  cursor.accept('PARSER_END');
  cursor.settle();
  cursor.expect('(', 'after PARSER_END');
  const endName = cursor.next;
  cursor.name('parser', "the parser's name");
  cursor.expect(')', `after ${endName.text}`);
  if (endName.text !== name) {
    const message = `PARSER_END must repeat the name in PARSER_BEGIN, which is ${name}.`;
    cursor.report('parser-name', cursor.source.spanOf(endName), message);
  }
}

function findParserEnd({ text, source }: Cursor, from: number): Lexeme | undefined {
  for (const lexeme of codeLexemes(text, from, source.language)) {
    if (lexeme.text === 'PARSER_END' && readLexeme(text, lexeme.to).text === '(') return lexeme;
  }
  return undefined;
}

function checkBrackets(cursor: Cursor, from: number, end: Lexeme): void {
  let checkedTo = from;
  for (const lexeme of codeLexemes(cursor.text, from, cursor.source.language)) {
    if (lexeme.from >= end.from) return;
    if (lexeme.type === 'unclosed') cursor.failUnclosed(lexeme);
    if (lexeme.from < checkedTo || lexeme.type !== 'symbol') continue;
    if (')]}'.includes(lexeme.text)) cursor.fail(lexeme, `This "${lexeme.text}" closes nothing.`);
    if ('([{'.includes(lexeme.text)) checkedTo = expectPartner(cursor, lexeme)?.to ?? checkedTo;
    if (checkedTo > end.from) cursor.fail(lexeme, `This "${lexeme.text}" is not closed before PARSER_END.`);
  }
}
