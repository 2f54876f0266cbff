import type { Grammar, OptionSetting, OptionValue } from '../model';
import { attempt, type Cursor } from './cursor';
import { codeLexemes, type Lexeme } from './lexemes';
import { readString } from './read-string';

/** After a syntax error it goes on with the next option. */
export function readOptions(cursor: Cursor): OptionSetting[] {
  const options: OptionSetting[] = [];
  if (!cursor.accept('options')) return options;
  const isOver = (): boolean => cursor.at('}') || cursor.at('PARSER_BEGIN') || cursor.next.type === 'end';
  const note = (read: () => void): boolean => {
    const problem = attempt(read);
    if (problem) cursor.problems.push(problem);
    return !problem;
  };
  note(() => cursor.expect('{', 'after options'));
  while (!isOver()) {
    const first = cursor.next;
    const isWhole = note(() => {
      options.push(readOption(cursor));
      cursor.expect(';', 'after the value');
    });
    if (isWhole) continue;
    if (cursor.next === first) cursor.take();
    while (!isOver() && cursor.after(cursor.next).text !== '=') cursor.take();
  }
  note(() => cursor.expect('}', 'to end the options'));
  return options;
}

function readOption(cursor: Cursor): OptionSetting {
  const name = cursor.name('the name of an option');
  cursor.expect('=', `after ${name.text}`);
  const first = cursor.next;
  return { name, value: readOptionValue(cursor), valueSpan: cursor.spanFrom(first) };
}

function readOptionValue(cursor: Cursor): OptionValue {
  if (cursor.at('true') || cursor.at('false')) return cursor.take().text === 'true';
  if (cursor.next.type === 'number') return cursor.integer('a whole number');
  if (!cursor.accept('(')) return readString(cursor, 'true, false, a number or a string');
  const strings = [readString(cursor, 'a string')];
  while (cursor.accept(',')) strings.push(readString(cursor, 'a string'));
  cursor.expect(')', 'after the strings');
  return strings.join();
}

/** PARSER_BEGIN, the code, and PARSER_END. */
export function readParserUnit(cursor: Cursor, grammar: Grammar): void {
  const begin = cursor.expect('PARSER_BEGIN', "with the parser's name");
  cursor.expect('(', 'after PARSER_BEGIN');
  const name = (grammar.parserName = cursor.name("the parser's name"));
  const from = cursor.expect(')', `after ${name.text}`).to;
  const end = findParserEnd(cursor, from) ?? cursor.fail(begin, `PARSER_END(${name.text}) is missing.`);
  const unbalanced = attempt(() => checkBrackets(cursor, from, end));
  if (unbalanced) cursor.problems.push(unbalanced);
  else grammar.parserCode = cursor.codeBetween(from, end.from);
  cursor.moveTo(end.to);
  cursor.expect('(', 'after PARSER_END');
  const endName = cursor.name("the parser's name");
  cursor.expect(')', `after ${endName.text}`);
  if (endName.text !== name.text) {
    cursor.report(
      'parser-name',
      endName,
      `PARSER_END must repeat the name in PARSER_BEGIN, which is ${name.text}.`,
    );
  }
}

function findParserEnd(cursor: Cursor, from: number): Lexeme | undefined {
  for (const lexeme of codeLexemes(cursor.text, from, cursor.language)) {
    if (lexeme.text === 'PARSER_END' && cursor.after(lexeme).text === '(') return lexeme;
  }
  return undefined;
}

function checkBrackets(cursor: Cursor, from: number, end: Lexeme): void {
  let checkedTo = from;
  for (const lexeme of codeLexemes(cursor.text, from, cursor.language)) {
    if (lexeme.from >= end.from) return;
    if (lexeme.type === 'unclosed') cursor.failUnclosed(lexeme);
    if (lexeme.from < checkedTo || lexeme.type !== 'symbol') continue;
    if (')]}'.includes(lexeme.text)) cursor.fail(lexeme, `This "${lexeme.text}" closes nothing.`);
    if ('([{'.includes(lexeme.text)) checkedTo = cursor.partnerOf(lexeme).to;
    if (checkedTo > end.from) cursor.fail(lexeme, `This "${lexeme.text}" is not closed before PARSER_END.`);
  }
}
