import { type Hole, originAt, type Snippet } from '@jjlab/compiler';

// The translator works on strings, and so carries origins and holes as marks in them, between two noncharacters. It
// writes all literals in ASCII and no name can hold these, so the grammar's text is never taken for a mark.
const MARK = /\ufdd0(\d*)\ufdd1/;
const LIBRARY_USE = /(?<![\w$.])\$\.(\w+)/g;

/** Put anywhere in a line of code, says which offset in the grammar the line came from. */
export function markOrigin(offset: number): string {
  return `\ufdd0${offset}\ufdd1`;
}

/** Stands for an expression of the compiler's. */
export const HOLE = '\ufdd0\ufdd1';

/** All translated code goes to the compiler through here, and no mark gets past. */
export class Seam {
  /** What the code uses of the support library. */
  readonly libraryNames = new Set<string>();

  /** A script has the whole library, and needs no names. */
  constructor(private readonly notesNames: boolean) {}

  snippet<H extends Hole = never>(code: string, hole?: H): Snippet<H> {
    if (this.notesNames) for (const [, name] of code.matchAll(LIBRARY_USE)) this.libraryNames.add(name);
    const pieces = code.split(MARK);
    if (pieces.length === 1) return code;
    return pieces.map((piece, i) => (i % 2 === 0 ? piece : piece ? originAt(Number(piece)) : (hole ?? '')));
  }
}
