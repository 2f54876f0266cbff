import type { ScriptHost } from '@jjlab/compiler';
import type { FileSet } from '@jjlab/grammar';
import { type Assumption, comparePlaces, type Missing } from '@jjlab/model';
import { LimitError } from '@jjlab/runtime';
import { descend } from './descend';
import { plainValue } from './plain-value';

const OUTPUT_LIMIT = 64 * 1024 * 1024;

/** What the grammar's code prints, and what is assumed about it, during one run. */
export class RunLog {
  output = '';
  private readonly assumed = new Map<string, Assumption>();

  constructor(
    private readonly files: FileSet,
    private readonly missing: ReadonlyMap<string, Missing>,
    private readonly outputLimit = OUTPUT_LIMIT,
  ) {}

  get assumptions(): Assumption[] {
    return [...this.assumed.values()].sort(comparePlaces);
  }

  clear(): void {
    this.output = '';
    this.assumed.clear();
  }

  hostWith(require: ScriptHost['require'] = refuseImport): ScriptHost {
    const log = (...values: unknown[]): void => this.write(`${values.map(show).join(' ')}\n`);
    return {
      console: { log, info: log, warn: log, error: log, debug: log },
      write: (text) => this.write(text),
      require,
      descend,
      skip: () => undefined,
      framesOf: () => [],
      assume: (position, message, cause) => {
        const key = `${position} ${message}`;
        if (this.assumed.has(key)) return;
        const missing = this.missing.get(cause) ?? { missing: cause };
        this.assumed.set(key, { ...this.files.placeAt(position), message, ...missing });
      },
    };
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
