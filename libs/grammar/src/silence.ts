import { LineIndex } from '@jjlab/charstream';
import type { Problem } from './diagnostic';
import type { Grammar, Span } from './model';
import { codeLexemes, readLexeme } from './reader/lexemes';

/** `jjlab-ignore` or `jjlab-ignore-all`, and codes with commas between. Any words after them are the reason. */
const DIRECTIVE = /(?:\/\/|\/\*)[ \t*]*jjlab-ignore(-all)?[ \t]+([a-z-]+(?:[ \t]*,[ \t]*[a-z-]+)*)/g;

/** One code of a comment. */
export interface Silencer {
  code: string;
  comment: Span;
  /** Where a problem must start. */
  reach: Span;
}

/**
 * A comment after code holds for its own line, and any other for the next line with code. So that wrapping a line
 * changes little, it also holds for a production or block that starts there, and inside the brackets that it opens.
 */
export function silencersOf(grammar: Grammar): Silencer[] {
  const { text, items } = grammar;
  if (!text.includes('jjlab-ignore')) return [];
  const lines = new LineIndex(text);
  const pairs = bracketPairsOf(grammar);
  const lineAround = (offset: number): Span => ({
    start: offset - lines.columnAt(offset) + 1,
    end: offset + text.slice(offset).search(/[\r\n]|$/),
  });
  // Comments in a row share the code after them.
  let nextCode = -1;
  const codeAfter = (at: number): number =>
    at < nextCode ? nextCode : (nextCode = readLexeme(text, at).from);
  const reachOf = (at: number): Span => {
    const own = lineAround(at);
    const before = text.slice(own.start, at);
    const line = before.trim() === '' ? lineAround(codeAfter(at)) : own;
    const isOnLine = (offset: number): boolean => line.start <= offset && offset <= line.end;
    let others: Span[] = [];
    if (line !== own) others = [...pairs, ...items].filter(({ start }) => isOnLine(start));
    else if (/^[\s)\]}*+?]+$/.test(before)) others = pairs.filter(({ end }) => isOnLine(end));
    return others.reduce(
      (a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }),
      line,
    );
  };
  return [...text.matchAll(DIRECTIVE)].flatMap(({ 0: directive, 1: isForAll, 2: codes, index }) => {
    const reach = isForAll ? { start: 0, end: text.length } : reachOf(index);
    return codes
      .split(/[ \t,]+/)
      .map((code) => ({ code, reach, comment: { start: index, end: index + directive.length } }));
  });
}

/** An error cannot be silenced. */
export function silences({ code, reach }: Silencer, problem: Problem): boolean {
  return (
    problem.code === code &&
    problem.severity !== 'error' &&
    reach.start <= problem.span.start &&
    problem.span.start <= reach.end
  );
}

export function silencerOf(grammar: Grammar): (problem: Problem) => boolean {
  const silencers = silencersOf(grammar);
  return (problem) => silencers.some((it) => silences(it, problem));
}

function bracketPairsOf({ text, language }: Grammar): Span[] {
  const pairs: Span[] = [];
  const open: number[] = [];
  for (const lexeme of codeLexemes(text, 0, language)) {
    if (/^[([{]$/.test(lexeme.text)) open.push(lexeme.from);
    else if (/^[)\]}]$/.test(lexeme.text)) pairs.push({ start: open.pop() ?? lexeme.from, end: lexeme.to });
  }
  return pairs;
}
