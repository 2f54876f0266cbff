import type { Build } from '../build/build';
import { choicesFor } from '../build/read-builds';
import { type FileTree, Memo } from './file-tree';
import type { Layout } from './layout';
import { ancestorsOf, baseName, byNearnessTo, contains, parentOf } from './paths';
import { type GrammarScan, type OptionValues, scanGrammar } from './scan-grammar';
import { type JavaScan, lexemesOf, scanJava } from './scan-java';

export interface Grammar {
  path: string;
  scan: GrammarScan;
  /** From the build. */
  options: OptionValues;
  keepsSources: boolean;
  encoding?: string;
}

/** The names of all files that a search may come to. The nearest come first. */
export interface Survey {
  /** The paths of the Java files, by the name without `.java`. */
  java: Map<string, string[]>;
  grammars: string[];
  /** Whether there were more folders than a search looks at. */
  isCut: boolean;
}

const MOST_FOLDERS = 4000;
const NEAREST_FOLDERS = 100;
const MOST_GRAMMARS = 200;
/** What a build writes there is a copy, and may be stale. Below a source root these are packages like any other. */
const OUTPUT_FOLDER = /^(bin|build|classes|dist|out|target)$/;

/** An editor or a watcher asks again after each change, when nearly all files are as they were. */
const KEPT_SCANS = new Map<string, { text: string; scan: JavaScan }>();
const MOST_KEPT_SCANS = 3000;

/** What the files of a project hold, each worked out when it is first asked for. */
export class ProjectIndex {
  readonly scans = new Memo(async (path): Promise<JavaScan> => {
    const text = await this.textOf(path);
    const kept = KEPT_SCANS.get(path);
    const scan = kept?.text === text ? kept.scan : scanJava(lexemesOf(text));
    if (KEPT_SCANS.size === MOST_KEPT_SCANS && !kept) KEPT_SCANS.clear();
    KEPT_SCANS.set(path, { text, scan });
    return scan;
  });
  readonly grammars = new Memo(async (path): Promise<Grammar> => {
    const text = await this.textOf(path);
    const plain = scanGrammar(text, path);
    const { options, keepsSources, encoding } = choicesFor(this.builds, path, plain.packageName);
    const scan = Object.keys(options).length > 0 ? scanGrammar(text, path, options) : plain;
    return { path, scan, options, keepsSources, encoding };
  });
  private surveyed?: Promise<Survey>;

  constructor(
    readonly tree: FileTree,
    readonly layout: Layout,
    private readonly builds: Build[],
    readonly main: Grammar,
  ) {}

  async textOf(path: string): Promise<string> {
    return (await this.tree.read(path))?.text ?? '';
  }

  /** Lists folders, and reads no file. Only a name that the source roots lack makes it necessary. */
  survey(): Promise<Survey> {
    return (this.surveyed ??= this.walk(MOST_FOLDERS));
  }

  /** Whether a file of this name lies in the nearest folders. It is cheap enough to ask for every grammar. */
  async isNear(simpleName: string): Promise<boolean> {
    return (await this.walk(NEAREST_FOLDERS)).java.has(simpleName);
  }

  /** Without the main grammar. A `.jjt` comes before the `.jj` files, one of which may have been made of it. */
  async otherGrammars(): Promise<Grammar[]> {
    const paths = (await this.survey()).grammars
      .filter((it) => it !== this.main.path)
      .slice(0, MOST_GRAMMARS);
    const all = await Promise.all(paths.map((it) => this.grammars.of(it)));
    const isMade = await Promise.all(
      paths.map(async (it) => (await this.textOf(it)).includes('/*@bgen(jjtree)')),
    );
    const hasTree = (parser: string): boolean =>
      all.some(({ scan }) => scan.isJJTree && scan.parser === parser);
    return all.filter(({ scan }, at) => scan.isJJTree || !isMade[at] || !hasTree(scan.parser));
  }

  /** Whether a file lies among tests that the grammar is no part of. */
  isTest(path: string): boolean {
    const roots = this.layout.sources.map((it) => it.path);
    return ancestorsOf(parentOf(path)).some(
      (folder) =>
        /^tests?$/i.test(baseName(folder)) &&
        !roots.some((root) => contains(folder, root) || (/\/java$/.test(root) && contains(root, folder))),
    );
  }

  private async walk(mostFolders: number): Promise<Survey> {
    const { tree, layout } = this;
    const { top, sources } = layout;
    const above = top === undefined ? [] : ancestorsOf(tree.home).filter((it) => contains(top, it));
    const starts = [...sources.map((it) => it.path), ...above, top ?? tree.home];
    const packageRoots = sources.filter((it) => it.statedIn && it.path !== parentOf(it.statedIn));
    const seen = new Set<string>();
    const files: string[] = [];
    for (const start of starts) {
      const queue = [start];
      for (const folder of queue) {
        if (seen.has(folder) || seen.size === mostFolders) continue;
        seen.add(folder);
        for (const { name, isFolder, isLink } of (await tree.list(folder)).values()) {
          const path = `${folder}/${name}`;
          const isOutput = OUTPUT_FOLDER.test(name) && !packageRoots.some((it) => contains(it.path, path));
          if (!isFolder) files.push(path);
          else if (!isLink && !isOutput && !/^\.|^node_modules$/.test(name) && !tree.isShared(folder))
            queue.push(path);
        }
      }
    }
    const nearestFirst = byNearnessTo(tree.home);
    const java = new Memo<string[]>(() => []);
    for (const path of files) if (path.endsWith('.java')) java.of(baseName(path).slice(0, -5)).push(path);
    for (const paths of java.values()) paths.sort(nearestFirst);
    const grammars = files.filter((it) => /\.jjt?$/i.test(it)).sort(nearestFirst);
    return { java, grammars, isCut: seen.size === mostFolders };
  }
}
