// `npm run test:jdk`, which docs/jdk-agreement.md describes.
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { fromCaller, wholeNumber } from '../flags';
import { JavaRunner } from '../java-runs';
import { type Catalogue, readCatalogue, signatureOf } from './catalogue';
import { BATCH, compare, type Mismatch } from './compare';
import { generator } from './generate';
import { LEFT_OPEN } from './left-open';
import { scriptOf } from './program';
import { record } from './record';
import { callsOf, type Sequence } from './sequence';
import { shrink } from './shrink';

interface Flags {
  calls: number;
  seed: number;
  only: string;
  shrink: number;
  record?: string;
}

/** A collection reaches its stream without a Spliterator. */
const KNOWN_STRAYS = /StreamSupport\.over/;

function summarise(
  { classes }: Catalogue,
  agreed: string[],
  mismatches: Mismatch[],
  sequences: number,
): void {
  const members = new Set(classes.flatMap(({ name, members }) => members.map((it) => signatureOf(name, it))));
  const called = new Set(agreed);
  console.log(
    `${agreed.length} calls agree, on ${called.size} of the ${members.size} members of ${classes.length} classes.`,
  );
  for (const open of LEFT_OPEN) {
    const count =
      open.treatment === 'uncalled'
        ? `${[...members].filter((it) => open.signatures.test(it)).length} members`
        : `${agreed.filter((it) => open.signatures.test(it)).length} calls`;
    console.log(`  ${count} ${open.treatment}: ${open.reason}`);
  }
  console.log(`${mismatches.length} of ${sequences} sequences have a mismatch.`);
}

async function run(flags: Flags, jvm: JavaRunner): Promise<boolean> {
  const catalogue = await readCatalogue(
    fileURLToPath(new URL(/* @vite-ignore */ '../../../libs/java/jdk/java', import.meta.url)),
  );
  const strays = catalogue.strays.filter((it) => !KNOWN_STRAYS.test(it));
  for (const stray of strays) console.log(`Java 17 has no public ${stray}.`);

  const generate = generator(catalogue, new RegExp(flags.only));
  const agreed: string[] = [];
  const mismatches: Mismatch[] = [];
  let count = 0;
  for (let calls = 0; calls < flags.calls;) {
    const batch: Sequence[] = [];
    while (batch.length < BATCH && calls < flags.calls) {
      const sequence = generate(`${flags.seed} ${count++}`);
      batch.push(sequence);
      calls += callsOf(sequence).length;
    }
    (await compare(batch, jvm)).forEach((mismatch, index) => {
      agreed.push(...callsOf(batch[index].slice(0, mismatch?.at)));
      if (mismatch) mismatches.push(mismatch);
    });
  }
  summarise(catalogue, agreed, mismatches, count);

  const kinds = new Map(mismatches.map((it) => [it.sequence[it.at].signature ?? it.java, it]));
  if (kinds.size > 0) console.log(`They show at ${kinds.size} members.`);
  const shrunk = await shrink([...kinds.values()].slice(0, flags.shrink), jvm);
  for (const { sequence, java, jjlab } of shrunk)
    console.log(`\n${sequence.map(({ code }) => code).join('\n')}\n  Java: ${java}\n  jjlab:${jjlab}`);
  if (flags.record)
    await record(
      flags.record,
      shrunk.map(({ sequence }) => scriptOf(sequence)),
      jvm,
    );
  return strays.length + mismatches.length === 0;
}

const flags = new Command('npm run test:jdk --')
  .description("Compares jjlab's JDK with Java 17's on random sequences of calls.")
  .option('--calls <n>', 'how many calls', wholeNumber, 8000)
  .option('--seed <n>', 'which calls', wholeNumber, 1)
  .option('--only <regex>', 'start each sequence at a member whose signature matches', '')
  .option('--shrink <n>', 'how many mismatches to shrink and show', wholeNumber, 5)
  .option('--record <file>', 'add the shrunk sequences to it, with what Java prints', fromCaller)
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse()
  .opts<Flags>();

const jvm = new JavaRunner();
try {
  if (!(await run(flags, jvm))) process.exitCode = 1;
  console.log(`\nThe run took ${process.uptime().toFixed(1)} s.`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  await jvm.close();
}
