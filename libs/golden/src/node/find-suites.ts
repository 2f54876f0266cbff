import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Settings } from '@jjlab/model';
import { FileError, grammarName, grammarPathOf, loadSettings } from '@jjlab/project/node';
import type { LoadOptions, Warn } from '@jjlab/project/node';
import { glob } from 'tinyglobby';

/** A grammar and its test files. Paths are spelled from the same folder as the path that was searched. */
export interface Suite {
  /** The grammar, or a settings file that names it. */
  grammar: string;
  folder: string;
  /** `.jjtest` files, inputs, and `.golden` files that lack their input. */
  files: string[];
}

export const GOLDEN = '.golden';
const GRAMMAR = /\.jjt?$/i;
const SETTINGS = /\.jjlab\.json$/i;
/** Besides hidden files: what editors and file managers leave behind. */
const LITTER = ['**/*~', '**/Thumbs.db', '**/desktop.ini'];
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'build.xml'];

/**
 * The suites under a folder, of a grammar, or the part of one that a test file or folder selects.
 * Faults that hide some tests are returned, so that the others still run. Throws `FileError` for a missing path.
 */
export async function findSuites(
  path: string,
  warn: Warn,
  options: LoadOptions = {},
): Promise<{ suites: Suite[]; faults: FileError[] }> {
  const isFolder = checkIsFolder(path);
  const faults: FileError[] = [];
  const folderOf = (grammar: string): Promise<string | undefined> =>
    loadSettings(grammar, warn, options)
      .then((settings) => findTestFolder(grammar, settings))
      .catch((error: unknown) => {
        if (!(error instanceof FileError)) throw error;
        faults.push(error);
        return undefined;
      });

  const below = isFolder
    ? await findGrammars(path)
    : [path].filter((file) => GRAMMAR.test(file) || SETTINGS.test(file) || file === options.settings);
  const folders = new Map<string, string>();
  for (const grammar of below) {
    const folder = await folderOf(grammar);
    if (folder !== undefined) folders.set(grammar, folder);
  }
  const suites: Suite[] = [];
  for (const [grammar, folder] of folders) {
    // A grammar among the tests of another is an input.
    if ([...folders].some(([other, tests]) => other !== grammar && contains(tests, grammar))) continue;
    suites.push({ grammar, folder, files: await listTests(folder) });
  }
  if (suites.length > 0) return { suites, faults };

  const select = async (grammar: string, folder: string | undefined): Promise<void> => {
    if (folder === undefined || !(contains(folder, path) || contains(path, folder))) return;
    const files = (await listTests(folder)).filter(
      (file) => contains(path, file) || contains(path, file + GOLDEN),
    );
    suites.push({ grammar, folder, files });
  };
  const above = [...foldersAbove(isFolder ? path : dirname(path))];
  for (const grammar of await withoutPassedOver(above.flatMap(grammarsIn))) {
    if (!below.includes(grammar)) await select(grammar, await folderOf(grammar));
  }
  // In a Java project the tests are in src/test, and their grammar is in src/main. Its neighbours' faults are theirs.
  const project = suites.length === 0 && faults.length === 0 ? above.find(isProjectRoot) : undefined;
  for (const grammar of project === undefined ? [] : await findGrammars(project)) {
    await select(grammar, await folderOf(grammar));
    faults.length = 0;
  }
  return { suites, faults };
}

/** The grammars under a folder, without the copies that builds make. A settings file stands for the one that it names. */
async function findGrammars(folder: string): Promise<string[]> {
  const found = await listFiles(folder, '**/*.{jj,jjt,jjlab.json}', ['**/node_modules']);
  const sources = found.filter(standsForGrammar).filter((grammar) => {
    const steps = relative(folder, dirname(grammar)).split(sep);
    return !steps.some((_step, at) => isBuildOutput(join(folder, ...steps.slice(0, at + 1))));
  });
  return withoutPassedOver(sources);
}

/** Without the grammars that are excluded, and those that another file stands for. */
async function withoutPassedOver(paths: string[]): Promise<string[]> {
  const passed = new Set<string>();
  for (const path of paths) {
    // Faulty settings are reported when they are needed.
    const settings = await loadSettings(path, () => undefined).catch(() => undefined);
    if (settings?.exclude) passed.add(resolve(path));
    const target = resolve(settings?.grammar === undefined ? path : await grammarPathOf(path));
    if (target !== resolve(path)) passed.add(target);
  }
  return paths.filter((path) => !passed.has(resolve(path)));
}

