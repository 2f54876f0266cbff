import type { ScriptHost } from '@jjlab/compiler';
import type { FileSet } from '@jjlab/grammar';
import type { Machine } from '@jjlab/java/support';
import { addUpSkipped, type Assumption, comparePlaces, type Gaps, type Missing } from '@jjlab/model';
import type { Artifact } from './artifact';
import { descend } from './descend';
import { MemoryMachine, type RunInput } from './machine/memory-machine';
import { plainValue } from './plain-value';
import type { Host, Script } from './script';

/** A program can make up names of files without end. */
const MOST_LACKS = 100;
const LONGEST_LACK = 300;

/** Where a run first reached some missing code, and how often it did. */
interface Reach {
  position: number;
  times: number;
  requested?: boolean;
}

/** What the grammar's code prints, what is assumed about it and what it skips, during one run. */
export class RunLog {
  /** It holds the output by channel, and the exit status. */
  readonly machine: MemoryMachine;
  private readonly missing: ReadonlyMap<string, Missing>;
  /** The one that is running. */
  script: Script | undefined;
  private lacks = 0;
  private assumed = new Map<string, Assumption>();
  private reached = new Map<string, Reach>();
  private kept = { assumed: new Map<string, Assumption>(), reached: new Map<string, Reach>() };

  constructor(
    private readonly files: FileSet,
    artifact: Artifact,
    host: Host,
  ) {
    this.missing = new Map(artifact.missing);
    this.machine = new MemoryMachine(artifact, host, (missing) => this.lack(missing));
  }

  /** Both channels, in order. */
  get output(): string {
    return this.machine.output.text();
  }

  get gaps(): Gaps {
    const skipped = [...this.reached].map(([cause, { position, ...rest }]) => ({
      ...this.files.placeAt(position),
      ...this.missingOf(cause),
      ...rest,
    }));
    return { assumptions: [...this.assumed.values()].sort(comparePlaces), skipped: addUpSkipped(skipped) };
  }

  /** Makes the gaps so far a part of every run. Static initialisers run only once, and each run rests on them. */
  keepGaps(): void {
    this.kept = { assumed: this.assumed, reached: this.reached };
  }

  clear(input?: RunInput): void {
    this.machine.reset(input);
    this.lacks = 0;
    this.assumed = new Map(this.kept.assumed);
    this.reached = new Map([...this.kept.reached].map(([cause, reach]) => [cause, { ...reach }]));
  }

  /** Lists it as skipped, at the innermost frame of the user's code. */
  lack(missing: string): void {
    const cause = missing.slice(0, LONGEST_LACK);
    const reach = this.reached.get(cause);
    if (reach) reach.times++;
    else if (this.lacks++ < MOST_LACKS) {
      const [position = 0] = this.script?.originsOf(new Error()) ?? [];
      this.reached.set(cause, { position, times: 1, requested: true });
    }
  }

  hostWith(
    framesOf: ScriptHost['framesOf'],
    require: ScriptHost['require'] = refuseImport,
    machine: Machine = this.machine,
  ): ScriptHost & { machine: Machine } {
    const log = (...values: unknown[]): void => machine.print(1, `${values.map(show).join(' ')}\n`);
    return {
      machine,
      console: { log, info: log, warn: log, error: log, debug: log },
      write: (text) => machine.print(1, text),
      require,
      descend,
      skip: (position, cause) => {
        const reach = this.reached.get(cause);
        if (reach) reach.times++;
        else this.reached.set(cause, { position, times: 1 });
      },
      framesOf,
      assume: (position, message, cause) => {
        const key = `${position} ${message}`;
        if (this.assumed.has(key)) return;
        this.assumed.set(key, { ...this.files.placeAt(position), message, ...this.missingOf(cause) });
      },
    };
  }

  private missingOf(cause: string): Missing {
    return this.missing.get(cause) ?? { missing: cause };
  }
}

function show(value: unknown): string {
  const plain = plainValue(value);
  return typeof plain === 'string' ? plain : (JSON.stringify(plain) ?? 'undefined');
}

function refuseImport(specifier: string): never {
  throw new Error(`The grammar imports ${JSON.stringify(specifier)}, which only the command line can load`);
}
