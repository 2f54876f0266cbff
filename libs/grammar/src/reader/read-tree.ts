import { error, type Problem } from '../diagnostic';
import type { ItemZone, SyntaxTree } from '../syntax/tree';
import { Cursor } from './cursor';
import { isUnclosedComment, type Lexeme } from './lexemes';
import { readCode } from './read-code';
import { readBracedExpansion } from './read-expansion';
import { readProduction } from './read-production';
import { readOptions, readParserUnit } from './read-prologue';
import { readTokenBlockHead, readTokenRules } from './read-tokens';
import { findNextItem, startsTokenBlock } from './recovery';
import type { Source } from './source';

export interface Reading {
  tree: SyntaxTree;
  problems: Problem[];
  /** The offset of each top-level item after the options, be it whole or broken. */
  itemStarts: number[];
  /** Names that text skipped after a syntax error may define. */
  unreadNames: Set<string>;
}

/** A tree of no more than the options that open a file. */
export function readOptionsTree(source: Source): SyntaxTree {
  const cursor = new Cursor(source);
  if (cursor.at('options')) cursor.readItem('optionsItem', readOptions);
  return cursor.builder.finish(cursor.next.from);
}

export function readTree(source: Source): Reading {
  const cursor = new Cursor(source);
  const { problems } = cursor;
  for (const at of source.malformedEscapes) {
    const message =
      '\\u must be followed by four hex digits, even in a comment. Write \\\\u for a backslash and a u.';
    cursor.report('syntax', source.spanOf({ from: at, to: at + 2 }), message);
  }
  if (cursor.at('options')) cursor.readItem('optionsItem', readOptions);
  if (!cursor.at('PARSER_BEGIN'))
    cursor.note(() => cursor.failExpecting('PARSER_BEGIN(Name), a class and PARSER_END(Name)'));
  const items = new ItemReader(cursor);
  while (!cursor.isAtEnd) items.readNext();
  if (problems.length === 0 && !items.found.has('tokensItem') && !items.found.has('productionItem'))
    cursor.note(() => cursor.failExpecting('a production or a block of tokens'));
  const { itemStarts, unreadNames } = items;
  return { tree: cursor.builder.finish(source.text.length), problems, itemStarts, unreadNames };
}

class ItemReader {
  readonly itemStarts: number[] = [];
  readonly unreadNames = new Set<string>();
  /** The kinds of item of which the model has one so far. */
  readonly found = new Set<ItemZone>();

  constructor(private readonly cursor: Cursor) {}

  readNext(): void {
    const { cursor } = this;
    const { source, problems, next: first } = cursor;
    this.itemStarts.push(source.offsetOf(first.from));
    const takeBack = cursor.builder.checkpoint();
    const problem = cursor.attempt(() => this.readItem());
    if (!problem) return;
    takeBack();
    const next = findNextItem(cursor, first, this.unreadNames);
    if (!problems.some(({ span }) => span.start === problem.span.start))
      problems.push(next ? blameOpenItem(source, first, next, problem) : problem);
    cursor.leniently({ from: first.from, to: next?.from ?? source.text.length }, () => {
      if (isUnclosedComment(first)) cursor.take();
      else this.readItem();
    });
  }

  private readItem(): void {
    const zone = zoneAt(this.cursor);
    const { start, brokenAt = Infinity } = this.cursor.readItem(zone, (cursor) => {
      readContents(cursor, zone, this.found.has(zone));
      while (cursor.isLenient && !cursor.isAtEnd) readLeftover(cursor, zone);
    });
    if (brokenAt > start) this.found.add(zone);
  }
}

function zoneAt(cursor: Cursor): ItemZone {
  if (cursor.at('PARSER_BEGIN')) return 'parserItem';
  if (cursor.at('TOKEN_MGR_DECLS')) return 'managerItem';
  if (cursor.at('options') && cursor.after(cursor.next).text === '{') return 'optionsItem';
  return startsTokenBlock(cursor) ? 'tokensItem' : 'productionItem';
}

function readContents(cursor: Cursor, zone: ItemZone, isSecond: boolean): void {
  const first = cursor.next;
  switch (zone) {
    case 'optionsItem':
      cursor.fail(first, 'The options must come first in the file, before PARSER_BEGIN.');
      return readOptions(cursor);
    case 'parserItem':
      if (isSecond) cursor.fail(first, 'A grammar has only one PARSER_BEGIN.');
      return readParserUnit(cursor);
    case 'managerItem':
      cursor.take('keyword');
      cursor.expect(':', 'after TOKEN_MGR_DECLS');
      readCode(cursor, '{', 'to open the declarations');
      if (isSecond)
        cursor.report('syntax', cursor.source.spanOf(first), 'A grammar has only one TOKEN_MGR_DECLS.');
      return;
    case 'tokensItem':
      return readTokenRules(cursor, readTokenBlockHead(cursor));
    case 'productionItem':
      return readProduction(cursor);
  }
}

/** What lies between the seeming end of a broken item and the next item. */
function readLeftover(cursor: Cursor, zone: ItemZone): void {
  cursor.markBroken();
  if (!cursor.at('{')) cursor.take();
  else if (zone === 'tokensItem') readTokenRules(cursor);
  else if (zone === 'productionItem') readBracedExpansion(cursor);
  else readCode(cursor, '{');
}

/** An error that was found only in a later item means that the one at `first` was left unfinished. */
function blameOpenItem(source: Source, first: Lexeme, next: Lexeme, problem: Problem): Problem {
  const span = source.spanOf(next);
  if (problem.span.start < span.start) return problem;
  const related = [{ message: 'The unfinished one starts here.', span: source.spanOf(first) }];
  return error('syntax', span, 'The definition before this one is not finished. Is a "}" missing?', related);
}
