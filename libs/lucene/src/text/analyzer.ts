export interface AnalyzedToken {
  term: string;
  /** How far it is from the token before: 1 by default, 0 for a synonym, 2 after a stop word. */
  positionIncrement?: number;
  /** How many positions it covers: 1 by default, 2 for a synonym of two words. */
  positionLength?: number;
}

/** Makes the terms to search for of a word or a phrase, as they were made for the index. */
export type Analyzer = (text: string, field: string) => Iterable<string | AnalyzedToken>;

export type Token = Required<AnalyzedToken>;

// Java's white space has the four separator controls, and lacks the no-break spaces.
// eslint-disable-next-line no-control-regex
const WORD = /[^\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]+/g;
const MAX_TOKEN_LENGTH = 255;

/** Lucene's WhitespaceAnalyzer, which also cuts a word after 255 UTF-16 units, but never within a character. */
export function splitOnWhitespace(text: string): string[] {
  const terms: string[] = [];
  for (const [word] of text.matchAll(WORD)) {
    for (let start = 0, end; start < word.length; start = end) {
      end = start + MAX_TOKEN_LENGTH;
      if ((word.codePointAt(end - 1) ?? 0) > 0xffff) end++;
      terms.push(word.slice(start, end));
    }
  }
  return terms;
}

export function analyze(analyzer: Analyzer, field: string, text: string): Token[] {
  const given = analyzer(text, field);
  // A string is iterable too, and would be searched for letter by letter.
  if (typeof given !== 'object' || given === null)
    throw new TypeError('The analyzer must return a list of terms');
  return Array.from(given, (token, index) => {
    const {
      term,
      positionIncrement = 1,
      positionLength = 1,
    } = typeof token === 'string' ? { term: token } : token;
    const isSound =
      typeof term === 'string' &&
      [positionIncrement, positionLength - 1].every((count) => Number.isInteger(count) && count >= 0);
    if (!isSound) throw new TypeError(`The analyzer gave a faulty token: ${JSON.stringify(token)}`);
    // The first token has none before it to share a position with.
    return { term, positionIncrement: positionIncrement || (index === 0 ? 1 : 0), positionLength };
  });
}

/** The terms at each position that has any. Unless gaps are kept, the positions are 0, 1, 2 and so on. */
export function byPosition(
  tokens: readonly Token[],
  keepsGaps = true,
): { terms: string[][]; positions: number[] } {
  const terms: string[][] = [];
  const positions: number[] = [];
  for (const { term, positionIncrement } of tokens) {
    if (positionIncrement > 0) {
      positions.push((positions.at(-1) ?? -1) + (keepsGaps ? positionIncrement : 1));
      terms.push([]);
    }
    terms[terms.length - 1].push(term);
  }
  return { terms, positions };
}

/** Gaps count, so a term after a stop word does not stand alone. */
export function isOnePosition(tokens: readonly Token[]): boolean {
  return tokens.length === 1 || tokens.reduce((sum, token) => sum + token.positionIncrement, 0) === 1;
}

/** Character by character, as Java's LowerCaseFilter: no final sigma, and no dot left over from İ. */
export function lowerCase(text: string): string {
  return text.replace(/[^]/gu, (character) => (character === '\u0130' ? 'i' : character.toLowerCase()));
}
