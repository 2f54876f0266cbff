// Asks the real JavaCC, through one JVM that is started when the cache has no answer.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Answer, Job } from './protocol';

export interface OracleSettings {
  /** The folder of `Oracle.java`. */
  sources: string;
  jar: string;
  /** Without it, nothing is kept. */
  cache?: string;
  /** Load JavaCC anew for each grammar, instead of putting its static fields back. */
  fresh: boolean;
}

// A parser runs a few times and is thrown away, so the JVM should spend little on loading and compiling it.
const JVM_OPTIONS = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-Xms256m',
  '-Xmx1g',
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-BytecodeVerificationRemote',
  '-XX:-PrintWarnings',
  '-Dfile.encoding=UTF-8',
];

interface Question {
  line: string;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

export class Oracle {
  /** How many answers came from the JVM, and not from the cache. */
  asked = 0;
  private readonly sources: string[];
  private readonly version: string;
  private readonly waiting: Question[] = [];
  private jvm: ChildProcess | undefined;
  private work: string | undefined;

  constructor(private readonly settings: OracleSettings) {
    if (!existsSync(settings.jar)) {
      throw new Error(
        `${settings.jar} does not exist. Install Debian's javacc and default-jdk-headless, or set JAVACC_JAR.`,
      );
    }
    this.sources = readdirSync(settings.sources)
      .sort()
      .map((name) => join(settings.sources, name));
    const hash = createHash('sha256');
    for (const file of [settings.jar, ...this.sources]) hash.update(readFileSync(file));
    this.version = hash.digest('hex');
    if (settings.cache) mkdirSync(settings.cache, { recursive: true });
  }

  async ask({ fileName, grammar, start, patches, inputs }: Job): Promise<Answer> {
    const { cache, fresh } = this.settings;
    const edits = patches.flatMap(({ file, pattern, replacement }) => [file, pattern, replacement]);
    const line = [
      fresh ? 'fresh' : 'kept',
      fileName,
      grammar,
      start,
      String(patches.length),
      ...edits,
      ...inputs,
    ]
      .map((field) => Buffer.from(field, 'utf16le').toString('base64'))
      .join('\t');
    const file = cache && join(cache, createHash('sha256').update(this.version).update(line).digest('hex'));
    if (file && existsSync(file)) return JSON.parse(gunzipSync(readFileSync(file)).toString()) as Answer;
    this.asked++;
    const answer = await new Promise<Answer>((resolve, reject) => {
      (this.jvm ??= this.start()).stdin?.write(`${line}\n`);
      this.waiting.push({ line, resolve, reject });
    });
    if (file) {
      writeFileSync(`${file}.${process.pid}`, gzipSync(JSON.stringify(answer)));
      renameSync(`${file}.${process.pid}`, file);
    }
    return answer;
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
      execFileSync('javac', ['-J-XX:TieredStopAtLevel=1', '-d', this.work, ...this.sources]);
    }
    const args = [...JVM_OPTIONS, '-cp', this.work, 'oracle.Oracle', this.settings.jar, this.work];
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
