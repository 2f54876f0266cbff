import { type Code, type Piece, type SourceFile, textOf } from './generate/code';

/** The outermost pieces inside the code that pass the test. */
function piecesIn({ parts }: Piece, test: (piece: Piece) => boolean): Piece[] {
  return parts.flatMap((it) => (typeof it === 'string' ? [] : test(it) ? [it] : piecesIn(it, test)));
}

const canShrink = (piece: Piece): boolean => piece.simplest !== undefined;
const sizeOf = (code: Code): number => textOf(code).length;

/** The names with a number that the piece declares. Such a name is given only once. */
const namesIn = (piece: Piece): string[] => [
  ...(piece.declares && /^[A-Za-z]+\d+$/.test(piece.declares) ? [piece.declares] : []),
  ...piecesIn(piece, (it) => it.declares !== undefined).flatMap(namesIn),
];

function replacementsOf(piece: Piece): Code[] {
  const alike = (outer: Piece): Piece[] => piecesIn(outer, (it) => it.role === piece.role);
  // The halves of a sequence are dropped one by one anyway.
  const inner = piece.role ? alike(piece).filter((it) => !piece.parts.includes(it)) : [];
  const size = sizeOf(piece);
  const kept = inner.filter((it) => sizeOf(it) > 0 && sizeOf(it) < size).slice(0, 4);
  return [...(piece.simplest!.length < size ? [piece.simplest!] : []), ...kept];
}

/** Makes the files small, in place, while `stillFails` holds. It is asked at most `budget` times. */
export async function shrink(
  files: SourceFile[],
  stillFails: () => Promise<boolean>,
  budget: number,
): Promise<void> {
  const root: Piece = { parts: files.map((it) => it.code) };
  const rejected = new Set<string>();
  let round = 0;

  /** At first, nothing goes whose name is still there. That spares most of javac's refusals, but the name may be another's. */
  const tryInPlace = async (piece: Piece, smaller: Code): Promise<boolean> => {
    const { parts } = piece;
    const before = namesIn(piece);
    piece.parts = [smaller];
    const after = typeof smaller === 'string' ? [] : namesIn(smaller);
    const text = textOf(root);
    const words = new Set(text.match(/\w+/g));
    const isSound = round > 1 || before.every((it) => after.includes(it) || !words.has(it));
    if (isSound && !rejected.has(text)) {
      if (budget-- > 0 && (await stillFails())) return true;
      rejected.add(text);
    }
    piece.parts = parts;
    return false;
  };

  /** Later code goes first, since it uses the earlier. */
  const visit = async (outer: Piece): Promise<void> => {
    for (const piece of piecesIn(outer, canShrink).reverse()) {
      if (budget <= 0) return;
      for (const smaller of replacementsOf(piece).filter((it) => round > 0 || it === ''))
        if (await tryInPlace(piece, smaller)) break;
      await visit(piece);
    }
  };

  for (let before = Infinity; round < 3 || sizeOf(root) < before; round++) {
    before = sizeOf(root);
    await visit(root);
  }
}
