// An `import` of these would load all that they export lazily.
const fs = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const path = process.getBuiltinModule('node:path');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const vm = process.getBuiltinModule('node:vm');

/** Installations share this many files, so that old ones leave nothing that grows. */
const SLOTS = 8;
/** A cache holds only functions that have run, so it is written again for each new command line, up to this many. */
const LESSONS = 8;

interface Cache {
  /** Tells the bundle and Node apart. V8 itself compares only its version, its flags and the length of the source. */
  stamp: string;
  /** Hashes of the command lines that it has seen. */
  seen: number[];
  code: Buffer;
}

function hashOf(text: string): number {
  return [...text].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) >>> 0, 0);
}

/** In the user's own folder for caches, since whoever can write the file can run code. */
function cacheFileFor(bundle: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME, NODE_DISABLE_COMPILE_CACHE } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, '.cache'));
  if (!folder || NODE_DISABLE_COMPILE_CACHE) return undefined;
  return path.join(folder, 'jjlab', `check-${hashOf(bundle) % SLOTS}.v8`);
}

/** The file is a line of JSON, and then V8's bytes. */
function readCache(file: string, stamp: string): Cache | undefined {
  try {
    const bytes = fs.readFileSync(file);
    const end = bytes.indexOf('\n');
    const head = JSON.parse(bytes.toString('utf8', 0, end)) as Omit<Cache, 'code'>;
    return head.stamp === stamp ? { ...head, code: bytes.subarray(end + 1) } : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(file: string, { code, ...head }: Cache): void {
  const partial = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(partial, Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), code]), {
      flush: true,
    });
    fs.renameSync(partial, file);
  } catch {
    // Without a cache the command is only slower.
    if (fs.existsSync(partial)) fs.rmSync(partial);
  }
}

/** Runs a CommonJS bundle that the build has wrapped, and keeps what V8 compiles of it. Node 20 cannot do that itself. */
export function runCached(url: URL): void {
  const filename = fileURLToPath(url);
  const { size, ctimeMs } = fs.statSync(filename);
  const stamp = [filename, size, ctimeMs, process.version, process.arch].join();
  const file = cacheFileFor(filename);
  const cache = file === undefined ? undefined : readCache(file, stamp);
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData: cache?.code });
  const seen = cache && !script.cachedDataRejected ? cache.seen : [];
  const commandLine = hashOf(process.argv.join());
  if (file !== undefined && seen.length < LESSONS && !seen.includes(commandLine)) {
    process.once('exit', () =>
      writeCache(file, { stamp, seen: [...seen, commandLine], code: script.createCachedData() }),
    );
  }
  (script.runInThisContext() as (...args: unknown[]) => void)({}, createRequire(filename), filename);
}
