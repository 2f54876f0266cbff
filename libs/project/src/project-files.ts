import type { Decoding } from './encoding';

/** The files around a grammar, wherever they are kept. A path starts at the grammar's folder, and has `/` in it. */
export interface ProjectFiles {
  /** What messages call the file. */
  nameOf(path: string): string;
  /** Gives nothing if there is no such file. Throws `FileError`. */
  read(path: string, decoding: Decoding): Promise<string | undefined>;
  /** The file of that path, or else the Java files in the folder or that match the glob. Throws `FileError`. */
  find(pattern: string): Promise<string[]>;
}

/** `files`, except where `textOf` has a text of its own, as an editor has for what is open. */
export function withTexts(files: ProjectFiles, textOf: (path: string) => string | undefined): ProjectFiles {
  return { ...files, read: async (path, decoding) => textOf(path) ?? files.read(path, decoding) };
}
