// Asks the real JavaCC, through one JVM that is started when the cache has no answer.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Jvm, lineOf, oracleSources } from '../jvm';
import type { Answer, Job } from './protocol';

export interface OracleSettings {
  jar: string;
  /** Without it, nothing is kept. */
  cache?: string;
  /** Load JavaCC anew for each grammar, instead of putting its static fields back. */
  fresh: boolean;
}

const UNVERIFIED = [
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-BytecodeVerificationRemote',
  '-XX:-PrintWarnings',
];

export class Oracle {
  /** How many answers came from the JVM, and not from the cache. */
  asked = 0;
  private readonly version: string;
  private readonly jvm: Jvm<Answer>;

  constructor(private readonly settings: OracleSettings) {
    if (!existsSync(settings.jar)) {
      throw new Error(
        `${settings.jar} does not exist. Install Debian's javacc and default-jdk-headless, or set JAVACC_JAR.`,
      );
    }
    this.jvm = new Jvm([...UNVERIFIED, 'oracle.Oracle', settings.jar]);
    const hash = createHash('sha256');
    for (const file of [settings.jar, ...oracleSources()]) hash.update(readFileSync(file));
    this.version = hash.digest('hex');
    if (settings.cache) mkdirSync(settings.cache, { recursive: true });
  }

  async ask({ fileName, grammar, start, patches, inputs }: Job): Promise<Answer> {
    const { cache, fresh } = this.settings;
    const edits = patches.flatMap(({ file, pattern, replacement }) => [file, pattern, replacement]);
    const line = lineOf([
      fresh ? 'fresh' : 'kept',
      fileName,
      grammar,
      start,
      String(patches.length),
      ...edits,
      ...inputs,
    ]);
    const file = cache && join(cache, createHash('sha256').update(this.version).update(line).digest('hex'));
    if (file && existsSync(file)) return JSON.parse(gunzipSync(readFileSync(file)).toString()) as Answer;
    this.asked++;
    const answer = await this.jvm.ask(line);
    if (file) {
      writeFileSync(`${file}.${process.pid}`, gzipSync(JSON.stringify(answer)));
      renameSync(`${file}.${process.pid}`, file);
    }
    return answer;
  }

  close(): Promise<void> {
    return this.jvm.close();
  }
}
