import type { Root } from '../build/build';
import { Memo } from './file-tree';
import { baseName } from './paths';
import type { ProjectIndex } from './project-index';
import { splitName } from './scan-java';

/** Finds a class by the name of its file, as javac does. A file may also lie in a root itself, whatever its package. */
export class SourcePath {
  /** The folders that may hold files of a package. */
  private readonly folders = new Memo(async (packageName) => {
    if (/^java(\.|$)/.test(packageName)) return [];
    const steps = packageName ? packageName.split('.') : [];
    const folders = new Set<string>();
    for (const { path } of this.roots)
      folders.add((await this.index.tree.descend(path, steps)) ?? path).add(path);
    return Promise.all(
      [...folders].map(async (path) => ({ path, entries: await this.index.tree.list(path) })),
    );
  });
  /** For a package, the files in which each word follows `class` or the like. */
  private readonly declarations = new Memo(async (packageName) => {
    const files = new Memo<string[]>(() => []);
    for (const path of await this.filesOf(packageName)) {
      const text = await this.index.textOf(path);
      for (const [, name] of text.matchAll(/\b(?:class|interface|enum|record)\s+([\w$\u0080-\uffff]+)/g))
        files.of(name).push(path);
    }
    return files;
  });

  constructor(
    private readonly index: ProjectIndex,
    readonly roots: Root[],
  ) {}

  async fileOf(name: string): Promise<string | undefined> {
    const [packageName, simpleName] = splitName(name);
    const fileName = `${simpleName}.java`;
    const folders = (await this.folders.of(packageName)).filter(
      (it) => it.entries.get(fileName)?.isFolder === false,
    );
    return this.firstToDeclare(
      folders.map((it) => `${it.path}/${fileName}`),
      name,
    );
  }

  /** Finds a class in a file of another name, by reading the files of its package. */
  async secondaryFileOf(name: string): Promise<string | undefined> {
    const [packageName, simpleName] = splitName(name);
    return this.firstToDeclare((await this.declarations.of(packageName)).get(simpleName) ?? [], name);
  }

  /** The names of the files that may belong to a package, without `.java`. */
  async namesIn(packageName: string): Promise<string[]> {
    return (await this.filesOf(packageName)).map((it) => baseName(it).slice(0, -5));
  }

  async covers(folder: string, packageName: string): Promise<boolean> {
    return (await this.folders.of(packageName)).some((it) => it.path === folder);
  }

  async firstToDeclare(paths: string[], name: string): Promise<string | undefined> {
    const [packageName, simpleName] = splitName(name);
    for (const path of paths) {
      const scan = await this.index.scans.of(path);
      if (scan.packageName === packageName && scan.classes.includes(simpleName)) return path;
    }
    return undefined;
  }

  private async filesOf(packageName: string): Promise<string[]> {
    return (await this.folders.of(packageName)).flatMap(({ path, entries }) =>
      [...entries.values()].flatMap(({ name, isFolder }) =>
        !isFolder && name.endsWith('.java') ? `${path}/${name}` : [],
      ),
    );
  }
}
