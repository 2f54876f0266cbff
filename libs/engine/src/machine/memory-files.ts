import {
  codeOfFault,
  type FileFacts,
  fileFault,
  type Files,
  type OpenFile,
  type OpenMode,
} from '@jjlab/java/support';
import { LimitError } from '@jjlab/runtime';

const MOST_BYTES = 64 * 1024 * 1024;
const MOST_FILES = 10_000;
const LONGEST_PATH = 4096;
/** What Linux gives as the size of a small folder. */
const FOLDER_SIZE = 4096;

/** Real files that a trusted host lets a run read. Paths are absolute, and faults are those of `Files`. */
export interface Disk {
  /** The run's current folder. */
  folder: string;
  factsOf(path: string): FileFacts;
  list(path: string): string[];
  read(path: string): Uint8Array;
}

interface Entry {
  kind: 'file' | 'folder';
  modified: number;
  /** Gives the bytes that it starts with. They are borrowed, and so are copied before the first change. */
  load?: () => Uint8Array;
  bytes?: Uint8Array;
  size?: number;
  isOwn?: boolean;
  /** A folder that the run has made holds nothing of the disk's. */
  isFresh?: boolean;
}

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

/** Files in memory, over a disk that is only read. A key is an absolute path without a slash at its end. */
export class MemoryFiles implements Files {
  /** Null hides a file of the disk. */
  private readonly entries = new Map<string, Entry | null>();
  private readonly used = { bytes: 0, files: 0 };

  /** `onAbsent` hears of each path that is looked for in vain, where there is no disk. */
  constructor(
    readonly folder: string,
    private readonly disk: Disk | undefined,
    private readonly onAbsent: (path: string) => void,
    private readonly beforeChange: () => void,
  ) {
    if (!disk) this.provide(folder);
  }

  /** Puts a file there, or a folder if there is nothing to load, with the folders that lead to it. */
  provide(path: string, load?: () => Uint8Array): void {
    let key = this.keyOf(path);
    this.entries.set(key, { kind: load ? 'file' : 'folder', modified: 0, load });
    while (key.includes('/') && !this.entries.has((key = parentOf(key))))
      this.entries.set(key, { kind: 'folder', modified: 0 });
  }

  factsOf(path: string): FileFacts {
    const key = this.keyOf(path);
    const entry = this.existing(path);
    if (this.disk && !this.entries.has(key)) return this.disk.factsOf(key || '/');
    const size = entry.kind === 'file' ? this.contentOf(entry).length : FOLDER_SIZE;
    return { kind: entry.kind, size, modified: entry.modified };
  }

  access(path: string, use: number): void {
    if (this.existing(path).kind === 'file' && use === 1) throw fileFault('EACCES');
  }

  realPath(path: string): string {
    this.existing(path);
    return this.keyOf(path) || '/';
  }

  list(path: string): string[] {
    const key = this.keyOf(path);
    const { kind, isFresh } = this.existing(path);
    if (kind !== 'folder') throw fileFault('ENOTDIR');
    if (!isFresh && !this.disk) this.onAbsent(path);
    const names = new Set(!isFresh && this.onDisk(key) ? this.disk?.list(key || '/') : []);
    for (const [it, entry] of this.entries) {
      if (!it.includes('/') || parentOf(it) !== key) continue;
      if (entry) names.add(it.slice(key.length + 1));
      else names.delete(it.slice(key.length + 1));
    }
    return [...names];
  }

  open(path: string, mode: OpenMode): OpenFile {
    if (mode.writes) this.beforeChange();
    const key = this.keyOf(path);
    const found = mode.creates ? this.find(key) : this.existing(path);
    if (found && mode.isNew) throw fileFault('EEXIST');
    if (found?.kind === 'folder' && mode.writes) throw fileFault('EISDIR');
    const entry = found ?? this.create(path, 'file');
    if (entry.kind === 'file') {
      if (mode.truncates) this.resize(entry, 0);
      // All who have it open must share one entry.
      this.contentOf(entry);
      this.entries.set(key, entry);
    }
    return {
      read: (at, count) => this.contentOf(entry).subarray(at, at + count),
      write: (at, bytes) => {
        const size = this.contentOf(entry).length;
        const start = mode.appends ? size : at;
        this.resize(entry, Math.max(size, start + bytes.length)).set(bytes, start);
      },
      size: () => (entry.kind === 'file' ? this.contentOf(entry).length : FOLDER_SIZE),
      resize: (size) => void this.resize(entry, size),
      close: () => undefined,
    };
  }

  makeFolder(path: string): void {
    if (this.find(this.keyOf(path))) throw fileFault('EEXIST');
    this.create(path, 'folder');
  }

