import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import type { Settings } from '@jjlab/model';
import { grammarDecoding } from '../encoding';
import { FileError } from '../file-error';
import {
  type Additions,
  type ReadProject,
  readProject,
  readProjectWith,
  type SourceWithSettings,
  withNamedFiles,
} from '../read-source';
import { mergeSettings } from '../settings';
import { baseOfSources, diskFiles, withSlashes } from './disk-files';
import { grammarPathOf, type LoadOptions, loadSettings, settingsPathOf, withTestsFrom } from './locate';
import { requireFrom } from './require-from';
import { displayName, readText, STDIN, type Warn } from './text-file';

/** A grammar on disk, with its settings and the files of its project. */
export interface GrammarFile extends ReadProject {
  /** The path of the grammar's text, spelt as the user would, or `<stdin>`. */
  name: string;
  /** What was asked for: the grammar, or the settings or the template that lead to it. Its tests lie beside that. */
  given: string;
  /** The absolute paths of the folders in which the program finds its resources. */
  classPath: string[];
  /** Serves the imports of a TypeScript grammar. */
  host: { require: ReturnType<typeof requireFrom> };
  /** The same grammar under further settings, such as those of a test. Throws `FileError`. */
  sourceWith(settings: Settings, warn: Warn): Promise<SourceWithSettings>;
}

/** `overrides` come from the command line and win over the settings file. Throws `FileError`. */
export async function loadGrammar(
  given: string,
  overrides: Settings,
  warn: Warn,
  options: LoadOptions = {},
): Promise<GrammarFile> {
  const path = await grammarPathOf(given, options);
  if (path !== given && !existsSync(path))
    throw new FileError(
      given,
      `Its grammar is ${path}, which does not exist. Run the build that generates it.`,
    );
  const settingsFile = settingsPathOf(given, options);
  const [home, fileName] = [dirname(path), basename(path)];
  const additions: Additions = {
    javaFiles: await javaFilesAt(options.source ?? [], home, warn),
    settingsPath: settingsFile && withSlashes(relative(home, settingsFile)),
  };
  const common = { name: displayName(path), given, host: { require: requireFrom(resolve(path)) } };
  if (path === STDIN) {
    const stored = await loadSettings(path, warn, options);
    const { text } = await readText(path, { ...grammarDecoding(overrides, stored), warn });
    const stated = mergeSettings(stored, overrides);
    const sourceWith = (more: Settings): Promise<SourceWithSettings> =>
      withNamedFiles(
        diskFiles(home, warn),
        { grammar: text, settings: mergeSettings(stated, more) },
        additions,
      );
    return { ...common, source: await sourceWith({}), stated, classPath: [], sourceWith };
  }
  const project = await readProject(diskFiles(home, warn), fileName, overrides, additions);
  const source = {
    ...project.source,
    settings: withTestsFrom(given, settingsFile ?? given, project.source.settings),
  };
  return {
    ...{ ...common, ...project, source },
    classPath: (project.finding?.classPath ?? []).map((it) => resolve(it || '/')),
    async sourceWith(more, warnAgain) {
      if (!changesProject(more)) return { ...source, settings: mergeSettings(source.settings, more) };
      const stored = { settingsFile: source.settingsFile, settings: mergeSettings(project.stated, more) };
      const files = diskFiles(home, warnAgain);
      // A test's own encoding is that of its input.
      const decoding = grammarDecoding({ options: more.options }, overrides, project.stated);
      return (await readProjectWith(files, fileName, stored, additions, decoding)).source;
    },
  };
}

/** Whether settings may name further classes, or change what is found. */
export function changesProject({
  start,
  lexicalState,
  repeat,
  inputFile,
  encoding,
  ...others
}: Settings): boolean {
  return Object.keys(others).length > 0;
}

/** The qualified names of the classes whose `main` can run the grammar's parser. */
export async function findMains({ source, finding }: GrammarFile): Promise<string[]> {
  if (finding) return (await finding.findMains()).map((it) => it.name);
  const { declaredMains } = await import('../find/mains');
  return declaredMains(source);
}

async function javaFilesAt(paths: string[], home: string, warn: Warn): Promise<string[]> {
  const found = new Set<string>();
  for (const path of paths) {
    const files = await diskFiles('.', warn).find(path);
    if (files.length === 0)
      throw new FileError(path, 'There is no such Java file, nor a folder that holds one.');
    for (const file of files) found.add(withSlashes(relative(home, file)));
  }
  return [...found];
}

/** The absolute paths of the files and folders in which a change may give the grammar another project. */
export function pathsOf({ name, source, finding }: GrammarFile): string[] {
  const settingsFile = source.settingsFile ? [resolve(dirname(name), source.settingsFile.name)] : [];
  const named = basesOfSources([name, ...settingsFile], source.settings);
  if (!finding) return [resolve(name), ...settingsFile, ...named];
  const { tree } = finding.index;
  const found = [...finding.classPath.filter((it) => !tree.isShared(it)), ...tree.contents.keys()];
  return [...new Set([name, ...settingsFile, ...found].map((it) => resolve(it)))];
}

/** As `pathsOf`, but also for a grammar that cannot be loaded now, and with files that are not there yet. */
export async function pathsBehind(given: string, options: LoadOptions = {}): Promise<string[]> {
  const ignore = (): void => undefined;
  const paths = [given];
  try {
    const settingsFile = settingsPathOf(given, options) ?? given;
    paths.push(settingsFile);
    const path = await grammarPathOf(given, options);
    paths.push(path, ...basesOfSources([path, settingsFile], await loadSettings(given, ignore, options)));
    paths.push(...pathsOf(await loadGrammar(given, {}, ignore, options)));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
  return [...new Set(paths.map((it) => resolve(it)))];
}

function basesOfSources(files: string[], { sources = [] }: Settings): string[] {
  return files.flatMap((file) => sources.map((entry) => baseOfSources(dirname(file), entry)));
}
