import type { Outline } from '@jjlab/model';

const PALETTE_SIZE = 4;

// A grammar does not say what its tokens mean, but their names mostly do.
const COLORS_BY_NAME: [RegExp, string][] = [
  [/COMMENT/i, 'comment'],
  [/STRING|CHAR|QUOTE|^STR$/i, 'string'],
  [/NUM|INTEGER|(^|_)INT($|_)|FLOAT|DECIMAL|DIGIT|REAL|HEX/i, 'number'],
  [/IDENT|(^|_)ID$|NAME$/i, 'name'],
];

function colorOf({ name, role, literal }: Outline['tokens'][number]): string | undefined {
  if (role === 'SPECIAL_TOKEN') return 'comment';
  if (literal !== undefined) return /\p{L}/u.test(literal) ? 'keyword' : 'punctuation';
  return COLORS_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** A CSS class for each kind of token. Kinds that suggest no colour take turns in a palette. */
export function tokenColors(outline: Outline): string[] {
  let turn = 0;
  return outline.tokens.map((token) => `token-${colorOf(token) ?? `other-${turn++ % PALETTE_SIZE}`}`);
}
