// `npm run test:java`, which docs/java-agreement.md describes.
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { fromCaller, wholeNumber } from '../flags';
import { JavaRunner } from '../java-runs';
import { faultOf } from './judge';
import { PROGRAMS, readProgram, writeProgram, writeRun } from './recorded';
import { comparison, hiding, type Settings, survey } from './survey';

interface Flags extends Settings {
  hide?: true;
  keep?: string;
  as?: string;
}

async function keep(java: JavaRunner, folder: string, name = basename(folder)): Promise<void> {
  const program = readProgram(folder);
  if (!program.files['Main.java']) throw new Error(`${folder} has no Main.java.`);
  const run = await java.run(program);
  const fault = faultOf(run);
  if (fault) throw new Error(`The program is ${fault.kind}: ${fault.detail}`);
  const path = join(PROGRAMS, name);
  writeProgram(path, program);
  writeRun(path, run);
  console.log(`Recorded ${path}.`);
}

const flags = new Command('npm run test:java --')
  .description('Compares jjlab with the JVM on random Java programs.')
  .option('--count <n>', 'how many programs', wholeNumber, 60)
  .option('--seed <n>', 'the seed of the first; the others count on from it', wholeNumber, 1)
  .option('--hide', 'compare runs that lack some files with full runs instead')
  .option(
    '--shrink <n>',
    'how many failing programs to shrink; the rest are saved as they are',
    wholeNumber,
    5,
  )
  .option('--no-shrink', 'shrink none')
  .option('--steps <n>', 'how many reductions to try on each', wholeNumber, 600)
  .option('--out <folder>', 'where failing programs are saved', fromCaller, join(tmpdir(), 'jjlab-programs'))
  .option('--keep <folder>', 'compare nothing, and record this program as a case', fromCaller)
  .option('--as <name>', "the case's name, if not the folder's")
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse()
  .opts<Flags>();

const java = new JavaRunner();
try {
  if (flags.keep) await keep(java, flags.keep, flags.as);
  else {
    if (!(await survey(java, flags.hide ? hiding : (seed) => comparison(java, seed), flags)))
      process.exitCode = 1;
    console.log(`\nThe run took ${process.uptime().toFixed(1)} s.`);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  await java.close();
}
