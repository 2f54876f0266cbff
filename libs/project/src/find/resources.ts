// The files of the class path that a program names.
import { dottedNamesIn } from '@jjlab/model';
import { rawText } from '../encoding';
import type { FileTree } from './file-tree';
import { contains, join, parentOf } from './paths';
import { type JavaScan, loadsServices, qualify } from './scan-java';

export interface Resource {
  /** In the class path: `com/example/messages.properties`. */
  name: string;
  path: string;
  text: string;
}

const MOST_BYTES = 4 * 2 ** 20;
const LOCALE_AND_ENDING = /^(_[a-z]{0,3}(_\w+)?)?\.properties$/;
const NO_RESOURCE = /^\.|\.(java|class|jjt?)$/;
const SERVICES = 'META-INF/services/';
const PLACEHOLDER = /\$\{|@[\w.-]+@/;

/** The files travel in links and generated parsers, so none is read that is hidden, behind a link or outside `top`. */
export async function findResources(
  tree: FileTree,
  top: string | undefined,
  roots: string[],
  scans: JavaScan[],
): Promise<Resource[]> {
  const loads = ({ calls }: JavaScan): boolean => [...calls].some((it) => /Bundle|Resource/.test(it));
  const hasServices = scans.some(loadsServices);
  if (top === undefined || !(hasServices || scans.some(loads))) return [];
  const wanted = new Set(scans.flatMap((scan) => namesIn(scan, loads(scan))));
  for (const { packageName, classes } of hasServices ? scans : [])
    for (const it of classes) wanted.add(`/${SERVICES}${qualify(packageName, it)}`);
  const found = new Map<string, Resource>();
  let size = 0;
  const guessed = await foldersBeside(tree, roots);
  for (const root of [...roots, ...guessed].filter((it) => contains(top, it))) {
    for (const stem of wanted) {
      const steps = stem.split('/').slice(1);
      const last = steps.pop() ?? '';
      const way = [...root.slice(top.length).split('/').slice(1), ...steps];
      const folder = way.some((it) => it.startsWith('.')) ? undefined : await tree.descend(top, way, false);
      if (folder === undefined || !last) continue;
      for (const { name: fileName, isFolder, isLink } of (await tree.list(folder)).values()) {
        const fits =
          fileName === last ||
          (fileName.startsWith(last) && LOCALE_AND_ENDING.test(fileName.slice(last.length)));
        if (!fits || isFolder || isLink || NO_RESOURCE.test(fileName)) continue;
        const [name, path] = [[...steps, fileName].join('/'), `${folder}/${fileName}`];
        const bytes = found.has(name) ? undefined : (await tree.read(path))?.bytes;
        if (!bytes) continue;
        const text = rawText(bytes);
        // A build fills in what it takes from such a folder, so only a file that it would leave alone will do.
        if (guessed.includes(root) && PLACEHOLDER.test(text)) continue;
        if (size + bytes.length > MOST_BYTES) {
          tree.files.warn(
            tree.nameOf(path),
            `It is left out, since resources may have ${MOST_BYTES / 2 ** 20} MB in all.`,
          );
        } else {
          size += bytes.length;
          found.set(name, { name, path, text });
          // One resource may include another. The loop goes on over what is added.
          for (const [other] of text.matchAll(/(?<![\w/.-])[\w.-]*\/[\w/-]+\.\w+/g))
            wanted.add(join('', `/${other}`));
        }
      }
    }
  }
  return [...found.values()];
}

/** What may be names of classes. Only a list of providers is taken to hold some without a package. */
export function classNamesIn(resources: Resource[]): string[] {
  const lists = resources.filter((it) => it.name.startsWith(SERVICES));
  const providers = lists.flatMap((it) => it.text.match(/(?<=^[ \t]*)[\w.]+/gm) ?? []);
  return [...dottedNamesIn(resources.map((it) => it.text)), ...providers];
}

/** The other folders in `src/main`, which a build may add in ways that are not plainly stated. */
async function foldersBeside(tree: FileTree, roots: string[]): Promise<string[]> {
  const folders: string[] = [];
  for (const main of new Set(roots.map(parentOf).filter((it) => it.endsWith('/src/main'))))
    for (const { name, isFolder } of (await tree.list(main)).values())
      if (isFolder && !roots.includes(`${main}/${name}`)) folders.push(`${main}/${name}`);
  return folders;
}

/** Paths from the top of the class path. A string may be a constant that another class loads. */
function namesIn({ packageName, classes, strings }: JavaScan, loads: boolean): string[] {
  const folder = join('', `/${packageName.replaceAll('.', '/')}`);
  const names = [...strings].filter((it) => /^[\w/.$-]*\w$/.test(it) && (loads || /[./]/.test(it)));
  return [
    ...classes.map((it) => `${folder}/${it}`),
    ...names.flatMap((it) => [join(folder, it), join('', `/${it}`), join('', `/${it.replaceAll('.', '/')}`)]),
    // As in `getPackage().getName() + ".messages"`.
    ...(loads ? names.map((it) => join(folder, `./${it.replaceAll('.', '/')}`)) : []),
  ];
}
