import { type JavaRunner, runInJjlab } from '../java-runs';
import { printedBy, programOf, type Script, scriptOf } from './program';
import type { Sequence } from './sequence';

/** The first step of a sequence that prints something else. Those after it are not compared. */
export interface Mismatch {
  sequence: Sequence;
  at: number;
  java: string;
  jjlab: string;
}

/** So many scripts go into one program. */
export const BATCH = 200;

export async function printedOnJvm(scripts: Script[], jvm: JavaRunner): Promise<string[][]> {
  const program = programOf(scripts);
  const { output, refusal, hangs, exception } = await jvm.run(program);
  const printed = printedBy(output);
  if (refusal) {
    const lines = program.files['Main.java'].split('\n');
    throw new Error(
      `javac refuses the calls:\n${refusal.replace(/^.*?:(\d+):.*/gm, (all, line: string) => `${all}\n  ${lines[Number(line) - 1]}`)}`,
    );
  }
  if (hangs ?? exception)
    throw new Error(`Java does not finish:\n${scripts[printed.length - 1].steps.join('\n')}`);
  return printed.slice(0, -1);
}

/** A script that stops the run says why in its last step, and the rest run anew. */
export async function printedInJjlab(scripts: Script[]): Promise<string[][]> {
  if (scripts.length === 0) return [];
  const { output, error, crash, diagnostics } = await runInJjlab(programOf(scripts));
  const printed = printedBy(output);
  if (printed.length > scripts.length) return printed.slice(0, -1);
  if (output === '' && scripts.length > 1) {
    const half = scripts.length >> 1;
    return [
      ...(await printedInJjlab(scripts.slice(0, half))),
      ...(await printedInJjlab(scripts.slice(half))),
    ];
  }
  printed[printed.length - 1].push(` stops: ${crash ?? error?.message ?? diagnostics[0]?.message}`);
  return [...printed, ...(await printedInJjlab(scripts.slice(printed.length)))];
}

export async function compare(sequences: Sequence[], jvm: JavaRunner): Promise<(Mismatch | undefined)[]> {
  const mismatches: (Mismatch | undefined)[] = [];
  for (let start = 0; start < sequences.length; start += BATCH) {
    const batch = sequences.slice(start, start + BATCH);
    const scripts = batch.map(scriptOf);
    const [java, jjlab] = await Promise.all([printedOnJvm(scripts, jvm), printedInJjlab(scripts)]);
    batch.forEach((sequence, index) => {
      const at = java[index].findIndex((line, step) => line !== jjlab[index][step]);
      mismatches.push(at < 0 ? undefined : { sequence, at, java: java[index][at], jjlab: jjlab[index][at] });
    });
  }
  return mismatches;
}
