// A program is a tree of text, whose pieces say what the shrinker may put in their place.
import { BOOLEAN, isPrimitive, type Type } from './types';

export type Code = string | Piece;

export interface Piece {
  parts: Code[];
  /** A piece may give way to one inside it that has the same role. */
  role?: string;
  /** It may also give way to this. */
  simplest?: string;
  /** It cannot go while other code has this name. */
  declares?: string;
}

export interface Typed {
  code: Code;
  type: Type;
}

export interface SourceFile {
  packageName: string;
  name: string;
  code: Code;
  /** With `none`, it writes qualified names. `static` is `single` and a static import. */
  imports: 'none' | 'single' | 'static' | 'package';
}

type Hole = Code | Code[] | Type | number;

function toCode(hole: Hole): Code {
  if (typeof hole !== 'object') return String(hole);
  if (Array.isArray(hole)) return { parts: hole };
  return 'text' in hole ? hole.text : hole;
}

export const java = (texts: TemplateStringsArray, ...holes: Hole[]): Piece => ({
  parts: texts.flatMap((text, i) => (i < holes.length ? [text, toCode(holes[i])] : [text])),
});

export const commas = (items: (Code | Type)[]): Piece => ({
  parts: items.flatMap((it, i) => (i > 0 ? [', ', toCode(it)] : [toCode(it)])),
});

export const angled = (types: (Code | Type)[]): Code => (types.length > 0 ? java`<${commas(types)}>` : '');

export function expression(type: Type, code: Code): Piece {
  const plain: Record<string, string> = { int: '1', long: '1L', double: '1.0', String: '"s"' };
  const simplest =
    type === BOOLEAN ? 'true' : (plain[type.text] ?? `((${type.text}) ${isPrimitive(type) ? 1 : null})`);
  return { parts: [code], role: type.text, simplest };
}

export const statement = (code: Code, declares?: string): Piece => ({
  parts: [code, '\n'],
  role: 'statement',
  simplest: '',
  declares,
});

export const declaration = (code: Code, declares?: string): Piece => ({
  parts: [code, '\n'],
  simplest: '',
  declares,
});

/** A tree of halves, so that the shrinker can drop many at once. */
export function sequence(items: Code[], role?: string): Code {
  if (items.length < 2) return items[0] ?? '';
  const half = items.length >> 1;
  return {
    parts: [sequence(items.slice(0, half), role), sequence(items.slice(half), role)],
    role,
    simplest: '',
  };
}

export function textOf(code: Code): string {
  if (typeof code === 'string') return code;
  let text = '';
  for (const part of code.parts) text += textOf(part);
  return text;
}
