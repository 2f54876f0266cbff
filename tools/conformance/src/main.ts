// `npm run test:javacc`, which docs/conformance.md describes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { compileGrammar } from '@jjlab/engine';
import { Command, Option } from 'commander';
import type { Mismatch } from './compare/compare';
import { type Ask, jobOf, judge, type Verdict } from './compare/judge';
import { KNOWN_FAULTS, type KnownFault } from './faults';
import { fromCaller, wholeNumber } from './flags';
import { shrink } from './compare/shrink';
import { generate } from './generate/generate';
import type { Sample } from './generate/model';
import { Oracle } from './javacc/oracle';
import { record } from './record';
import { Tally } from './tally';

interface Flags {
  count: number;
  seed: number;
  only?: number[];
  shrink: number;
  steps: number;
  out?: string;
  cache: string | false;
  fresh?: true;
  record?: string[];
  without?: string;
}

/** So many grammars are under way at once, so that the JVM and Node work side by side. */
const LANES = 4;

const faultsWithout = (name?: string): KnownFault[] => KNOWN_FAULTS.filter((it) => it.name !== name);

async function compareAll(flags: Flags, ask: Ask): Promise<boolean> {
  const tally = new Tally();
  const failures: { seed: number; verdict: Verdict }[] = [];
  const count = flags.only?.length ?? flags.count;
  let started = 0;
  let done = 0;
  const lane = async (): Promise<void> => {
    while (started < count) {
      const seed = flags.only?.[started] ?? flags.seed + started;
      started++;
      const verdict = await judge(generate(seed), ask, faultsWithout(flags.without));
      tally.add(seed, verdict);
      if (verdict.mismatches.length > 0) failures.push({ seed, verdict });
      if (++done % 500 === 0) console.error(`${done} grammars, ${failures.length} with a mismatch`);
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  tally.print();

  const byAspect = new Map<string, typeof failures>();
  for (const failure of failures.sort((a, b) => a.seed - b.seed)) {
    const { aspect } = failure.verdict.mismatches[0];
    byAspect.set(aspect, [...(byAspect.get(aspect) ?? []), failure]);
  }
  console.log(`\n${failures.length} of ${count} grammars have a mismatch.`);
  for (const [aspect, group] of byAspect)
    console.log(`  ${aspect}: seeds ${group.map(({ seed }) => seed).join(' ')}`);
  // The aspects take turns, so that the commonest does not use up the shrinking.
  const inTurns = [...byAspect.values()]
    .flatMap((group) => group.map((it, turn) => ({ ...it, turn })))
    .sort((a, b) => a.turn - b.turn);
  for (const { seed, verdict } of inTurns.slice(0, flags.shrink))
    await showShrunk(seed, verdict.mismatches[0], ask, flags);
  return failures.length === 0;
}

async function showShrunk(
  seed: number,
  first: Mismatch,
  ask: Ask,
  { steps, without, out: folder }: Flags,
): Promise<void> {
  const { grammar, inputs } = generate(seed);
  let mismatch = first;
  const stillFails = async (sample: Sample): Promise<boolean> => {
    // Many a reduction breaks the grammar, and jjlab is the quicker to tell.
    if (first.input !== undefined && !(await compileGrammar(jobOf(sample))).runner) return false;
    const same = (await judge(sample, ask, faultsWithout(without))).mismatches.find(
      ({ aspect }) => aspect === first.aspect,
    );
    mismatch = same ?? mismatch;
    return same !== undefined;
  };
  const job = jobOf(
    await shrink({ grammar, inputs: first.input === undefined ? inputs : [first.input] }, stillFails, steps),
  );
  const show = (value: unknown): string =>
    typeof value === 'string' ? value.trim() : inspect(value, { depth: 8, breakLength: 120 });
  console.log(`\n== Seed ${seed}: ${mismatch.aspect}\n${job.grammar}`);
  if (job.inputs.length > 0) console.log(`Input:  ${JSON.stringify(mismatch.input ?? job.inputs[0])}`);
  console.log(`JavaCC: ${show(mismatch.javacc)}\njjlab:  ${show(mismatch.jjlab)}`);
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, job.fileName.replace('Sample', `seed-${seed}`)), job.grammar);
  writeFileSync(
    join(folder, `seed-${seed}.json`),
    JSON.stringify({ about: mismatch.aspect, runs: job.inputs.map((input) => ({ input })) }),
  );
}

const flags = new Command('npm run test:javacc --')
  .description('Compares jjlab with the real JavaCC on random grammars.')
  .option('--count <n>', 'how many grammars', wholeNumber, 100)
  .option('--seed <n>', 'the seed of the first; the others count on from it', wholeNumber, 1)
  .option('--only <seeds>', 'just these, with commas between them', (text) =>
    text.split(',').map(wholeNumber),
  )
  .option('--shrink <n>', 'how many mismatches to shrink and show', wholeNumber, 1)
  .option('--steps <n>', 'how many reductions to try on each', wholeNumber, 1000)
  .addOption(
    new Option(
      '--without <fault>',
      'do not recognise this fault of JavaCC, so as to shrink a case of it',
    ).choices(KNOWN_FAULTS.map(({ name }) => name)),
  )
  .option('--out <folder>', 'write the shrunk cases there', fromCaller)
  .option(
    '--cache <folder>',
    "where JavaCC's answers are kept",
    fromCaller,
    join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'jjlab', 'javacc'),
  )
  .option('--no-cache', 'ask JavaCC about everything')
  .option('--fresh', 'load JavaCC anew for each grammar, which is slow')
  .option('--record <grammar...>', 'compare nothing, and record these cases instead')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse()
  .opts<Flags>();

let oracle: Oracle | undefined;
try {
  oracle = new Oracle({
    jar: process.env.JAVACC_JAR ?? '/usr/share/java/javacc.jar',
    cache: flags.record ? undefined : flags.cache || undefined,
    fresh: Boolean(flags.fresh ?? flags.record),
  });
  const ask = oracle.ask.bind(oracle);
  for (const file of flags.record ?? []) await record(fromCaller(file), ask);
  if (!flags.record && !(await compareAll(flags, ask))) process.exitCode = 1;
  console.log(`\nThe JVM gave ${oracle.asked} answers. The run took ${process.uptime().toFixed(1)} s.`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  await oracle?.close();
}
