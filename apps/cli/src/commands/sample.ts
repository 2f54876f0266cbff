import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '@jjlab/golden';
import { Deadline, sampleInputs } from '@jjlab/inputs';
import { FileError, loadGrammar, writeText } from '@jjlab/project/node';
import { ProjectTexts } from '../print/project-texts';
import { formatFailure } from '../print/run-notices';
import { SourceText } from '../print/source-text';
import { plural, printable } from '../print/style';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import { type Opened, openSubject, type SearchFlags, searching } from './subject';

export interface SampleFlags extends SearchFlags {
  count?: number;
  size?: number;
  out?: string;
  cover?: boolean;
  save?: boolean;
}

export async function run(path: string, flags: SampleFlags): Promise<number> {
  if (flags.save && !flags.cover)
    throw new UsageError('--save goes with --cover. For plain samples, use --out.');
  if (flags.save && path === '-')
    throw new UsageError('A grammar from standard input has no tests to add to.');
  const opened = await openSubject(await loadGrammar(path, flags.overrides, warnAboutFile, flags), flags);
  if (!opened) return AT_FAULT;
  return flags.cover ? (await import('./sample-cover')).cover(opened, flags) : sample(opened, flags);
}

async function sample(opened: Opened, flags: SampleFlags): Promise<number> {
  const { grammar, subject } = opened;
  const { count = 10, size = 40, seed, out, json } = flags;
  const deadline = new Deadline(flags.time);
  const { samples, rejected } = searching(opened, () =>
    sampleInputs(subject, { count, size, seed, deadline }),
  );
  const { style } = stderr;
  if (samples.length === 0) {
    stderr.print([`${grammar.name}: no input was found that the parser accepts from ${subject.start}.`]);
    const error = rejected?.result.error;
    if (rejected) stderr.print([`It should allow ${quote(rejected.text)}${error ? ', but:' : '.'}`]);
    const texts = new ProjectTexts(grammar);
    if (error) stderr.print(formatFailure(error, new SourceText('input', rejected.text), style, texts));
    return AT_FAULT;
  }

  const digits = String(count).length;
  const files = samples.map(
    (_, i) => out && join(out, `sample-${seed}-${String(i + 1).padStart(digits, '0')}.txt`),
  );
  const taken = files.find((file) => file && existsSync(file));
  if (taken)
    throw new FileError(
      taken,
      'It is there already, so nothing was written. Choose another --seed or --out.',
    );
  const hasLines = samples.some(({ text }) => /[\r\n]/.test(text));
  for (const [i, { text, result }] of samples.entries()) {
    const { assumptions, skipped } = result;
    const file = files[i];
    if (file) await writeText(file, text);
    if (json) await stdout.printJson({ input: text, start: subject.start, file, assumptions, skipped });
    else if (file) stdout.print([`wrote ${file}`]);
    else
      await stdout.printAll([
        ...(hasLines ? [stdout.style.dim(`--- ${i + 1}`)] : []),
        ...text.split(/\r?\n/).map(printable),
      ]);
  }
  const cause = deadline.hasPassed ? `in ${flags.time} s` : 'that the parser accepts';
  if (samples.length < count)
    stderr.print([`Only ${plural(samples.length, 'input')} could be found ${cause}.`]);
  const assuming = samples.filter(({ result }) => result.assumptions.length > 0).length;
  if (assuming > 0)
    stderr.print([style.yellow(`The parser made assumptions on ${assuming} of them; --json says which.`)]);
  const skipping = samples.filter(({ result }) => result.skipped.length > 0).length;
  if (skipping > 0)
    stderr.print([
      style.yellow(`The parser skipped missing code on ${skipping} of them; --json says which.`),
    ]);
  return FINE;
}
