import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Answer, type Case, REWRITES } from './cases';

const JARS = ['core', 'queryparser', 'analyzers-common'].map((name) =>
  join(process.env.LUCENE_JARS ?? '/usr/share/java', `lucene-${name}-8.7.0.jar`),
);

function encode(value: unknown): string {
  const text =
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.entries(value)
          .map((entry) => entry.join('='))
          .join(',')
      : String(value);
  return text.replace(/[^ -$&-~]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function decode(text: string): string {
  return text.replace(/%(.{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function lineOf(it: Case): string {
  const pairs = Object.entries(it.analyzer === 'rewriting' ? { ...it, rewrites: REWRITES } : it);
  return `${pairs.map(([name, value]) => `${name}=${encode(value)}`).join('\t')}\n`;
}

function answerOf(line: string): Answer {
  const [verdict, first, second] = line.split('\t');
  if (verdict === 'ok') return { text: decode(first), shape: second };
  return { refused: true, column: first === '-1' ? undefined : Number(first) };
}

/** Puts all the cases to the real Lucene, in one JVM. */
export function askLucene(cases: Case[]): [Case, Answer][] {
  const missing = JARS.find((jar) => !existsSync(jar));
  if (missing)
    throw new Error(
      `${missing} is missing. Install Debian's liblucene8-java, or set LUCENE_JARS to its folder.`,
    );
  const source = fileURLToPath(new URL('Oracle.java', import.meta.url));
  const { status, stdout, stderr, error } = spawnSync(
    'java',
    ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmx512m', '-cp', JARS.join(delimiter), source],
    { input: cases.map(lineOf).join(''), encoding: 'utf8', maxBuffer: Infinity },
  );
  const lines = stdout?.split(/\r?\n/) ?? [];
  if (status !== 0 || lines.length !== cases.length + 1) {
    throw new Error(`The oracle needs a JDK 17, and has failed: ${stderr || error?.message}`);
  }
  return cases.map((it, i) => [it, answerOf(lines[i])]);
}
