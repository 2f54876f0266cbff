import { loadCases } from '@jjlab/golden/node';
import { Deadline, diffGrammars } from '@jjlab/inputs';
import { loadGrammar } from '@jjlab/project/node';
import { formatDifference } from '../print/differences';
import { plural } from '../print/style';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE } from '../status';
import { stdout } from '../terminal';
import { refuseSecondStdin } from './flags';
import { loadOldGrammar } from './old-grammar';
import { openSubject, type SearchFlags, searching } from './subject';

interface DiffFlags extends SearchFlags {
  inputs: number;
  max: number;
  verdicts?: boolean;
}

export async function run(oldPath: string, newPath: string, flags: DiffFlags): Promise<number> {
  refuseSecondStdin([oldPath, newPath]);
  const newGrammar = await loadGrammar(newPath, flags.overrides, warnAboutFile, flags);
  const oldGrammar = await loadOldGrammar(oldPath, newGrammar, flags);
  const old = await openSubject(oldGrammar, flags);
  const now = old && (await openSubject(newGrammar, flags));
  if (!now) return AT_FAULT;

  const cases = await loadCases(newGrammar, warnAboutFile);
  if (oldGrammar.given === oldPath && oldGrammar.host !== newGrammar.host)
    cases.push(...(await loadCases(oldGrammar, () => undefined)));
  const tests = cases.map(({ input, settings }) => ({ input, start: settings.start }));
  const { inputs, max, seed, verdicts: verdictsOnly } = flags;
  const deadline = new Deadline(flags.time);
  const outcome = searching(now, () =>
    diffGrammars(old.subject, now.subject, { tests, inputs, max, seed, verdictsOnly, deadline }),
  );
  const { differences, tried, accepted, unreached } = outcome;
  const stopped = [old, now].reduce((sum, { subject }) => sum + subject.stops + subject.limits, 0);
  if (flags.json) {
    await stdout.printJson({ differences, tried, accepted, unreached, stopped });
    return differences.length > 0 ? AT_FAULT : FINE;
  }

  const { style } = stdout;
  for (const difference of differences) await stdout.printAll(formatDifference(difference, style));
  const searched = `${plural(tried, 'input')}, of which ${accepted} were accepted by at least one version`;
  const isFull = differences.length >= max;
  stdout.print(
    [
      unreached.length > 0 &&
        !isFull &&
        style.yellow(`Edited, but reached by no input: ${unreached.join(', ')}. Try --start.`),
      stopped > 0 &&
        style.yellow(`${plural(stopped, 'run')} took too long or met a limit, and could not be compared.`),
      deadline.hasPassed &&
        style.yellow(`The search was stopped after ${flags.time} s. --time gives it longer.`),
      differences.length === 0
        ? `Differences: none in ${searched}. Other inputs may differ.`
        : `Differences: ${differences.length} in ${searched}.${isFull ? ' Raise --max for more.' : ''}`,
    ].filter((line) => line !== false),
  );
  return differences.length > 0 ? AT_FAULT : FINE;
}
