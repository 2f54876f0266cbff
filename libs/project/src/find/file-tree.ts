import { DecodeError, decodeText, type DecodedText } from '@jjlab/charstream/decode';
import { rawText } from '../encoding';
import { FileError } from '../file-error';
import type { FolderEntry, ProjectFiles } from '../project-files';
import { baseName, join, parentOf, relative } from './paths';

export interface ReadFile extends DecodedText {
  bytes: Uint8Array;
}

/** A map that works each value out when it is first asked for. */
export class Memo<Value> extends Map<string, Value> {
  constructor(private readonly compute: (key: string) => Value) {
    super();
  }

  of(key: string): Value {
    if (!this.has(key)) this.set(key, this.compute(key));
    return this.get(key) as Value;
  }
}

/** The files around a grammar by absolute path. Each folder and file is read once at most. */
export class FileTree {
  readonly home: string;
  readonly listings = new Memo(async (folder) => {
    const entries = await this.files.list(this.nameOf(folder));
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    return new Map(entries.map((entry) => [entry.name, entry]));
  });
  readonly contents = new Memo((path) => this.load(path));

  constructor(readonly files: ProjectFiles) {
    this.home = join('', files.home);
  }

  /** The path from the grammar's folder. */
  nameOf(path: string): string {
    return relative(this.home, path);
  }

  /** Such a folder is never searched, nor taken for a project. */
  isShared(folder: string): boolean {
    return !folder.includes('/') || this.files.sharedFolders.includes(folder);
  }

  list(folder: string): Promise<Map<string, FolderEntry>> {
    return this.listings.of(folder);
  }

  async entryAt(path: string): Promise<FolderEntry | undefined> {
    return (await this.list(parentOf(path))).get(baseName(path));
  }

  async isFolder(path: string): Promise<boolean> {
    return (await this.entryAt(path))?.isFolder === true;
  }

  /** Goes by the listings, so that names keep their case on every file system. */
  async descend(folder: string, steps: string[], followsLinks = true): Promise<string | undefined> {
    for (const step of steps) {
      const entry = (await this.list(folder)).get(step);
      if (!entry?.isFolder || (entry.isLink && !followsLinks)) return undefined;
      folder = `${folder}/${step}`;
    }
    return folder;
  }

  /** The text is good for scanning. Its encoding may be a guess from this file alone. */
  read(path: string): Promise<ReadFile | undefined> {
    return this.contents.of(path);
  }

  async textIfThere(path: string): Promise<string | undefined> {
    return (await this.entryAt(path))?.isFolder === false ? (await this.read(path))?.text : undefined;
  }

  private async load(path: string): Promise<ReadFile | undefined> {
    const bytes = await this.files.bytes(this.nameOf(path)).catch((error: unknown) => {
      if (!(error instanceof FileError)) throw error;
      this.files.warn(this.nameOf(path), error.message);
    });
    if (!bytes) return undefined;
    try {
      return { ...decodeText(bytes), bytes };
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return { text: rawText(bytes), encoding: 'ISO-8859-1', bytes };
    }
  }
}
