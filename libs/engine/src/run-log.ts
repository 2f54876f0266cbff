import type { LineIndex } from '@jjlab/charstream';
import type { ScriptHost } from '@jjlab/compiler';
import { LimitError } from '@jjlab/runtime';
import { descend } from './descend';
import { plainValue } from './plain-value';
import type { Assumption } from './results';

const OUTPUT_LIMIT = 64 * 1024 * 1024;

/** What the grammar's code prints, and what is assumed about it, during one run. */
export class RunLog {
  output = '';
  private readonly assumed = new Map<string, Assumption>();

  constructor(
    private readonly lines: LineIndex,
    private readonly outputLimit = OUTPUT_LIMIT,
  ) {}

  get assumptions(): Assumption[] {
    return [...this.assumed.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  clear(): void {
    this.output = '';
    this.assumed.clear();
  }

  hostWith(require: ScriptHost['require']): ScriptHost {
    const log = (...values: unknown[]): void => this.write(`${values.map(show).join(' ')}\n`);
    return {
      console: { log, info: log, warn: log, error: log, debug: log },
      write: (text) => this.write(text),
      require,
      descend,
      assume: (offset, message) => {
        const key = `${offset} ${message}`;
        if (this.assumed.has(key)) return;
        this.assumed.set(key, {
          line: this.lines.lineAt(offset),
          column: this.lines.columnAt(offset),
          message,
        });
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
