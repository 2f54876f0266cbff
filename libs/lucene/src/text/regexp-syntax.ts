import { ParseException } from '@jjlab/runtime';

const MAX_INT = 2 ** 31 - 1;
/** Lucene's limit on the states of an automaton, of which each repetition needs at least one. */
const MAX_REPEATS = 10_000;

/** Checks a pattern against the syntax of Lucene's RegExp. Where an operand is due, any character is one. */
export function checkRegexp(pattern: string): void {
  const characters = [...pattern];
  let at = 0;
  let depth = 0;

  function fail(reason: string): never {
    throw new ParseException(`The regular expression ${reason}`);
  }

  function take(choices: string): boolean {
    const isThere = at < characters.length && choices.includes(characters[at]);
    if (isThere) at++;
    return isThere;
  }

  function until(closer: string): string {
    const end = characters.indexOf(closer, at);
    if (end < 0) fail(`lacks a closing ${closer}`);
    const text = characters.slice(at, end).join('');
    at = end + 1;
    return text;
  }

  function character(lack: string): number {
    take('\\');
    return characters[at++]?.codePointAt(0) ?? fail(lack);
  }

  function characterClass(): void {
    const lack = 'lacks a closing ]';
    take('^');
    do {
      const from = character(lack);
      if (!take('-')) continue;
      const to = character(lack);
      if (to < from) fail(`has the backward range ${String.fromCodePoint(from, 45, to)}`);
    } while (!take(']'));
  }

  function numbers(text: string, shape: RegExp, reason: string): number[] {
    const found = (shape.exec(text) ?? fail(reason)).slice(1).filter(Boolean).map(Number);
    return found.some((number) => number > MAX_INT) ? fail('has too large a number') : found;
  }

  function count(): void {
    const [least, most = least] = numbers(
      until('}'),
      /^(\d+)(?:,(\d*))?$/,
      'needs a count such as {2}, {2,} or {2,5}',
    );
    if (least <= most && most > MAX_REPEATS) fail(`repeats a part more than ${MAX_REPEATS} times`);
  }

  while (at < characters.length) {
    for (;;) {
      if (take('~')) continue;
      if (characters[at] !== '(' || characters[at + 1] === ')') break;
      at++;
      depth++;
    }
    if (take('(')) at++;
    else if (take('[')) characterClass();
    else if (take('"')) until('"');
    else if (take('<'))
      numbers(until('>'), /^\+?(\p{Nd}+)-\+?(\p{Nd}+)$/u, 'needs an interval such as <1-9>');
    else character('ends where an operand is due');
    for (;;) {
      if (take('{')) count();
      else if (take(')')) depth = depth > 0 ? depth - 1 : fail('has a ) that closes nothing');
      else if (!take('?*+')) break;
    }
    if (take('|&') && at === characters.length) fail('ends where an operand is due');
  }
  if (depth > 0) fail('lacks a closing )');
}
