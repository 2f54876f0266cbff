/** Standard output and standard error. */
export type Channel = 1 | 2;

/** What a Java program has around it. The JDK's code knows it as `jj_host.machine`, and every call is synchronous. */
export interface Machine {
  print(channel: Channel, text: string): void;
  printBytes(channel: Channel, bytes: Uint8Array): void;
  /** Lets out what has been printed. Call it before the program waits. */
  flush(): void;
  /** Takes at most `count` bytes of standard input. It waits until there is one, and gives none at the end. */
  readInput(count: number): Uint8Array;
  /** How many bytes of standard input can be taken without waiting. */
  availableInput(): number;
  /** `System.exit`. Nothing that the program does afterwards has an effect. */
  exit(status: number): never;
  /** Notes that the run goes on without something that Java would have here, such as `the file data.txt`. */
  lack(missing: string): void;
  readonly files: Files;
  /** A file of the class path, by a name such as `com/example/messages.properties`. */
  resource(name: string): Resource | undefined;
  /** Whether a resource that is not found here would be absent for Java too. */
  readonly hasClassPath: boolean;
  /** Absent where the program may not see it. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** The system properties that depend on the machine, such as `os.name`. */
  properties(): Record<string, string>;
}

export interface Resource {
  path: string;
  read(): Uint8Array;
}

/** Paths have forward slashes. A call that fails throws an error whose `code` is that of POSIX, such as `ENOENT`. */
export interface Files {
  /** The current folder. It starts with a drive's letter on Windows. */
  readonly folder: string;
  factsOf(path: string, followsLink: boolean): FileFacts;
  /** Fails unless the file may be used so: 4 to read, 2 to write and 1 to execute. */
  access(path: string, use: number): void;
  realPath(path: string): string;
  list(path: string): string[];
  open(path: string, mode: OpenMode): OpenFile;
  makeFolder(path: string): void;
  /** A file or an empty folder. */
  remove(path: string): void;
  /** It never fails. */
  removeAtExit(path: string): void;
  rename(from: string, to: string): void;
  setModified(path: string, time: number): void;
}

export interface FileFacts {
  kind: 'file' | 'folder' | 'link' | 'other';
  size: number;
  /** In milliseconds. */
  modified: number;
}

export interface OpenMode {
  reads?: boolean;
  writes?: boolean;
  creates?: boolean;
  /** Fail if the file exists. */
  isNew?: boolean;
  truncates?: boolean;
  appends?: boolean;
}

/** A pipe or a device ignores the offset `at`, and so does a write that appends. */
export interface OpenFile {
  /** At most `count` bytes, and none at the end. They are valid until the next call. */
  read(at: number, count: number): Uint8Array;
  write(at: number, bytes: Uint8Array): void;
  size(): number;
  resize(size: number): void;
  close(): void;
}
