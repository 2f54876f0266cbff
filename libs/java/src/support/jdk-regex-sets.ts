import { changeCase, foldCase } from './jdk-characters';

/** The inside of a JavaScript character class, after a `^` if it is negated. */
export type RegexSet = string;

const REGEX_ESCAPE_SETS: Record<string, RegexSet | undefined> = {
  d: '0-9',
  s: ' \\t-\\r',
  w: '\\w',
  h: ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000',
  v: '\\n-\\r\\x85\\u2028\\u2029',
};

const REGEX_POSIX_SETS: Record<string, RegexSet | undefined> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: '\\x00-\\x7f',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Cntrl: '\\x00-\\x1f\\x7f',
  XDigit: '0-9a-fA-F',
  Space: ' \\t-\\r',
};

/** Keyed in lower case, without underscores. These also replace the sets above under UNICODE_CHARACTER_CLASS. */
const REGEX_UNICODE_SETS: Record<string, RegexSet | undefined> = {
  d: '\\p{Nd}',
  s: '\\p{White_Space}',
  w: '\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}',
  digit: '\\p{Nd}',
  space: '\\p{White_Space}',
  whitespace: '\\p{White_Space}',
  lower: '\\p{Lowercase}',
  upper: '\\p{Uppercase}',
  alpha: '\\p{Alpha}',
  alnum: '\\p{Alpha}\\p{Nd}',
  punct: '\\p{P}',
  blank: '\\p{Zs}\\t',
  cntrl: '\\p{Cc}',
  xdigit: '\\p{Nd}\\p{Hex_Digit}',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}',
  print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}',
};

const REGEX_JAVA_SETS: Record<string, RegexSet | undefined> = {
  javaLowerCase: '\\p{Lowercase}',
  javaUpperCase: '\\p{Uppercase}',
  javaAlphabetic: '\\p{Alpha}',
  javaDigit: '\\p{Nd}',
  javaLetter: '\\p{L}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  javaSpaceChar: '\\p{Z}',
  javaISOControl: '\\p{Cc}',
  javaWhitespace: '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
  javaJavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  javaJavaIdentifierPart:
    '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}\\x00-\\x08\\x0e-\\x1b\\x7f-\\x9f',
  InBasicLatin: '\\x00-\\x7f',
  InCombiningDiacriticalMarks: '\\u0300-\\u036f',
  InGreek: '\\u0370-\\u03ff',
  InCyrillic: '\\u0400-\\u04ff',
  InHiragana: '\\u3040-\\u309f',
  InKatakana: '\\u30a0-\\u30ff',
  InCJKUnifiedIdeographs: '\\u4e00-\\u9fff',
};

/** The set of `\d`, `\S` and the like, or undefined for another letter. */
export function regexEscapeSet(letter: string, unicode: boolean): RegexSet | undefined {
  const lower = letter.toLowerCase();
  const set = (unicode ? REGEX_UNICODE_SETS[lower] : undefined) ?? REGEX_ESCAPE_SETS[lower];
  return set && letter !== lower ? `^${set}` : set;
}

function knownRegexProperty(name: string): RegexSet | undefined {
  try {
    return new RegExp(`\\p{${name}}`, 'u').source;
  } catch {
    return undefined;
  }
}

/** The set of `\p{name}`, or undefined if JavaScript has nothing like it. */
export function regexPropertySet(name: string, unicode: boolean, ignoreCase: boolean): RegexSet | undefined {
  if (!/^[\w=]+$/.test(name) || name in Object.prototype) return undefined;
  const bare = name.replace(/^(Is|(script|sc|general_category|gc)=)/, '');
  if (ignoreCase && !unicode && /^(Lower|Upper)$/.test(name)) return 'a-zA-Z';
  if (ignoreCase && /^(L[lut]|(java)?(Lower|Upper)(case)?)$/i.test(bare)) return '\\p{Cased}';
  if (/^[A-Z][a-zC]?$/.test(bare)) return knownRegexProperty(bare);
  const wide = REGEX_UNICODE_SETS[bare.toLowerCase().replaceAll('_', '')];
  if (bare === name) return (unicode ? wide : undefined) ?? REGEX_POSIX_SETS[name] ?? REGEX_JAVA_SETS[name];
  const titled = bare.toLowerCase().replace(/(?<=^|_)\w/g, (initial) => initial.toUpperCase());
  return wide ?? knownRegexProperty(`sc=${titled}`) ?? knownRegexProperty(titled) ?? REGEX_POSIX_SETS[bare];
}

export function regexLiteral(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}

/** The letters that are a third case of another, such as the Kelvin sign. */
const REGEX_ODD_CASES =
  '\xb5\u0130\u0131\u017f\u01c5\u01c8\u01cb\u01f2\u0345\u03c2\u03d0\u03d1\u03d5\u03d6\u03f0\u03f1\u03f4\u03f5\u1e9b\u1e9e\u1fbe\u2126\u212a\u212b';

/** A range, with the other case of each of its letters up to `foldUpTo`. JavaScript's own flag folds too many. */
export function regexRange(from: number, to: number, foldUpTo: number): RegexSet {
  let set = `${regexLiteral(from)}-${regexLiteral(to)}`;
  for (let c = from; c <= Math.min(to, foldUpTo); c++) {
    for (const other of [changeCase(c, true), changeCase(c, false)]) {
      if (other < from || other > to) set += regexLiteral(other);
    }
  }
  for (const odd of foldUpTo > 0x7f ? REGEX_ODD_CASES : '') {
    const lower = foldCase(odd.charCodeAt(0));
    const cases = [odd.charCodeAt(0), lower, changeCase(lower, true)];
    if (cases.some((c) => c >= from && c <= to)) set += cases.map(regexLiteral).join('');
  }
  return set;
}
