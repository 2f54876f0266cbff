// Tests as the playground holds them: one `.jjtest` text, with every input inline.
import { relative } from 'node:path';
import type { Project, Settings } from '@jjlab/model';
import type { Warn } from '@jjlab/project/node';
import { writeCases } from '../edit-test-file';
import { findTestFolder } from './find-suites';
import type { LoadedCase, LoadedFile } from './load-tests';

/** Without what is about files on disk, since a link holds text. */
export function portable({ encoding, tests, sources, ...settings }: Settings): Settings {
  return settings;
}

function nameOf({ grammar, file }: LoadedFile, { test }: LoadedCase): string {
  if (test.name) return test.name;
  return relative(findTestFolder(grammar.name, grammar.source.settings) ?? '.', file).replaceAll('\\', '/');
}

/** A project that opens on the input of one case, and has that case as its only test. Throws `FileError`. */
export async function projectOfCase(file: LoadedFile, loaded: LoadedCase, warn: Warn): Promise<Project> {
  const { test, input } = loaded;
  const source = await file.grammar.sourceWith(test.settings, warn);
  return {
    ...source,
    settings: portable(source.settings),
    input,
    tests: writeCases([{ name: nameOf(file, loaded), input, settings: {}, expectations: test.expectations }]),
  };
}

/** `start` goes to each case that names none, for a project that is to open on another production. */
export function joinTests(
  files: LoadedFile[],
  start?: Pick<Settings, 'start' | 'arguments'>,
): string | undefined {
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
          settings: settings.start === undefined ? { ...start, ...settings } : settings,
          skip,
          expectations,
        };
      }),
    ),
  );
}