/** As `findGrammars`, without those that are inputs among the tests of another. */
export async function findProjectGrammars(folder: string, warn: Warn): Promise<string[]> {
  const { suites } = await findSuites(folder, warn);
  return (await findGrammars(folder)).filter((path) =>
    suites.every((suite) => suite.grammar === path || !contains(suite.folder, path)),
  );
}

/** A subproject of Gradle need not have a build file. */
export function isJavaProject(folder: string): boolean {
  return [...BUILD_FILES, 'src/main'].some((name) => existsSync(join(folder, name)));
}

/** Maven's `target`, and the `build` of Gradle or Ant. */
export function isBuildOutput(folder: string): boolean {
  return ['target', 'build'].includes(basename(folder)) && isJavaProject(dirname(folder));
}

function isProjectRoot(folder: string): boolean {
  return isJavaProject(folder) || ['package.json', '.git'].some((name) => existsSync(join(folder, name)));
}

function checkIsFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (cause) {
    throw FileError.fromSystem('read', path, cause);
  }
}

/** Where a grammar's tests are, if that folder exists. Throws `FileError` if they are astray. */
export function findTestFolder(grammar: string, { tests }: Settings): string | undefined {
  const home = dirname(grammar);
  if (tests !== undefined) {
    const folder = isAbsolute(tests) ? tests : join(home, tests);
    if (isExistingFolder(folder)) return folder;
    throw new FileError(grammar, `Its settings name the test folder ${folder}, which does not exist.`);
  }
  const shared = join(home, 'tests');
  if (!isExistingFolder(shared)) return undefined;
  const own = usualTestFolder(grammar);
  if (own === shared) return shared;

  const unowned = readdirSync(shared).find((name) => name.endsWith('.jjtest') || name.endsWith(GOLDEN));
  if (unowned !== undefined) {
    throw new FileError(
      join(shared, unowned),
      `${home} has several grammars, so tests go in a folder for each, such as ${own}. Or set "tests" for each grammar.`,
    );
  }
  return isExistingFolder(own) ? own : undefined;
}

/** Where a grammar's tests go if its settings do not say. */
export function usualTestFolder(grammar: string): string {
  const home = dirname(grammar);
  return join(home, 'tests', grammarsIn(home).length <= 1 ? '' : grammarName(grammar));
}

export async function listTests(folder: string): Promise<string[]> {
  const files = await listFiles(folder, '**/*', LITTER);
  const all = new Set(files);
  return files.filter((file) => !(file.endsWith(GOLDEN) && all.has(file.slice(0, -GOLDEN.length))));
}

async function listFiles(folder: string, pattern: string, ignore: string[]): Promise<string[]> {
  const found = await glob(pattern, { cwd: folder, ignore, caseSensitiveMatch: false });
  return found.sort().map((file) => join(folder, file));
}

/** A folder and each one above it. */
function* foldersAbove(start: string): Generator<string> {
  for (let folder = start; ; folder = join(folder, '..')) {
    yield folder;
    if (resolve(folder) === resolve(folder, '..')) return;
  }
}

function grammarsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter(
      (name) => (GRAMMAR.test(name) || SETTINGS.test(name)) && !name.startsWith('.'),
    );
    return names
      .sort()
      .map((name) => join(folder, name))
      .filter(standsForGrammar);
  } catch {
    // A folder above the project may well be closed to us.
    return [];
  }
}

/** JJTree writes `A.jj` beside `A.jjt`. Settings count if they have no grammar beside them, and name one. */
function standsForGrammar(path: string): boolean {
  if (!SETTINGS.test(path)) return !existsSync(`${path}t`);
  if (['.jj', '.jjt'].some((ending) => existsSync(path.replace(SETTINGS, ending)))) return false;
  // Without zero bytes, ASCII reads alike in every encoding.
  return /"grammar"\s*:/.test(readFileSync(path, 'latin1').replaceAll('\0', ''));
}

export function isExistingFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function contains(outer: string, inner: string): boolean {
  const path = relative(outer, inner);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}
