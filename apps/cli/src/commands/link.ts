import { resolve } from 'node:path';
import { joinTests, loadTestsOf, projectOfCase, projectOfGrammar, type WayIn } from '@jjlab/golden/node';
import type { Project } from '@jjlab/model';
import { inputDecoding, loadGrammar, loadSettings, readText } from '@jjlab/project/node';
import type { GrammarFile } from '@jjlab/project/node';
import { warnAboutFile } from '../report-error';
import { FINE, UsageError } from '../status';
import { stdout } from '../terminal';
import { linkTo } from '../testing/failure-links';
import { refuseSecondStdin } from './flags';
import type { Flags } from './flags';

interface LinkFlags extends Flags {
  base: string;
  case?: string;
  tests: boolean;
}

/** Chromium opens no longer address. */
const LONGEST_ADDRESS = 2 * 2 ** 20;

export async function run(
  grammarPath: string,
  inputPath: string | undefined,
  flags: LinkFlags,
): Promise<number> {
  refuseSecondStdin([grammarPath, inputPath]);
  if (flags.case !== undefined && (inputPath !== undefined || flags.overrides.start !== undefined))
    throw new UsageError('A case has its own input and start, so --case goes with neither.');
  const grammar = await loadGrammar(grammarPath, flags.overrides, warnAboutFile, flags);
  const project =
    flags.case === undefined
      ? await wholeProject(grammar, inputPath, flags)
      : await oneCase(grammar, flags.case);

  let url = linkTo(flags.tests ? project : { ...project, tests: undefined }, flags.base);
  if (url.length > LONGEST_ADDRESS && flags.tests && project.tests) {
    warnAboutFile(grammar.name, 'Its tests were left out, since they make the link too long for a browser.');
    url = linkTo({ ...project, tests: undefined }, flags.base);
  }
  if (url.length > LONGEST_ADDRESS)
    warnAboutFile(grammar.name, 'The link is over 2 MB, too long for most browsers.');
  if (flags.json) await stdout.printJson({ url });
  else stdout.print([url]);
  return FINE;
}

async function wholeProject(
  grammar: GrammarFile,
  inputPath: string | undefined,
  flags: LinkFlags,
): Promise<Project> {
  const { source } = grammar;
  const decoding = inputDecoding(source.settings);
  const input =
    inputPath === undefined ? undefined : await readText(inputPath, { ...decoding, warn: warnAboutFile });
  const files = flags.tests ? await loadTestsOf(grammar, warnAboutFile) : [];
  const start =
    files.length > 0 && flags.overrides.start !== undefined ? await usualStart(grammar, flags) : undefined;
  return {
    ...(await projectOfGrammar(grammar, files, () => undefined)),
    input: input?.text,
    tests: joinTests(files, start),
  };
}

/** Where cases start, whatever `--start` says. */
async function usualStart({ given, source }: GrammarFile, flags: Flags): Promise<WayIn> {
  const {
    start,
    entry,
    main,
    arguments: values,
    inputFile,
  } = await loadSettings(given, () => undefined, flags);
  if (entry ?? main) return { entry, main, arguments: values, inputFile };
  const { build } = await import('@jjlab/engine');
  return { start: start ?? (await build(source)).outline.defaultStart, arguments: values };
}

/** `place` is as a failure names it: a file, and any line of the case. */
async function oneCase(grammar: GrammarFile, place: string): Promise<Project> {
  const [, path = place, line] = /^(.*):(\d+)$/s.exec(place) ?? [];
  const files = await loadTestsOf(grammar, warnAboutFile);
  const file = files.find((it) => [it.file, it.path].some((name) => resolve(name) === resolve(path)));
  if (!file) throw new UsageError(`${path} is not among the tests of ${grammar.name}.`);
  const { cases } = file;
  const loaded = cases.length === 1 ? cases[0] : cases.findLast(({ test }) => test.line <= Number(line));
  if (!loaded) throw new UsageError(`Give the line of a case too, such as ${path}:${cases[0].test.line}.`);
  return projectOfCase(file, loaded, warnAboutFile);
}
