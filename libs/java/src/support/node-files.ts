import { codeOfFault, fileFault, onFiles } from './jdk-files';
import type { FileFacts, Files, OpenFile, OpenMode } from './machine';
import { type NodeFs, nodeProcess } from './node-process';

const READ_AHEAD = 65536;

/**
 * The real files, where Node offers them. Elsewhere every file is absent. `beforeWaiting` is called before a pipe or a
 * device is used, which may be the terminal.
 */
export function nodeFiles(beforeWaiting?: () => void): Files & { removeDoomed(): void } {
  const process = nodeProcess();
  const loaded = process?.getBuiltinModule('fs');
  const fs = (): NodeFs => {
    if (!loaded) throw fileFault('ENOENT');
    return loaded;
  };
  const withSlashes = (path: string): string =>
    process?.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  const changes = { count: 0 };
  const remove = (path: string): void =>
    fs().lstatSync(path).isDirectory() ? fs().rmdirSync(path) : fs().unlinkSync(path);
  const doomed = new Set<string>();
  const removeDoomed = (): void => {
    for (const path of [...doomed].reverse()) onFiles(() => remove(path));
    doomed.clear();
  };
  return {
    get folder() {
      return withSlashes(process?.cwd() ?? '/');
    },
    factsOf(path, followsLink): FileFacts {
      const it = followsLink ? fs().statSync(path) : fs().lstatSync(path);
      const kind = it.isFile()
        ? 'file'
        : it.isDirectory()
          ? 'folder'
          : it.isSymbolicLink()
            ? 'link'
            : 'other';
      return { kind, size: it.size, modified: Math.floor(it.mtimeMs) };
    },
    access: (path, use) => fs().accessSync(path, use),
    realPath: (path) => withSlashes(fs().realpathSync.native(path)),
    list(path) {
      // Unlike `readdirSync`, this keeps the operating system's order, as Java does.
      const folder = fs().opendirSync(path);
      const names: string[] = [];
      for (let entry = folder.readSync(); entry; entry = folder.readSync()) names.push(entry.name);
      folder.closeSync();
      return names;
    },
    open(path, mode) {
      if (mode.truncates) changes.count++;
      return openNodeFile(fs(), fs().openSync(path, flagsOfMode(fs(), mode)), changes, beforeWaiting);
    },
    makeFolder: (path) => fs().mkdirSync(path),
    remove,
    removeAtExit(path) {
      if (doomed.size === 0) process?.once('exit', removeDoomed);
      doomed.add(path);
    },
    removeDoomed,
    rename: (from, to) => fs().renameSync(from, to),
    setModified: (path, time) => fs().utimesSync(path, fs().statSync(path).atime, new Date(time)),
  };
}

function flagsOfMode({ constants }: NodeFs, mode: OpenMode): number {
  return (
    (!mode.writes ? constants.O_RDONLY : mode.reads ? constants.O_RDWR : constants.O_WRONLY) |
    (mode.creates ? constants.O_CREAT : 0) |
    (mode.isNew ? constants.O_EXCL : 0) |
    (mode.truncates ? constants.O_TRUNC : 0) |
    (mode.appends ? constants.O_APPEND : 0)
  );
}

/** A file is read ahead, since many programs ask for a byte at a time. Any write of the program discards that. */
function openNodeFile(
  fs: NodeFs,
  descriptor: number,
  changes: { count: number },
  beforeWaiting?: () => void,
): OpenFile {
  const isRegular = fs.fstatSync(descriptor).isFile();
  let held = { from: 0, bytes: new Uint8Array(), changes: changes.count };
  const take = (at: number | null, count: number): Uint8Array<ArrayBuffer> => {
    const bytes = new Uint8Array(count);
    try {
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, count, at));
    } catch (thrown) {
      // That is how a pipe ends on Windows.
      if (codeOfFault(thrown) === 'EOF') return new Uint8Array();
      throw thrown;
    }
  };
  return {
    read(at, count) {
      if (!isRegular) return (beforeWaiting?.(), take(null, count));
      const isHeld = at >= held.from && at + count <= held.from + held.bytes.length;
      if (!isHeld || held.changes !== changes.count) {
        const ahead = held.changes === changes.count ? READ_AHEAD : 0;
        held = { from: at, bytes: take(at, Math.max(count, ahead)), changes: changes.count };
      }
      return held.bytes.subarray(at - held.from, at - held.from + count);
    },
    write(at, bytes) {
      changes.count++;
      if (!isRegular) beforeWaiting?.();
      for (let done = 0; done < bytes.length;)
        done += fs.writeSync(descriptor, bytes, done, bytes.length - done, isRegular ? at + done : null);
    },
    size: () => fs.fstatSync(descriptor).size,
    resize(size) {
      changes.count++;
      fs.ftruncateSync(descriptor, size);
    },
    close: () => fs.closeSync(descriptor),
  };
}
