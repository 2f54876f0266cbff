import {
  bytesOfBinary,
  type Channel,
  CLASS_FOLDER,
  exitError,
  type Machine,
  resourcesIn,
} from '@jjlab/java/support';
import type { Artifact } from '../artifact';
import { type Disk, MemoryFiles } from './memory-files';
import { Output } from './output';
import { encodeUtf8 } from './utf8';

/** A text stands for its UTF-8. */
type Content = Uint8Array | string;

/** What one run finds around it. The paths of `files` are absolute, or start from the current folder. */
export interface RunInput {
  stdin?: Content;
  files?: Readonly<Record<string, Content>>;
}

type Project = Pick<Artifact, 'fileName' | 'files' | 'resources'> & { grammar: { text: string } };

/** The current folder, where there is no disk. It is deep enough for names that start with `..`. */
const PROJECT_FOLDER = '/home/user/work/project/src/main/javacc';
const TEMPORARY_FOLDER = '/tmp';

const bytesOf = (content: Content): Uint8Array =>
  typeof content === 'string' ? encodeUtf8(content) : content;

/** A machine that leaves no trace. It starts afresh with each run. */
export class MemoryMachine implements Machine {
  output: Output;
  /** What the run has given to `System.exit`. */
  exitStatus: number | undefined;
  readonly hasClassPath = false;
  readonly resource: Machine['resource'];
  private given: RunInput = {};
  private unread: Uint8Array | undefined;
  private overlay: MemoryFiles | undefined;

  constructor(
    private readonly project: Project,
    private readonly host: { disk?: Disk; outputLimit?: number },
    readonly lack: Machine['lack'],
  ) {
    this.output = new Output(host.outputLimit);
    this.resource = resourcesIn(project.resources ?? {});
  }

  get files(): MemoryFiles {
    return (this.overlay ??= this.newFiles());
  }

  reset(given: RunInput = {}): void {
    this.given = given;
    this.output = new Output(this.host.outputLimit);
    this.exitStatus = this.unread = this.overlay = undefined;
  }

  print(channel: Channel, text: string): void {
    if (this.exitStatus === undefined) this.output.print(channel, text);
  }

  printBytes(channel: Channel, bytes: Uint8Array): void {
    if (this.exitStatus === undefined) this.output.printBytes(channel, bytes);
  }

  flush(): void {
    // Nothing is held back.
  }

  readInput(count: number): Uint8Array {
    const rest = this.input();
    this.unread = rest.subarray(count);
    return rest.subarray(0, count);
  }

  availableInput(): number {
    return this.input().length;
  }

  exit(status: number): never {
    throw exitError((this.exitStatus ??= status));
  }

  properties(): Record<string, string> {
    return { 'user.dir': this.host.disk?.folder ?? PROJECT_FOLDER, 'java.io.tmpdir': TEMPORARY_FOLDER };
  }

  private input(): Uint8Array {
    if (!this.unread && this.given.stdin === undefined) this.lack('standard input');
    return (this.unread ??= bytesOf(this.given.stdin ?? ''));
  }

  private newFiles(): MemoryFiles {
    const { disk } = this.host;
    const { fileName, grammar, files, resources = {} } = this.project;
    const overlay = new MemoryFiles(
      disk?.folder ?? PROJECT_FOLDER,
      disk,
      (path) => this.lack(`the file ${path}`),
      () => this.exitStatus === undefined || this.exit(this.exitStatus),
    );
    overlay.provide(TEMPORARY_FOLDER);
    overlay.provide('/dev/stdin', () => this.readInput(this.availableInput()));
    for (const [name, binary] of Object.entries(resources))
      overlay.provide(`${CLASS_FOLDER}/${name}`, () => bytesOfBinary(binary));
    // A disk has the project's files in their true places.
    const own = disk ? {} : { ...files, [fileName]: grammar.text };
    for (const [path, content] of Object.entries({ ...own, ...this.given.files }))
      if (path !== '') overlay.provide(path, () => bytesOf(content));
    return overlay;
  }
}
