import type { Decoding } from './encoding';

export interface FolderEntry {
  name: string;
  isFolder: boolean;
  /** A symbolic link, which may lead anywhere. */
  isLink?: boolean;
}

/** The files around a grammar, wherever they are kept. A path starts at the grammar's folder, and has `/` in it. */
export interface ProjectFiles {
  /** The absolute path of the grammar's folder, with `/`. */
  home: string;
  /** The absolute paths of folders that hold unrelated things, such as the user's own. None is part of a project. */
  sharedFolders: string[];
  /** What messages call the file. */
  nameOf(path: string): string;
  /** Gives nothing if there is no such file. Throws `FileError`. */
  bytes(path: string): Promise<Uint8Array | undefined>;
  /** Throws `FileError`. */
  decode(path: string, bytes: Uint8Array, decoding: Decoding): Promise<string>;
  /** Empty if the folder cannot be read. */
  list(folder: string): Promise<FolderEntry[]>;
  /** The file of that path, or else the Java files in the folder or that match the glob. Throws `FileError`. */
  find(pattern: string): Promise<string[]>;
  /** Tells the user something about a file that was read all the same. */
  warn(path: string, message: string): void;
}

/** Gives nothing if there is no such file. Throws `FileError`. */
export async function readFrom(
  files: ProjectFiles,
  path: string,
  decoding: Decoding,
): Promise<string | undefined> {
  const bytes = await files.bytes(path);
  return bytes && files.decode(path, bytes, decoding);
}

/** `files`, except where `textOf` has a text of its own, as an editor has for what is open. */
export function withTexts(files: ProjectFiles, textOf: (path: string) => string | undefined): ProjectFiles {
  return {
    ...files,
    async bytes(path) {
      const text = textOf(path);
      // The byte-order mark wins over whatever encoding is named.
      return text === undefined ? files.bytes(path) : new TextEncoder().encode(`\ufeff${text}`);
    },
  };
}
