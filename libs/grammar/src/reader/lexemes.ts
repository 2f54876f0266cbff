import type { CodeLanguage } from '../model';

/** A token of the grammar file. Its indexes count in the text with `\u` escapes decoded. */
export interface Lexeme {
  type: 'name' | 'number' | 'string' | 'quoted' | 'symbol' | 'unclosed' | 'end';
  text: string;
  from: number;
  to: number;
}

export type Cut = Pick<Lexeme, 'from' | 'to'>;

/** What the C preprocessor leaves in its output: `# 12 "main.jj" 2` or `#line 12 "main.jj"`. It counts as a comment. */
export const LINE_MARKER =
  /#[ \t]*(?:line[ \t]+\d{1,9}|(?:line[ \t]+)?\d{1,9}[ \t]+"(?:[^"\\\n\r]|\\.)*"(?: \d)*)(?=[ \t]*(?:[\n\r]|$))/;
const TRIVIA = new RegExp(String.raw`\s+|//[^\n\r]*|/\*[^]*?\*/|${LINE_MARKER.source}`, 'y');
/** Unlike in Java, U+FEFF ends a name: JavaScript takes it for a space, so it would make two words of one. */
const NAME = /[\p{L}\p{Nl}\p{Sc}\p{Pc}](?:(?!\ufeff)[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{M}\p{Cf}])*/uy;
const NUMBER = /\d\w*/y;
const REGEX_LITERAL = /\/(?:[^\\/[\n\r]|\\.|\[(?:[^\\\]\n\r]|\\.)*\])+\//y;
const WORDS_BEFORE_AN_OPERAND = new Set([
  'return',
  'typeof',
  'case',
  'in',
  'of',
  'void',
  'throw',
  'else',
  'do',
]);

function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function readQuoted(text: string, from: number, quote: string): Lexeme {
  const isTextBlock = quote.length > 1;
  let i = from + quote.length;
  for (; i < text.length && (isTextBlock || (text[i] !== '\n' && text[i] !== '\r')); i++) {
    if (text[i] === '\\') i++;
    else if (text.startsWith(quote, i))
      return cut(quote === '"' ? 'string' : 'quoted', text, from, i + quote.length);
  }
  return cut('unclosed', text, from, Math.min(i, text.length));
}

/** Templates within templates are read by recursion. One that lies deeper counts as never closed. */
const TEMPLATE_NESTING_LIMIT = 200;

function readTemplate(text: string, from: number, level: number): Lexeme {
  for (let i = from + 1; i < text.length && level < TEMPLATE_NESTING_LIMIT; i++) {
    if (text[i] === '\\') i++;
    else if (text[i] === '`') return cut('quoted', text, from, i + 1);
    else if (text.startsWith('${', i)) {
      let depth = 0;
      for (const inner of codeLexemes(text, i + 1, 'typescript', level + 1)) {
        if (inner.text === '{') depth++;
        i = inner.to - 1;
        if (inner.type === 'end' || (inner.text === '}' && --depth === 0)) break;
      }
    }
  }
  return cut('unclosed', text, from, text.length);
}

function cut(type: Lexeme['type'], text: string, from: number, to: number): Lexeme {
  return { type, text: text.slice(from, to), from, to };
}

// Nearly all of a grammar is ASCII, for which the tests below are several times as fast as the patterns.

function isAsciiLetter(char: number): boolean {
  return (char >= 97 && char <= 122) || (char >= 65 && char <= 90) || char === 95 || char === 36;
}

function isAsciiSymbol(char: number): boolean {
  return char < 128 && !isAsciiLetter(char) && (char < 48 || char > 57);
}

function mayStartComment(char: number): boolean {
  return char === 47 || char === 35;
}

function endOfTrivia(text: string, at: number): number {
  for (let from = at; ;) {
    const char = text.charCodeAt(from);
    if (char === 32 || char === 10 || char === 9 || char === 13) from++;
    else if (char > 32 && char < 128 && !mayStartComment(char)) return from;
    else {
      const end = endOfMatch(TRIVIA, text, from);
      if (end === undefined) return from;
      from = end;
    }
  }
}

function endOfName(text: string, from: number): number | undefined {
  let end = from;
  if (isAsciiLetter(text.charCodeAt(from))) {
    do end++;
    while (text.charCodeAt(end) < 128 && !isAsciiSymbol(text.charCodeAt(end)));
  }
  return end > from && text.charCodeAt(end) < 128 ? end : endOfMatch(NAME, text, from);
}

