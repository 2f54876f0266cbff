import type { GrammarSource } from '@jjlab/model';
import { isGenerated } from './checksum';
import { baseName, parentOf } from './paths';
import type { ProjectIndex } from './project-index';
import { Reach } from './reach';
import { type JavaScan, lexemesOf, qualify, scanJava } from './scan-java';
import { SourcePath } from './source-path';
import { rootFor } from './strays';

export interface Main {
  /** Qualified, with a dot before a nested class. */
  name: string;
  file: string;
  /** The roots with which its program is found. */
  path: SourcePath;
}

function mainsOf({ packageName, mains }: JavaScan, file: string, path: SourcePath): Main[] {
  return mains.map((it) => ({ name: qualify(packageName, it), file, path }));
}

/** Those of the grammar and of the given files, and those of the project that lead to the grammar's parser. */
export async function findMains(index: ProjectIndex, path: SourcePath, given: string[]): Promise<Main[]> {
  const found = await ownMains(index, path, given);
  const files = [...(await index.survey()).java.values()].flat();
  const dead = new Set<string>();
  for (const isTest of [false, true]) {
    if (isTest && found.length > 0) break;
    for (const main of await mainsAmong(
      index,
      path,
      files.filter((it) => index.isTest(it) === isTest),
    )) {
      if (found.some((it) => it.name === main.name)) continue;
      const seeds = { hasGrammar: false, names: [], files: [main.file], dead };
      const reach = await Reach.from(index, main.path, seeds);
      if (reach.leadsToParser) found.push(main);
      else if (reach.path === path) for (const file of reach.files.keys()) dead.add(file);
    }
  }
  return found;
}

/** For a grammar whose files were named, and not found. */
export function declaredMains({ grammar, files = {} }: GrammarSource): string[] {
  const scans = [grammar, ...Object.values(files)].map((text) => scanJava(lexemesOf(text)));
  return [...new Set(scans.flatMap(({ packageName, mains }) => mains.map((it) => qualify(packageName, it))))];
}

/** The classes that a name from the user may mean. It may lack its package. */
export async function mainsNamed(
  index: ProjectIndex,
  path: SourcePath,
  given: string[],
  wanted: string,
): Promise<Main[]> {
  const dotted = wanted.replaceAll('$', '.');
  const among = (mains: Main[]): Main[] => {
    const exact = mains.filter(({ name }) => name === wanted || name === dotted);
    return exact.length > 0 ? exact.slice(0, 1) : mains.filter(({ name }) => name.endsWith(`.${dotted}`));
  };
  const own = among(await ownMains(index, path, given));
  if (own.length > 0) return own;
  const file = await path.fileOf(wanted);
  if (file) return [{ name: wanted, file, path }];
  const files = [...(await index.survey()).java.values()].flat();
  const named = files.filter((it) => dotted.split('.').includes(baseName(it).slice(0, -5)));
  let found = among(await mainsAmong(index, path, named));
  if (found.length === 0) found = among(await mainsAmong(index, path, files));
  if (found.length < 2) return found;
  const leading = among(await findMains(index, path, given));
  return leading.length > 0 ? leading : found;
}

async function ownMains(index: ProjectIndex, path: SourcePath, given: string[]): Promise<Main[]> {
  return [...mainsOf(index.main.scan, index.main.path, path), ...(await mainsIn(index, path, given))];
}

/** A generated parser has the `main` of its grammar, and perhaps an old one. */
async function mainsIn(index: ProjectIndex, path: SourcePath, files: string[]): Promise<Main[]> {
  const found: Main[] = [];
  for (const file of files) {
    const text = await index.textOf(file);
    if (!/\bmain\s*\(/.test(text)) continue;
    const scan = await index.scans.of(file);
    const isParser = scan.classes.some(
      (it) => index.main.scan.makes.get(qualify(scan.packageName, it)) === 'declared',
    );
    if (!isParser || !(isGenerated(text) || file.endsWith(`/${scan.classes[0]}.java`)))
      found.push(...mainsOf(scan, file, path));
  }
  return found;
}

/** Without copies of a class, and without those of other programs. */
async function mainsAmong(index: ProjectIndex, path: SourcePath, files: string[]): Promise<Main[]> {
  const found: Main[] = [];
  for (const main of await mainsIn(index, path, files)) {
    const usual = await path.fileOf(main.name);
    if ((usual && usual !== main.file) || found.some((it) => it.name === main.name)) continue;
    const { packageName } = await index.scans.of(main.file);
    if (await path.covers(parentOf(main.file), packageName)) found.push(main);
    else {
      const root = await rootFor(index, path, main.file);
      if (root) found.push({ ...main, path: new SourcePath(index, [...path.roots, root]) });
    }
  }
  return found;
}
