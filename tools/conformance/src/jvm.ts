// One long-lived JVM that runs a class of the folder `oracle`. A question and its answer take one line each.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

// Code runs a few times and is thrown away, so the JVM should spend little on compiling it.
const OPTIONS = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-Xms256m',
  '-Xmx1g',
  '-Dfile.encoding=UTF-8',
];

interface Question<Answer> {
  line: string;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

/** The tool's own folder, whether this runs from `src` or from `dist`. */
export const CONFORMANCE = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));

export function oracleSources(): string[] {
  const folder = join(CONFORMANCE, 'oracle');
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}

export const lineOf = (fields: string[]): string =>
  fields.map((field) => Buffer.from(field, 'utf16le').toString('base64')).join('\t');

/** It starts at the first question. */
export class Jvm<Answer> {
  private readonly waiting: Question<Answer>[] = [];
  private jvm: ChildProcess | undefined;
  private work: string | undefined;

  /** `command` is further options, the main class and its arguments. The folder of the classes is added as the last. */
  constructor(private readonly command: string[]) {}

  ask(line: string): Promise<Answer> {
    return new Promise((resolve, reject) => {
      (this.jvm ??= this.start()).stdin?.write(`${line}\n`);
      this.waiting.push({ line, resolve, reject });
    });
  }

  async close(): Promise<void> {
    const { jvm } = this;
    this.jvm = undefined;
    if (jvm) await new Promise((resolve) => jvm.once('close', resolve).kill());
    if (this.work) rmSync(this.work, { recursive: true, force: true });
  }

  private start(): ChildProcess {
    if (!this.work) {
      this.work = mkdtempSync(join(tmpdir(), 'jjlab-oracle-'));
      execFileSync('javac', ['-J-XX:TieredStopAtLevel=1', '-d', this.work, ...oracleSources()]);
    }
    const args = [...OPTIONS, '-cp', this.work, ...this.command, this.work];
    const jvm = spawn('java', args, { stdio: ['pipe', 'pipe', 'inherit'] });
    // A JVM that has ended is dealt with when it closes.
    jvm.stdin.on('error', () => undefined);
    createInterface({ input: jvm.stdout }).on('line', (line) =>
      this.waiting.shift()?.resolve(JSON.parse(line) as Answer),
    );
    jvm.on('close', (status) => {
      if (this.jvm !== jvm) return;
      this.jvm = undefined;
      // It ends by itself, with status 0, after a job that hangs.
      if (status !== 0) this.waiting.shift()?.reject(new Error(`The JVM ended with status ${status}.`));
      for (const { line } of this.waiting) (this.jvm ??= this.start()).stdin?.write(`${line}\n`);
    });
    return jvm;
  }
}
