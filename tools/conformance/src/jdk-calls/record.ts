import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { JavaRunner } from '../java-runs';
import { printedOnJvm } from './compare';
import type { Script } from './program';

export interface Recorded extends Script {
  /** What each step printed on Java 17. */
  printed: string[];
}

/** The file has a line of JSON for each script. */
export const parseRecorded = (text: string): Recorded[] =>
  text.split('\n').flatMap((line) => (line ? (JSON.parse(line) as Recorded) : []));

/** Adds scripts to the file, and asks the JVM anew what all of them print. */
export async function record(file: string, added: Script[], jvm: JavaRunner): Promise<void> {
  const all = [...(existsSync(file) ? parseRecorded(readFileSync(file, 'utf8')) : []), ...added];
  const scripts = [...new Map(all.map((it) => [it.steps.join(), it])).values()];
  const printed = await printedOnJvm(scripts, jvm);
  const lines = scripts.map(({ fields, steps }, index) =>
    JSON.stringify({ fields, steps, printed: printed[index] }),
  );
  writeFileSync(file, `${lines.join('\n')}\n`);
}
