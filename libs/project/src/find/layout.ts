// Where a grammar's project begins, and where its sources lie.
import type { Build, Root } from '../build/build';
import { readBuilds } from '../build/read-builds';
import type { FileTree } from './file-tree';
import { ancestorsOf, baseName, contains, join, parentOf, rootOfPackage } from './paths';
import type { GrammarScan } from './scan-grammar';

export interface Layout {
  /** The folder that holds all that may be searched. There is none for a grammar in a shared folder. */
  top?: string;
  /** The nearest comes first. */
  sources: Root[];
  resources: Root[];
}

export interface Surroundings {
  /** From the grammar's folder up to its repository, or else as far as folders are not shared. */
  ancestors: string[];
  repository?: string;
  builds: Build[];
}

const REPOSITORY_MARKS = ['.git', '.hg'];
const SOURCE_FOLDER = /^(src|source|sources)$/i;

/** `anchor` is the folder that ties the grammar to its project. */
export async function surroundingsOf(tree: FileTree, anchor: string, grammar: string): Promise<Surroundings> {
  const ancestors: string[] = [];
  let repository: string | undefined;
  for (const folder of ancestorsOf(anchor)) {
    if (repository !== undefined || tree.isShared(folder)) break;
    ancestors.push(folder);
    const entries = await tree.list(folder);
    if (REPOSITORY_MARKS.some((it) => entries.has(it))) repository = folder;
  }
  return { ancestors, repository, builds: await readBuilds(tree, ancestors, grammar) };
}

export async function layoutOf(
  tree: FileTree,
  { ancestors, repository, builds }: Surroundings,
  grammar: GrammarScan,
  outputFolder: string | undefined,
): Promise<Layout> {
  const anchor = ancestors.at(0) ?? tree.home;
  const sources: Root[] = [{ path: tree.home, reason: "the grammar's folder" }];
  const resources: Root[] = [];
  const add = (path: string | undefined, reason: string): unknown =>
    path !== undefined && sources.push({ path, reason });
  add(anchor, 'the folder of the settings');
  const packageRoot = rootOfPackage(anchor, grammar.packageName);
  const packageRoots = [packageRoot, rootOfPackage(tree.home, grammar.packageName)];
  for (const it of packageRoots) add(it, `the root of the package ${grammar.packageName}`);

  // JavaCC takes the option from where it is run, which is mostly one of these.
  const stated = grammar.options.OUTPUT_DIRECTORY;
  const outputs = outputFolder
    ? [outputFolder]
    : stated
      ? ancestors.slice(0, 8).map((it) => join(it, stated))
      : [];
  const limit = ancestors.at(-1) ?? anchor;
  for (const folder of outputs.filter((it) => contains(limit, it))) {
    if (!(await tree.isFolder(folder))) continue;
    add(folder, 'the folder that JavaCC writes to');
    add(rootOfPackage(folder, grammar.packageName), 'the root of the folder that JavaCC writes to');
    break;
  }

  sources.push(...builds.flatMap((it) => it.sources));
  resources.push(...builds.flatMap((it) => it.resources));
  const module = await moduleOf(tree, ancestors, packageRoot ?? anchor);
  if (module !== undefined && (builds.length === 0 || contains(parentOf(builds[0].file), module))) {
    const set = /^\/src\/(\w+)\//.exec(`${anchor.slice(module.length)}/`)?.[1] ?? 'main';
    for (const it of new Set([set, 'main'])) {
      add(`${module}/src/${it}/java`, 'the usual place of sources');
      resources.push({ path: `${module}/src/${it}/resources`, reason: 'the usual place of resources' });
    }
  }
  const imported = await importRootOf(tree, ancestors.slice(1, 4), grammar, sources);
  add(imported, 'it holds a package that the grammar imports');

  const bounds = builds.length > 0 ? builds.map((it) => it.top) : [repository, module, imported];
  const top = ancestors.findLast((it) => it === anchor || it === packageRoot || bounds.includes(it));
  const keep = async (roots: Root[]): Promise<Root[]> => {
    const kept = new Map<string, Root>();
    for (const root of roots) {
      const isNear =
        root.path === tree.home || packageRoots.includes(root.path) || contains(limit, root.path);
      if (isNear && !kept.has(root.path) && (await tree.list(root.path)).size > 0) kept.set(root.path, root);
    }
    return [...kept.values()];
  };
  return { top, sources: await keep(sources), resources: await keep(resources) };
}

/** The folder that has the sources, going by their usual places: `src` above the grammar, in its folder, or beside that. */
async function moduleOf(tree: FileTree, ancestors: string[], base: string): Promise<string | undefined> {
  const above = ancestors.filter((it) => contains(it, base));
  const sourceFolder = above.slice(0, 4).find((it) => SOURCE_FOLDER.test(baseName(it)));
  if (sourceFolder) return above.includes(parentOf(sourceFolder)) ? parentOf(sourceFolder) : sourceFolder;
  for (const folder of above.slice(0, 2)) {
    const entries = [...(await tree.list(folder)).values()];
    const holdsSources = entries.some(({ name, isFolder }) =>
      isFolder ? SOURCE_FOLDER.test(name) : folder !== base && name.endsWith('.java'),
    );
    if (holdsSources) return folder;
  }
  return undefined;
}

/** A folder above the grammar that has the Java files of an imported package which no root has. */
async function importRootOf(
  tree: FileTree,
  candidates: string[],
  { imports, wildcards }: GrammarScan,
  known: Root[],
): Promise<string | undefined> {
  const holds = async (root: string, steps: string[]): Promise<boolean> => {
    const folder = await tree.descend(root, steps);
    return folder !== undefined && [...(await tree.list(folder)).keys()].some((it) => it.endsWith('.java'));
  };
  for (const steps of [
    ...wildcards.map((it) => it.split('.')),
    ...imports.map((it) => it.split('.').slice(0, -1)),
  ]) {
    if (steps.length === 0 || steps[0] === 'java') continue;
    if ((await Promise.all(known.map(({ path }) => holds(path, steps)))).includes(true)) continue;
    for (const folder of candidates) if (await holds(folder, steps)) return folder;
  }
  return undefined;
}
