import { error, type Problem } from '../diagnostic';
import { applyEdits } from '../edits';
import type { CodeLanguage, Grammar } from '../model';
import { attempt, Cursor } from './cursor';
import { findEarlyEscapes } from './early-escapes';
import type { Lexeme } from './lexemes';
import { readProductionBody, readProductionHead, readProductionSignature } from './read-production';
import { readOptions, readParserUnit } from './read-prologue';
import { readTokenBlockHead, readTokenRules } from './read-tokens';
import { skipToNextItem, startsTokenBlock } from './recovery';

export interface ReadResult {
  grammar: Grammar;
  problems: Problem[];
  /** The offset of each top-level item after the options, be it whole or broken. */
  itemStarts: number[];
}

/**
 * Reads any text as far as it can. After a syntax error it goes on with the next production or block of tokens.
 * `outputLanguage` overrides the option of that name.
 */
export function readGrammar(text: string, outputLanguage?: string): ReadResult {
  const language = languageOf(text, outputLanguage);
  const result = readAs(text, language);
  if (language !== 'java' || result.problems.length === 0) return result;
  const { problems, repairs } = findEarlyEscapes(text);
  if (problems.length === 0) return result;
  const repaired = readAs(applyEdits(text, repairs), language);
  return {
    ...repaired,
    grammar: { ...repaired.grammar, text },
    problems: [...problems, ...repaired.problems],
  };
}

function readAs(text: string, language: CodeLanguage): ReadResult {
  const cursor = new Cursor(text, language);
  const { annotations, problems } = cursor;
  const options = readOptions(cursor);
  const grammar: Grammar = { text, language, options, items: [], annotations, unreadNames: new Set() };
  if (!cursor.at('PARSER_BEGIN')) {
    const problem = attempt(() => cursor.failExpecting('PARSER_BEGIN(Name), a class and PARSER_END(Name)'));
    if (problem) problems.push(problem);
  }
  const itemStarts: number[] = [];
  while (cursor.next.type !== 'end') {
    const first = cursor.next;
    itemStarts.push(cursor.spanOf(first).start);
    const problem = attempt(() => readItem(cursor, grammar));
    if (!problem) continue;
    const isKnown = problems.some(({ span }) => span.start === problem.span.start);
    for (const name of [first.text, ...skipToNextItem(cursor, first)]) grammar.unreadNames.add(name);
    if (!isKnown) problems.push(blameOpenItem(cursor, first, problem));
  }
  if (grammar.items.length === 0 && problems.length === 0) {
    const problem = attempt(() => cursor.failExpecting('a production or a block of tokens'));
    if (problem) problems.push(problem);
  }
  return { grammar, problems, itemStarts };
}

/** An error that was found only in a later item means that the one at `first` was left unfinished. */
function blameOpenItem(cursor: Cursor, first: Lexeme, problem: Problem): Problem {
  const next = cursor.spanOf(cursor.next);
  if (cursor.next.type === 'end' || problem.span.start < next.start) return problem;
  const related = [{ message: 'The unfinished one starts here.', span: cursor.spanOf(first) }];
  return error('syntax', next, 'The definition before this one is not finished. Is a "}" missing?', related);
}

/** It must be known before the rest is read, as it decides how escapes and embedded code are treated. */
function languageOf(text: string, override: string | undefined): CodeLanguage {
  const value =
    override ??
    readOptions(new Cursor(text, 'typescript')).find(
      ({ name }) => name.text.toUpperCase() === 'OUTPUT_LANGUAGE',
    )?.value;
  return String(value).toLowerCase() === 'typescript' ? 'typescript' : 'java';
}

function readItem(cursor: Cursor, grammar: Grammar): void {
  const first = cursor.next;
  if (cursor.at('PARSER_BEGIN')) {
    if (grammar.parserName) cursor.fail(first, 'A grammar has only one PARSER_BEGIN.');
    readParserUnit(cursor, grammar);
  } else if (cursor.accept('TOKEN_MGR_DECLS')) {
    cursor.expect(':', 'after TOKEN_MGR_DECLS');
    const code = cursor.bracketedCode('{', 'to open the declarations');
    if (grammar.tokenManagerCode)
      cursor.report('syntax', cursor.spanOf(first), 'A grammar has only one TOKEN_MGR_DECLS.');
    grammar.tokenManagerCode ??= code;
  } else if (cursor.at('options') && cursor.after(first).text === '{') {
    cursor.fail(first, 'The options must come first in the file, before PARSER_BEGIN.');
  } else if (startsTokenBlock(cursor)) {
    const block = readTokenBlockHead(cursor);
    grammar.items.push(block);
    readTokenRules(cursor, block);
  } else {
    const production = readProductionHead(cursor);
    grammar.items.push(production);
    readProductionSignature(cursor, production);
    readProductionBody(cursor, production, first.text === 'JAVACODE');
  }
}
