import { isAssigned } from './jdk-unicode';

/** Java maps one character to one character, so a mapping such as ß to SS leaves it alone. */
export function changeCase(codePoint: number, upper: boolean): number {
  if (!isAssigned(codePoint)) return codePoint;
  if (codePoint === 0x130 && !upper) return 0x69;
  const text = String.fromCodePoint(codePoint);
  const changed = upper ? text.toUpperCase() : text.toLowerCase();
  // A Greek letter with a subscript iota has a capital of its own, eight or nine places on.
  if (upper && /[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7\u1fb3\u1fc3\u1ff3]/.test(text))
    return codePoint + (codePoint < 0x1fb0 ? 8 : 9);
  const result = changed.codePointAt(0) ?? codePoint;
  return changed.length === text.length && isAssigned(result) ? result : codePoint;
}

export function foldCase(codePoint: number): number {
  return changeCase(changeCase(codePoint, true), false);
}

export function codePointIn(codePoint: number, characters: RegExp): boolean {
  return isAssigned(codePoint) && characters.test(String.fromCodePoint(codePoint));
}

/** The general categories, in the order of Java's numbers. It leaves out 17. */
const CATEGORIES = 'CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCfCnCoCsPdPsPePcPoSmScSkSoPiPf';
let categoryPattern: RegExp | undefined;

export function categoryOf(codePoint: number): number {
  if (!isAssigned(codePoint)) return 0;
  categoryPattern ??= new RegExp(CATEGORIES.replace(/../g, '|(\\p{$&})').slice(1), 'u');
  const character = String.fromCodePoint(codePoint);
  return (categoryPattern.exec(character) as RegExpExecArray).indexOf(character, 1) - 1;
}
