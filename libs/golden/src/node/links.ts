// Tests as the playground holds them: one `.jjtest` text, with every input inline.
import { relative } from 'node:path';
import type { Project, Settings } from '@jjlab/model';
import { changesProject } from '@jjlab/project/node';
import type { GrammarFile, Warn } from '@jjlab/project/node';
import { writeCases } from '../edit-test-file';
import { findTestFolder } from './find-suites';
import type { LoadedCase, LoadedFile } from './load-tests';
import { withUsedFiles } from './used-files';

/** Without what is about files on disk, since a link holds text. */
function portable({ encoding, tests, sources, grammar, exclude, ...settings }: Settings): Settings {
  return settings;
}

function nameOf({ grammar, file }: LoadedFile, { test }: LoadedCase): string {
  if (test.name) return test.name;
  return relative(findTestFolder(grammar.given, grammar.source.settings) ?? '.', file).replaceAll('\\', '/');
}

/** A project that opens on the input of one case, and has that case as its only test. Throws `FileError`. */
export async function projectOfCase(file: LoadedFile, loaded: LoadedCase, warn: Warn): Promise<Project> {
  const { test, input } = loaded;
  const source = await file.grammar.sourceWith(test.settings, warn);
  return {
    ...(await withUsedFiles(source)),
    settings: portable(source.settings),
    input,
    tests: writeCases([{ name: nameOf(file, loaded), input, settings: {}, expectations: test.expectations }]),
  };
}

/** A grammar with the files that it and its cases need. Throws `FileError`. */
export async function projectOfGrammar(
  grammar: GrammarFile,
  files: LoadedFile[],
  warn: Warn,
): Promise<Project> {
  const own = files.flatMap(({ cases }) => cases.map(({ test }) => test.settings));
  const distinct = new Map(
    own.filter((it) => changesProject(it) && !it.sources).map((it) => [JSON.stringify(it), it]),
  );
  const variants = grammar.finding
    ? await Promise.all([...distinct.values()].map((it) => grammar.sourceWith(it, warn)))
    : [];
  return { ...(await withUsedFiles(grammar.source, variants)), settings: portable(grammar.source.settings) };
}

export type WayIn = Pick<Settings, 'start' | 'entry' | 'main' | 'arguments' | 'inputFile'>;

/** `start` goes to each case that names none, for a project that is to open on another production. */
export function joinTests(files: LoadedFile[], start?: WayIn): string | undefined {
  const [first] = files;
  if (files.length === 0) return undefined;
  if (files.length === 1 && first.file === first.path && !start)
    return `${first.testFile.lines.join('\n')}\n`;
  return writeCases(
    files.flatMap((file) =>
      file.cases.map((loaded) => {
        const { settings, skip, expectations } = loaded.test;
        return {
          name: nameOf(file, loaded),
          input: loaded.input ?? (file.file === file.path ? undefined : ''),
          settings:
            (settings.start ?? settings.entry ?? settings.main) ? settings : { ...start, ...settings },
          skip,
          expectations,
        };
      }),
    ),
  );
}
