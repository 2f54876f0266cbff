// A project's files share one encoding, so it is guessed from all of them, and the user hears of it once.
import { decodeText, findByteOrderMark } from '@jjlab/charstream/decode';
import type { Decoding } from '../encoding';
import { FileError } from '../file-error';
import type { FileTree, ReadFile } from './file-tree';
import { lexemesOf } from './scan-java';

export interface Decoded {
  texts: Map<string, string>;
  /** For the files beyond ASCII that were read in the encoding that is stated for them. */
  stated: Map<string, string | undefined>;
  /** Set if an encoding had to be guessed. */
  guessed?: string;
}

const NOT_ASCII = /[^\0-\x7f]/;

/** `decodingOf` tells what is stated for a file. One that this does not fit is guessed with the others. */
export async function decodeTogether(
  tree: FileTree,
  paths: string[],
  decodingOf: (path: string) => Decoding,
): Promise<Decoded> {
  const { files } = tree;
  const texts = new Map<string, string>();
  const encodings: Decoded['stated'] = new Map();
  const doubts = new Map<string, string>();
  const decode = (path: string, { bytes }: ReadFile, decoding: Decoding): Promise<string | undefined> =>
    files
      .decode(tree.nameOf(path), bytes, { ...decoding, warn: (_file, message) => doubts.set(path, message) })
      .catch((error: unknown) => {
        if (error instanceof FileError) return undefined;
        throw error;
      });

  const legacy = new Map<string, ReadFile>();
  for (const path of paths) {
    const file = await tree.read(path);
    if (!file) continue;
    const decoding = decodingOf(path);
    const isPlain = findByteOrderMark(file.bytes) || (!file.guess && !NOT_ASCII.test(file.text));
    const stated = isPlain || !decoding.encoding ? undefined : await decode(path, file, decoding);
    const isWide = file.encoding.startsWith('UTF-16');
    texts.set(path, isWide ? file.text : (stated ?? file.text));
    if (stated !== undefined) encodings.set(path, decoding.encoding);
    if (stated === undefined && file.guess && !isWide) legacy.set(path, file);
  }

  const guessed = legacy.size > 0 ? decodeText(joined([...legacy.values()])).encoding : undefined;
  for (const [path, file] of legacy) {
    const text = await decode(path, file, { encoding: guessed });
    if (text !== undefined) texts.set(path, text);
    const others = legacy.size > 1 ? `, like ${legacy.size - 1} more of the project's files` : '';
    doubts.set(
      path,
      `The encoding is a guess: it is not ${decodingOf(path).encoding ?? 'UTF-8'}, and was read as ${guessed}${others}. Name it with --encoding or the "encoding" setting, or save the files as UTF-8.`,
    );
  }
  const telling = [...doubts].find(([path]) =>
    lexemesOf(texts.get(path) ?? '').some((it) => NOT_ASCII.test(it)),
  );
  if (telling) files.warn(tree.nameOf(telling[0]), telling[1]);
  return { texts, stated: encodings, guessed };
}

function joined(files: ReadFile[]): Uint8Array {
  const all = new Uint8Array(files.reduce((size, { bytes }) => size + bytes.length + 1, 0)).fill(0x0a);
  files.reduce((at, { bytes }) => (all.set(bytes, at), at + bytes.length + 1), 0);
  return all;
}
