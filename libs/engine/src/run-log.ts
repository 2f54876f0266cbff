import type { ScriptHost } from '@jjlab/compiler';
import type { FileSet } from '@jjlab/grammar';
import { addUpSkipped, type Assumption, comparePlaces, type Gaps, type Missing } from '@jjlab/model';
import { LimitError } from '@jjlab/runtime';
import { descend } from './descend';
import { plainValue } from './plain-value';

const OUTPUT_LIMIT = 64 * 1024 * 1024;

/** Where a run first reached some missing code, and how often it did. */
interface Reach {
  position: number;
  times: number;
}

/** What the grammar's code prints, what is assumed about it and what it skips, during one run. */
export class RunLog {
  output = '';
  private assumed = new Map<string, Assumption>();
  private reached = new Map<string, Reach>();
  private kept = { assumed: new Map<string, Assumption>(), reached: new Map<string, Reach>() };

  constructor(
    private readonly files: FileSet,
    private readonly missing: ReadonlyMap<string, Missing>,
    private readonly outputLimit = OUTPUT_LIMIT,
  ) {}

  get gaps(): Gaps {
    const skipped = [...this.reached].map(([cause, { position, times }]) => ({
      ...this.files.placeAt(position),
      ...this.missingOf(cause),
      times,
    }));
    return { assumptions: [...this.assumed.values()].sort(comparePlaces), skipped: addUpSkipped(skipped) };
  }

  /** Makes the gaps so far a part of every run. Static initialisers run only once, and each run rests on them. */
  keepGaps(): void {
    this.kept = { assumed: this.assumed, reached: this.reached };
  }

  clear(): void {
    this.output = '';
    this.assumed = new Map(this.kept.assumed);
    this.reached = new Map([...this.kept.reached].map(([cause, reach]) => [cause, { ...reach }]));
  }

  hostWith(framesOf: ScriptHost['framesOf'], require: ScriptHost['require'] = refuseImport): ScriptHost {
    const log = (...values: unknown[]): void => this.write(`${values.map(show).join(' ')}\n`);
    return {
      console: { log, info: log, warn: log, error: log, debug: log },
      write: (text) => this.write(text),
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

  private write(text: string): void {
    if (this.output.length + text.length > this.outputLimit) {
      throw new LimitError(`The grammar printed more than ${this.outputLimit} characters`);
    }
    this.output += text;
  }
}

function show(value: unknown): string {
  const plain = plainValue(value);
  return typeof plain === 'string' ? plain : (JSON.stringify(plain) ?? 'undefined');
}

function refuseImport(specifier: string): never {
  throw new Error(`The grammar imports ${JSON.stringify(specifier)}, which only the command line can load`);
}
