import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  addHits,
  type Expectation,
  importCases,
  type NewCase,
  readTestFile,
  TestFileError,
  writeCases,
} from '@jjlab/golden';
import { findTestFolder, jobOf, loadTestsOf, CaseScheduler, usualTestFolder } from '@jjlab/golden/node';
import { runCase } from '@jjlab/golden/run';
import { Deadline, type Proposal, proposeCases } from '@jjlab/inputs';
import { FileError, rewriteText, writeText } from '@jjlab/project/node';
import { GrammarText } from '../print/project-texts';
import { plural, printable } from '../print/style';
import { warnAboutFile } from '../report-error';
import { FINE } from '../status';
import { stderr, stdout } from '../terminal';
import { WORKER_SCRIPT } from '../testing/worker-script';
import type { SampleFlags } from './sample';
import { type Opened, searching } from './subject';

const MOST_MISSED_SHOWN = 15;

export async function cover(opened: Opened, flags: SampleFlags): Promise<number> {
  const { grammar, subject } = opened;
  const points = subject.points.list;
  const covered = await coverageOfTests(opened, flags);
  const deadline = new Deadline(flags.time);
  const { proposals, missed } = searching(opened, () =>
    proposeCases(subject, { covered, seed: flags.seed, deadline }),
  );
  const cases = proposals.flatMap((it) => caseOf(opened, it, flags) ?? []);
  const file = flags.save && cases.length > 0 ? await save(opened, cases) : undefined;

  const grammarText = new GrammarText(grammar.name, grammar.source.grammar);
  const { lines } = grammarText;
  const places = missed.map((index) => {
    const { kind, label, start } = points[index];
    return { kind, label, line: lines.lineAt(start), column: lines.columnAt(start) };
  });
  const before = covered.filter((hits) => hits > 0).length;
  const after = points.length - missed.length;
  if (flags.json) {
    for (const { name, input, settings } of cases)
      await stdout.printJson({ type: 'case', name, input, start: settings.start ?? subject.start });
    await stdout.printJson({ type: 'summary', points: points.length, before, after, missed: places, file });
    return FINE;
  }
  if (file) stdout.print([`added ${plural(cases.length, 'case')} to ${file}`]);
  else if (cases.length > 0) await stdout.printAll(writeCases(cases).trimEnd().split('\n'));
  const more = places.length - MOST_MISSED_SHOWN;
  stderr.print([
    ...places
      .slice(0, MOST_MISSED_SHOWN)
      .map(({ line, column, label }) =>
        printable(`${grammarText.label(line, column)}: no input found for ${label}`),
      ),
    ...(more > 0 ? [`… and ${more} more, which --json lists`] : []),
    ...(deadline.hasPassed ? [`The search was stopped after ${flags.time} s. --time gives it longer.`] : []),
    `The tests cover ${before} of ${points.length} points${cases.length > 0 ? `, and ${after} with ${plural(cases.length, 'more case')}` : ''}.`,
  ]);
  return FINE;
}

async function coverageOfTests(
  { grammar, subject }: Opened,
  { overrides, settings }: SampleFlags,
): Promise<number[]> {
  const sums = subject.points.list.map(() => 0);
  const files = await loadTestsOf(grammar, warnAboutFile);
  const jobs = files.flatMap((file) =>
    file.cases.flatMap((it) => (it.test.skip === undefined ? [jobOf(file, it)] : [])),
  );
  const scheduler = new CaseScheduler({ script: WORKER_SCRIPT, overrides, settings, coverage: true });
  try {
    for (const { outcome } of await Promise.all(jobs.map((job) => scheduler.run(job))))
      addHits(sums, outcome.hits ?? []);
  } finally {
    scheduler.close();
  }
  return sums;
}

function caseOf(
  { grammar, compiled, subject }: Opened,
  { point, input, start }: Proposal,
  flags: SampleFlags,
): NewCase | undefined {
  const pinned: Expectation[] = start === undefined ? [{ aspect: 'tokens', flags: [], body: [] }] : [];
  const { actual } = runCase({ ...compiled, text: grammar.source.grammar }, input, start, pinned);
  // What the command line overrides must hold for the case too, wherever it is run.
  const { options, start: chosen } = flags.overrides;
  const settings = { start: start === subject.start ? chosen : start, options };
  return actual && { name: subject.points.list[point].label, input, settings, expectations: actual };
}

async function save({ grammar }: Opened, cases: NewCase[]): Promise<string> {
  const folder = findTestFolder(grammar.given, grammar.source.settings) ?? usualTestFolder(grammar.given);
  const file = join(folder, 'cover.jjtest');
  const add = (text: string): string => importCases(readTestFile(text, 'jjtest'), writeCases(cases));
  try {
    if (existsSync(file)) await rewriteText(file, add, { overrides: {}, warn: warnAboutFile });
    else await writeText(file, writeCases(cases));
  } catch (error) {
    throw error instanceof TestFileError ? new FileError(`${file}:${error.line}`, error.message) : error;
  }
  return file;
}
