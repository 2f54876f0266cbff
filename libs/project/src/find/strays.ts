// What lies outside the source roots may be another exercise in the same repository. These rules keep the two apart.
import type { Root } from '../build/build';
import { isGenerated } from './checksum';
import { contains, parentOf, rootOfPackage, sharedDepth } from './paths';
import type { Grammar, ProjectIndex } from './project-index';
import { qualify, splitName } from './scan-java';
import type { SourcePath } from './source-path';

/** The root to add for a file that is part of the grammar's program. Nothing if it belongs to another. */
export async function rootFor(
  index: ProjectIndex,
  known: SourcePath,
  file: string,
): Promise<Root | undefined> {
  const { packageName, classes } = await index.scans.of(file);
  const folder = parentOf(file);
  // Another grammar of the same package claims what is nearer to it.
  const nearness = sharedDepth(file, index.main.path);
  for (const { path, scan } of await index.otherGrammars()) {
    const isRival = scan.packageName === index.main.scan.packageName && !index.isTest(path);
    if (isRival && sharedDepth(file, path) > nearness && !(await isOutputOfMain(index, path)))
      return undefined;
  }
  // So does a second copy of a class that the roots have.
  for (const name of (await index.tree.list(folder)).keys()) {
    const qualified = qualify(packageName, name.slice(0, -5));
    if (!name.endsWith('.java') || index.main.scan.makes.has(qualified)) continue;
    const ours = await known.fileOf(qualified);
    if (ours && parentOf(ours) !== folder && (await known.firstToDeclare([`${folder}/${name}`], qualified)))
      return undefined;
  }
  const path = rootOfPackage(folder, packageName) ?? folder;
  return { path, reason: `it holds ${qualify(packageName, classes[0])}` };
}

async function isOutputOfMain(index: ProjectIndex, path: string): Promise<boolean> {
  const { scan } = await index.grammars.of(path);
  const isSame = index.main.scan.isJJTree && !scan.isJJTree && scan.parser === index.main.scan.parser;
  return isSame && (await index.textOf(path)).includes('/*@bgen(jjtree)');
}

/** The root of the nearest file of a class that the known roots lack. */
export async function strayRootOf(
  index: ProjectIndex,
  known: SourcePath,
  name: string,
  takesTests = false,
): Promise<Root | undefined> {
  for (const file of (await index.survey()).java.get(splitName(name)[1]) ?? []) {
    if ((!takesTests && index.isTest(file)) || !(await known.firstToDeclare([file], name))) continue;
    const root = await rootFor(index, known, file);
    if (root) return root;
  }
  return undefined;
}

/** Where a project without a build keeps what JavaCC has written, if that is not in a known root. */
export async function outputRootOf(index: ProjectIndex, known: SourcePath): Promise<Root | undefined> {
  const { parser } = index.main.scan;
  if ((await known.fileOf(parser)) || !(await index.isNear(splitName(parser)[1]))) return undefined;
  const root = await strayRootOf(index, known, parser);
  if (!root) return undefined;
  const files = (await index.survey()).java.get(splitName(parser)[1]) ?? [];
  const file = files.find((it) => contains(root.path, it));
  return file && isGenerated(await index.textOf(file))
    ? { ...root, reason: 'it holds the generated parser' }
    : undefined;
}

/** The nearest other grammar that makes a class. `file` is where its output has been found, if anywhere. */
export async function grammarMaking(
  index: ProjectIndex,
  known: SourcePath,
  name: string,
  file?: string,
): Promise<Grammar | undefined> {
  const { main } = index;
  const makers = (await index.otherGrammars()).filter(
    ({ path, scan }) => scan.makes.has(name) && scan.parser !== main.scan.parser && !index.isTest(path),
  );
  const beside = makers.find(({ path }) => file !== undefined && parentOf(path) === parentOf(file));
  // Every grammar of a package makes a `Node`, so such a name alone does not tie a distant one to this program.
  const isTied = ({ path, scan, keepsSources }: Grammar): boolean =>
    scan.makes.get(name) !== 'boilerplate' ||
    scan.packageName !== main.scan.packageName ||
    keepsSources ||
    known.roots.some((root) => root.path === parentOf(path));
  return beside ?? makers.find(isTied);
}
