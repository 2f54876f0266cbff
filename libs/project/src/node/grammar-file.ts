import { basename, dirname, parse, relative, resolve } from 'node:path';
import type { Settings } from '@jjlab/model';
import { grammarDecoding } from '../encoding';
import { FileError } from '../file-error';
import {
  type Additions,
  type ReadProject,
  readProject,
  readProjectWith,
  readSettings,
  settingsNameOf,
  type SourceWithSettings,
} from '../read-source';
import { mergeSettings } from '../settings';
import { baseOfSources, diskFiles, withSlashes } from './disk-files';
import { requireFrom } from './require-from';
import { displayName, readText, STDIN, type Warn } from './text-file';

/** A grammar on disk, with its settings and the files of its project. */
export interface GrammarFile extends ReadProject {
  /** The path as the user gave it, or `<stdin>`. */
  name: string;
  /** The absolute paths of the folders in which the program finds its resources. */
  classPath: string[];
  /** Serves the imports of a TypeScript grammar. */
  host: { require: ReturnType<typeof requireFrom> };
  /** The same grammar under further settings, such as those of a test. Throws `FileError`. */
  sourceWith(settings: Settings, warn: Warn): Promise<SourceWithSettings>;
}

/** Paths start at the current folder. */
export interface LoadOptions {
  /** Java files and folders to add to those that are found. Their classes win. */
  source?: string[];
}

/** `Json` for `grammars/Json.jj`. */
export function grammarName(path: string): string {
  return parse(path).name;
}

/** `overrides` come from the command line and win over the settings file. Throws `FileError`. */
export async function loadGrammar(
  path: string,
  overrides: Settings,
  warn: Warn,
  options: LoadOptions = {},
): Promise<GrammarFile> {
  const common = { name: displayName(path), host: { require: requireFrom(resolve(path)) } };
  if (path === STDIN) {
    const { text } = await readText(path, { ...grammarDecoding(overrides), warn });
    const sourceWith = (more?: Settings): SourceWithSettings => ({
      grammar: text,
      settings: mergeSettings(overrides, more),
    });
    return {
      ...common,
      source: sourceWith(),
      stated: overrides,
      classPath: [],
      sourceWith: (more) => Promise.resolve(sourceWith(more)),
    };
  }
  const [home, fileName] = [dirname(path), basename(path)];
  const additions: Additions = { javaFiles: await javaFilesAt(options.source ?? [], home, warn) };
  const project = await readProject(diskFiles(home, warn), fileName, overrides, additions);
  return {
    ...common,
    ...project,
    classPath: (project.finding?.classPath ?? []).map((it) => resolve(it || '/')),
    async sourceWith(more, warnAgain) {
      const { source, stated } = project;
      if (!changesProject(more)) return { ...source, settings: mergeSettings(source.settings, more) };
      const stored = { settingsFile: source.settingsFile, settings: mergeSettings(stated, more) };
      return (await readProjectWith(diskFiles(home, warnAgain), fileName, stored, additions)).source;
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

/** The settings of `<Name>.jjlab.json` beside a grammar, or none if there is no such file. */
export async function loadSettings(grammarPath: string, warn: Warn, encoding?: string): Promise<Settings> {
  if (grammarPath === STDIN) return {};
  const name = settingsNameOf(basename(grammarPath));
  return (await readSettings(diskFiles(dirname(grammarPath), warn), name, encoding)).settings;
}

/** The files and folders, present or not, that `loadGrammar` would look at now. The paths are absolute. */
export async function pathsBehind(grammarPath: string): Promise<string[]> {
  const [home, fileName] = [dirname(grammarPath), basename(grammarPath)];
  const ignore = (): void => undefined;
  const named = async (): Promise<string[]> => {
    const { sources } = await loadSettings(grammarPath, ignore);
    return sources ?? Object.keys((await loadGrammar(grammarPath, {}, ignore)).source.files ?? {});
  };
  const sources = await named().catch((error: unknown) => {
    if (error instanceof FileError) return [];
    throw error;
  });
  const own = [fileName, settingsNameOf(fileName)].map((name) => resolve(home, name));
  return [...own, ...sources.map((entry) => baseOfSources(home, entry))];
}
