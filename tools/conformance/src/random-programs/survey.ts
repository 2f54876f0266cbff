// Judges the programs of many seeds, and shrinks those that fail.
import { join } from 'node:path';
import { type JavaRunner, type Program, runInJjlab } from '../java-runs';
import type { SourceFile } from './generate/code';
import { generate } from './generate/generate';
import { print } from './generate/print';
import { hidingOf, judgeHiding, type Verdict } from './hide';
import { faultOf, mismatchOf } from './judge';
import { writeProgram } from './recorded';
import { shrink } from './shrink';

export interface Settings {
  count: number;
  seed: number;
  /** How many failures to shrink, and how many reductions to try on each. */
  shrink: number | false;
  steps: number;
  out: string;
}

/** One seed's program, and how to judge it and what is left of it after a reduction. */
export interface Trial {
  files: SourceFile[];
  /** The files that are left out of the run. */
  hidden?: string[];
  judge(program: Program): Promise<Verdict>;
}

/** So many programs are under way at once, so that the JVM and Node work side by side. */
const LANES = 4;
/** More programs than this that cannot be judged fail the run, since it would prove too little. */
const UNUSABLE_SHARE = 0.03;

export const comparison = (java: JavaRunner, seed: number): Trial => ({
  files: generate(seed, seed % 10 === 0).files,
  async judge(program) {
    const jvm = await java.run(program);
    const fault = faultOf(jvm);
    if (fault) return { ...fault, isFailure: false };
    const mismatch = mismatchOf(jvm, await runInJjlab(program));
    return mismatch ? { ...mismatch, isFailure: true } : { kind: 'agree', detail: '', isFailure: false };
  },
});

export function hiding(seed: number): Trial {
  const made = hidingOf(seed);
  return { files: made.files, hidden: made.hidden, judge: (program) => judgeHiding(program, made) };
}

async function showFailure(
  java: JavaRunner,
  trial: Trial,
  first: Verdict,
  folder: string,
  steps: number,
): Promise<void> {
  let last = first;
  const stillFails = async (): Promise<boolean> => {
    const program = print(trial.files);
    // Only javac can tell that a reduction is still Java.
    if (trial.hidden && faultOf(await java.run(program))) return false;
    const verdict = await trial.judge(program);
    if (verdict.kind === first.kind) last = verdict;
    return verdict.kind === first.kind;
  };
  await shrink(trial.files, stillFails, steps);
  const program = print(trial.files);
  writeProgram(folder, program);
  if (last !== first) console.log(`  shrunk: ${last.detail}`);
  console.log(`  ${folder}${trial.hidden ? `, without ${trial.hidden.join(' ')}` : ''}`);
}

/** Gives whether nothing failed. */
export async function survey(
  java: JavaRunner,
  trialOf: (seed: number) => Trial,
  settings: Settings,
): Promise<boolean> {
  const { count, seed: first, steps, out } = settings;
  const verdicts: Verdict[] = [];
  let started = 0;
  const lane = async (): Promise<void> => {
    while (started < count) {
      const index = started++;
      const trial = trialOf(first + index);
      verdicts[index] = await trial.judge(print(trial.files));
      if ((index + 1) % 250 === 0) console.error(`${index + 1} programs`);
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));

  const tally = new Map<string, number>();
  for (const { kind, isFailure } of verdicts) {
    const label = isFailure ? `FAILED: ${kind}` : kind;
    tally.set(label, (tally.get(label) ?? 0) + 1);
  }
  for (const [label, number] of [...tally].sort(([, a], [, b]) => b - a))
    console.log(`${String(number).padStart(6)}  ${label}`);

  let toShrink = settings.shrink || 0;
  for (const [index, verdict] of verdicts.entries()) {
    if (!verdict.detail) continue;
    const seed = first + index;
    console.log(`\nSeed ${seed}, ${verdict.kind}: ${verdict.detail.split('\n')[0].slice(0, 300)}`);
    if (verdict.isFailure)
      await showFailure(java, trialOf(seed), verdict, join(out, `seed-${seed}`), toShrink-- > 0 ? steps : 0);
  }
  const unusable = verdicts.filter(({ detail, isFailure }) => detail && !isFailure).length;
  return !verdicts.some((it) => it.isFailure) && unusable <= Math.ceil(count * UNUSABLE_SHARE);
}