/** The first lexeme at or after `at`. Each symbol is one character. */
export function readLexeme(text: string, at: number): Lexeme {
  const from = endOfTrivia(text, at);
  // Old DOS editors end a file with Ctrl-Z.
  if (from >= text.length || (text[from] === '\x1a' && from === text.length - 1))
    return cut('end', text, from, from);
  if (text[from] === '"' || text[from] === "'") return readQuoted(text, from, text[from]);
  if (text.startsWith('/*', from)) return cut('unclosed', text, from, text.length);
  if (isAsciiSymbol(text.charCodeAt(from))) return cut('symbol', text, from, from + 1);
  const nameEnd = endOfName(text, from);
  if (nameEnd !== undefined) return cut('name', text, from, nameEnd);
  const numberEnd = endOfMatch(NUMBER, text, from);
  if (numberEnd !== undefined) return cut('number', text, from, numberEnd);
  return cut('symbol', text, from, from + ((text.codePointAt(from) ?? 0) > 0xffff ? 2 : 1));
}

export function isUnclosedComment({ type, text }: Lexeme): boolean {
  return type === 'unclosed' && text.startsWith('/*');
}

/** The comments in what lies between two lexemes. */
export function commentsBetween(text: string, from: number, to: number): Cut[] {
  const comments: Cut[] = [];
  for (let at = from; at < to;) {
    const end = mayStartComment(text.charCodeAt(at))
      ? Math.min(endOfMatch(TRIVIA, text, at) ?? to, to)
      : undefined;
    if (end !== undefined) comments.push({ from: at, to: end });
    at = end ?? at + 1;
  }
  return comments;
}

/** Whether a `/` after `lexeme` divides, given whether one before it would have. */
function endsOperand(lexeme: Lexeme, afterOperand: boolean, text: string): boolean {
  if (lexeme.type === 'name') return !WORDS_BEFORE_AN_OPERAND.has(lexeme.text);
  if (lexeme.type !== 'symbol') return true;
  if (lexeme.text === '!') return afterOperand;
  return ')]'.includes(lexeme.text) || ('+-'.includes(lexeme.text) && text[lexeme.from - 1] === lexeme.text);
}

/** The lexemes of embedded code, where text blocks, templates and regular expressions hide brackets too. */
export function* codeLexemes(
  text: string,
  at: number,
  language: CodeLanguage,
  templateLevel = 0,
): Generator<Lexeme> {
  for (let afterOperand = false, next = at; ;) {
    let lexeme = readLexeme(text, next);
    if (language === 'java') {
      if (text.startsWith('"""', lexeme.from)) lexeme = readQuoted(text, lexeme.from, '"""');
    } else if (lexeme.text === '`') {
      lexeme = readTemplate(text, lexeme.from, templateLevel);
    } else if (lexeme.text === '/' && !afterOperand) {
      const end = endOfMatch(REGEX_LITERAL, text, lexeme.from);
      if (end !== undefined) lexeme = cut('quoted', text, lexeme.from, end);
    }
    yield lexeme;
    if (lexeme.type === 'end') return;
    afterOperand = language !== 'java' && endsOperand(lexeme, afterOperand, text);
    next = lexeme.to;
  }
}

/** A template literal gives the lexemes of the code inside it, and any other lexeme itself. */
export function withInterpolations(lexeme: Lexeme): Lexeme[] {
  if (lexeme.type !== 'quoted' || !lexeme.text.startsWith('`')) return [lexeme];
  const inner: Lexeme[] = [];
  let doneTo = 0;
  for (const { index, 0: match } of lexeme.text.matchAll(/\\[^]|\$\{/g)) {
    if (match !== '${' || index < doneTo) continue;
    let depth = 0;
    for (const it of codeLexemes(lexeme.text, index + 1, 'typescript')) {
      const moved = { ...it, from: lexeme.from + it.from, to: lexeme.from + it.to };
      // As parentheses, so that `${NAME}` is not taken for an object.
      if (it.text === '{' && depth++ === 0) moved.text = '(';
      if (it.text === '}' && --depth === 0) moved.text = ')';
      inner.push(...withInterpolations(moved));
      doneTo = it.to;
      if (depth === 0) break;
    }
  }
  return inner.length > 0 ? inner : [lexeme];
}
