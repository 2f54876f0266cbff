import { readFileSync, statSync } from 'node:fs';
import { delimiter, resolve, sep } from 'node:path';
import {
  exitError,
  type Machine,
  nodeFiles,
  nodeInput,
  nodeSurroundings,
  type Resource,
  resourcesIn,
} from '@jjlab/java/support';
import { ProcessOutput } from './process-output';

const MOST_INPUT_KEPT = 16 * 1024 * 1024;
const MOST_NAMES_KEPT = 1000;

export interface ProcessOptions {
  /** The folders in which resources are looked for, before `resources`. */
  classPath: readonly string[];
  resources?: Readonly<Record<string, string>>;
  /** Called at `System.exit`, once all output is out. If it returns, an error unwinds the program. */
  exit?: (status: number) => void;
  lack?: Machine['lack'];
}

export interface ProcessMachine extends Machine {
  /** What the program has given to `System.exit`. */
  readonly exitStatus: number | undefined;
  /** Flushes, and removes the files of `deleteOnExit`. */
  end(): void;
  /** The start of what the program has taken from standard input. */
  inputRead(): Uint8Array;
  /** The paths of the files that it has opened for reading, the latest last. */
  filesRead(): string[];
}

/** The real process, as `java` would have it. Call `end` when the program has ended. */
export function processMachine({ classPath, resources = {}, exit, lack }: ProcessOptions): ProcessMachine {
  const output = new ProcessOutput();
  const flush = (): void => output.flush();
  const [input, files, surroundings] = [nodeInput(flush), nodeFiles(flush), nodeSurroundings()];
  const end = (): void => {
    flush();
    files.removeDoomed();
  };
  const embedded = resourcesIn(resources);
  const kept = { input: [] as Uint8Array[], size: 0, names: new Set<string>() };
  let exitStatus: number | undefined;
  const whileRunning =
    <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
    (...args: Args): Result => {
      if (exitStatus !== undefined) throw exitError(exitStatus);
      return work(...args);
    };
  return {
    get exitStatus() {
      return exitStatus;
    },
    print: (channel, text) => exitStatus ?? output.print(channel, text),
    printBytes: (channel, bytes) => exitStatus ?? output.printBytes(channel, bytes),
    flush,
    end,
    readInput: whileRunning((count) => {
      const bytes = input.readInput(count);
      if ((kept.size += bytes.length) <= MOST_INPUT_KEPT) kept.input.push(bytes);
      return bytes;
    }),
    availableInput: whileRunning(input.availableInput),
    exit: whileRunning((status) => {
      end();
      exitStatus = status;
      exit?.(status);
      throw exitError(status);
    }),
    lack: (missing) => lack?.(missing),
    files: {
      ...files,
      open: whileRunning((path, mode) => {
        const file = files.open(path, mode);
        if (mode.reads) remember(kept.names, path);
        return {
          ...file,
          write: whileRunning((at, bytes) => file.write(at, bytes)),
          resize: whileRunning((size) => file.resize(size)),
        };
      }),
      makeFolder: whileRunning((path) => files.makeFolder(path)),
      remove: whileRunning((path) => files.remove(path)),
      rename: whileRunning((from, to) => files.rename(from, to)),
      setModified: whileRunning((path, time) => files.setModified(path, time)),
    },
    resource: (name) => findIn(classPath, name) ?? embedded(name),
    hasClassPath: true,
    environment: surroundings.environment,
    properties: () => ({ ...surroundings.properties(), 'java.class.path': classPath.join(delimiter) }),
    inputRead: () => Buffer.concat(kept.input),
    filesRead: () => [...kept.names],
  };
}

function remember(names: Set<string>, name: string): void {
  names.delete(name);
  names.add(name);
  if (names.size > MOST_NAMES_KEPT) names.delete(names.values().next().value as string);
}

function findIn(classPath: readonly string[], name: string): Resource | undefined {
  for (const folder of classPath) {
    const path = resolve(folder, name);
    if (!(path + sep).startsWith(resolve(folder) + sep)) continue;
    try {
      const isFolder = statSync(path).isDirectory();
      const shown = path.replaceAll(sep, '/') + (isFolder && /(^|\/)$/.test(name) ? '/' : '');
      return { path: shown, read: () => (isFolder ? new Uint8Array() : readFileSync(path)) };
    } catch {
      // The next folder may have it.
    }
  }
  return undefined;
}
