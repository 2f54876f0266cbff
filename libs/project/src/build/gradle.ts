import { OPTION_NAMES } from '@jjlab/compiler/options';
import type { FileTree } from '../find/file-tree';
import { ancestorsOf, contains, join } from '../find/paths';
import { type Build, type Generation, optionNamed, type Root, sourceSetOf } from './build';
import { type Statement, statementsOf, stringIn } from './gradle-script';

interface Module {
  folder: string;
  file: string;
  /** Its own, after those that the root project makes for all modules. */
  statements: Statement[];
}

export async function readGradle(
  tree: FileTree,
  folder: string,
  grammar: string,
): Promise<Build | undefined> {
  const own = await readScript(tree, folder, 'build');
  const settings = await settingsAbove(tree, folder);
  // A module that settings.gradle includes needs no script of its own.
  const isIncluded = settings && modulesIn(settings).some((it) => it.folder === folder);
  const script = own ?? (isIncluded ? settings : undefined);
  if (!script) return undefined;
  const top = settings && isIncluded ? settings.folder : folder;
  const forAll = top === folder ? [] : ((await readScript(tree, top, 'build'))?.statements ?? []);
  const shared = forAll.filter(({ words }) => /^(sub|all)projects$/.test(words[0]));
  const moduleAt = async (at: string): Promise<Module> => {
    const found = await readScript(tree, at, 'build');
    return {
      folder: at,
      file: found?.file ?? script.file,
      statements: [...shared, ...(found?.statements ?? [])],
    };
  };
  const module = await moduleAt(folder);
  const needed = new Map([[folder, module]]);
  for (const { statements } of needed.values()) {
    const names = statements.flatMap((it) => (has(it, 'dependencies', 'project') ? stringsOf(it) : []));
    for (const it of settings ? modulesIn(settings) : []) {
      if (names.map(projectName).includes(it.name) && !needed.has(it.folder))
        needed.set(it.folder, await moduleAt(it.folder));
    }
  }
  const rootsOf = (kind: string): Root[] =>
    [...needed.values()].flatMap((it) => {
      const sets = new Set([it === module ? sourceSetOf(folder, grammar) : 'main', 'main']);
      const reason = it === module ? 'a folder of the module' : 'a module that it depends on';
      return [...sets]
        .flatMap((set) => foldersOf(it, set, kind, top))
        .map((path) => ({ path, reason, statedIn: it.file }));
    });
  const encoding = module.statements.findLast(
    (it) =>
      it.words.includes('encoding') && it.words.some((word) => /^(compileJava|JavaCompile)$/.test(word)),
  );
  return {
    tool: 'Gradle',
    file: script.file,
    top,
    sources: rootsOf('java'),
    resources: rootsOf('resources'),
    encoding: stringIn(encoding?.lexemes.findLast((it) => it !== ')')),
    generationOf: (path) => generationIn(module, path, top),
  };
}

async function readScript(tree: FileTree, folder: string, name: string): Promise<Module | undefined> {
  for (const file of [`${folder}/${name}.gradle`, `${folder}/${name}.gradle.kts`]) {
    const text = await tree.textIfThere(file);
    if (text !== undefined) return { folder, file, statements: statementsOf(text) };
  }
  return undefined;
}

async function settingsAbove(tree: FileTree, folder: string): Promise<Module | undefined> {
  for (const above of ancestorsOf(folder).filter((it) => !tree.isShared(it))) {
    const settings = await readScript(tree, above, 'settings');
    if (settings) return settings;
  }
  return undefined;
}

function has({ words }: Statement, ...wanted: string[]): boolean {
  return wanted.every((it) => words.includes(it));
}

function stringsOf({ lexemes }: Statement): string[] {
  return lexemes.flatMap((it) => stringIn(it) ?? []);
}

function projectName(path: string): string {
  return path.replace(/^:/, '');
}

function modulesIn({ folder, statements }: Module): { name: string; folder: string }[] {
  const moves = statements.filter((it) => has(it, 'project', 'projectDir')).map(stringsOf);
  const names = statements.flatMap((it) => (it.lexemes[0] === 'include' ? stringsOf(it) : []));
  return names.map(projectName).map((name) => {
    const moved = moves.find(([it = '']) => projectName(it) === name)?.at(1);
    return { name, folder: join(folder, moved ?? name.replaceAll(':', '/')) };
  });
}

/** The strings of a statement as paths, except for those that are computed. */
function pathsOf(statement: Statement, folder: string, top: string): string[] {
  const known = { projectDir: folder, rootDir: top, buildDir: `${folder}/build` };
  return stringsOf(statement)
    .map((it) =>
      it.replace(
        /^\$\{?(?:project\.)?(projectDir|rootDir|buildDir)\}?/,
        (_, name: keyof typeof known) => known[name],
      ),
    )
    .filter((it) => !it.includes('$'))
    .map((it) => join(folder, it));
}

function foldersOf({ folder, statements }: Module, set: string, kind: string, top: string): string[] {
  let folders = [`${folder}/src/${set}/${kind}`];
  for (const statement of statements.filter((it) => has(it, 'sourceSets', set, kind))) {
    const at = statement.lexemes.findIndex((it) => /^(srcDirs?|setSrcDirs)$/.test(it));
    if (at < 0) continue;
    const lexemes = statement.lexemes.slice(at);
    const paths = pathsOf({ ...statement, lexemes }, folder, top);
    const replaces = paths.length > 0 && (lexemes[0] === 'setSrcDirs' || lexemes[1] === '=');
    folders = replaces ? paths : [...folders, ...paths];
  }
  return folders;
}

/** The tasks of the JavaCC plugin. What JJTree writes goes on to the task of JavaCC. */
function generationIn({ folder, statements }: Module, grammar: string, top: string): Generation | undefined {
  const tools = /\.jjt$/i.test(grammar) ? ['Jjtree', 'Javacc'] : ['Javacc'];
  const tasks = tools.map((tool) =>
    statements.filter(({ words }) => words.some((it) => new RegExp(`^compile${tool}(Task)?$`, 'i').test(it))),
  );
  const input = tasks[0].findLast((it) => has(it, 'inputDirectory'));
  const inputs = input ? pathsOf(input, folder, top) : [`${folder}/src/main/${tools[0].toLowerCase()}`];
  if (inputs.length > 0 && !inputs.some((it) => contains(it, grammar))) return undefined;
  const options: Generation['options'] = {};
  for (const { lexemes } of tasks
    .flat()
    .filter(({ words }) => words.some((it) => /^(setA|a)rguments$/.test(it)))) {
    lexemes.forEach((lexeme, at) => {
      const option =
        /^(:|to)$/.test(lexeme) &&
        optionNamed(stringIn(lexemes[at - 1]) ?? lexemes[at - 1] ?? '', OPTION_NAMES);
      const value = stringIn(lexemes[at + 1]) ?? /^(true|false|\d[\d.]*)$/.exec(lexemes[at + 1])?.[0];
      if (option && value && !value.includes('$') && /^[,)\]]?$/.test(lexemes[at + 2] ?? ''))
        options[option] ??= value;
    });
  }
  const needsEight = statements.some(
    (it) =>
      it.lexemes[0] === 'javacc' &&
      stringsOf(it).some((name) => /^org\.javacc[.:]|:javacc(:8\.|-core:|-java:)/.test(name)),
  );
  if (tasks.flat().length === 0 && !needsEight) return undefined;
  return { options, dialect: needsEight ? 'javacc-8' : undefined };
}