  remove(path: string): void {
    this.beforeChange();
    if (this.existing(path).kind === 'folder' && this.list(path).length > 0) throw fileFault('ENOTEMPTY');
    this.entries.set(this.keyOf(path), null);
  }

  removeAtExit(): void {
    // Nothing outlasts the run.
  }

  rename(from: string, to: string): void {
    const [source, target] = [this.keyOf(from), this.keyOf(to)];
    const entry = this.existing(from);
    if (source === target) return;
    if (target.startsWith(`${source}/`)) throw fileFault('EINVAL');
    const replaced = this.find(target);
    if (replaced && replaced.kind !== entry.kind)
      throw fileFault(entry.kind === 'file' ? 'EISDIR' : 'ENOTDIR');
    if (replaced) this.remove(to);
    this.create(to, entry.kind);
    if (entry.kind === 'file') this.entries.set(target, entry);
    else for (const name of this.list(from)) this.rename(`${source}/${name}`, `${target}/${name}`);
    this.entries.set(source, null);
  }

  setModified(path: string, time: number): void {
    this.beforeChange();
    this.entries.set(this.keyOf(path), Object.assign(this.existing(path), { modified: time }));
  }

  private keyOf(path: string): string {
    if (path === '') throw fileFault('ENOENT');
    if (path.length > LONGEST_PATH) throw fileFault('ENAMETOOLONG');
    const hasDrive = !this.folder.startsWith('/') && /^[a-z]:\//i.test(path);
    const [root, ...parts] = (path.startsWith('/') || hasDrive ? path : `${this.folder}/${path}`).split('/');
    const names = [root];
    for (const part of parts) {
      if (part === '..' && names.length > 1) names.pop();
      else if (!['', '.', '..'].includes(part)) names.push(part);
    }
    return names.join('/');
  }

  private find(key: string): Entry | undefined {
    const entry = this.entries.get(key);
    if (entry !== undefined) return entry ?? undefined;
    const facts = this.onDisk(key);
    if (!facts) return undefined;
    const load = (): Uint8Array => (this.disk as Disk).read(key);
    return { kind: facts.kind === 'folder' ? 'folder' : 'file', modified: facts.modified, load };
  }

  private onDisk(key: string): FileFacts | undefined {
    try {
      return this.disk?.factsOf(key.includes('/') ? key : `${key}/`);
    } catch (thrown) {
      if (['ENOENT', 'ENOTDIR'].includes(codeOfFault(thrown))) return undefined;
      throw thrown;
    }
  }

  /** `path` is what the program asked for, if `key` is only a folder on the way there. */
  private existing(path: string, key = this.keyOf(path)): Entry {
    const entry = this.find(key);
    if (entry) return entry;
    let above = key;
    while (above.includes('/') && !this.entries.has(above) && !this.onDisk(above)) above = parentOf(above);
    const nearest = this.find(above);
    if (nearest?.kind === 'file') throw fileFault('ENOTDIR');
    // What the run has removed, and what its own folders lack, would be absent for Java too.
    if (!this.disk && nearest && !nearest.isFresh) this.onAbsent(path);
    throw fileFault('ENOENT');
  }

  private create(path: string, kind: Entry['kind']): Entry {
    this.beforeChange();
    const key = this.keyOf(path);
    if (this.existing(path, parentOf(key)).kind !== 'folder') throw fileFault('ENOTDIR');
    if (++this.used.files > MOST_FILES)
      throw new LimitError(`The grammar made more than ${MOST_FILES} files`);
    const entry = { kind, modified: Date.now(), isFresh: true };
    this.entries.set(key, entry);
    return entry;
  }

  private contentOf(entry: Entry): Uint8Array {
    if (entry.kind === 'folder') throw fileFault('EISDIR');
    entry.bytes ??= entry.load?.() ?? new Uint8Array();
    return entry.bytes.subarray(0, (entry.size ??= entry.bytes.length));
  }

  /** Gives the content, ready to be changed. */
  private resize(entry: Entry, size: number): Uint8Array {
    this.beforeChange();
    const old = size === 0 ? new Uint8Array() : this.contentOf(entry);
    this.used.bytes += size - (entry.isOwn ? (entry.size ?? 0) : 0);
    if (this.used.bytes > MOST_BYTES)
      throw new LimitError(`The grammar's files hold more than ${MOST_BYTES} bytes`);
    if (!entry.isOwn || !entry.bytes || size > entry.bytes.length || size < (entry.size ?? 0)) {
      entry.bytes = new Uint8Array(size > old.length ? Math.max(size, old.length * 2) : size);
      entry.bytes.set(old.subarray(0, size));
    }
    return this.contentOf(Object.assign(entry, { size, isOwn: true, modified: Date.now() }));
  }
}
