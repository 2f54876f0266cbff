// The files that a program mentions, starting from its grammar.
import type { Root } from '../build/build';
import { isGenerated, isObsolete, isUnedited } from './checksum';
import { Memo } from './file-tree';
import { isCommonJdkClass } from './jdk-names';
import { parentOf } from './paths';
import type { Grammar, ProjectIndex } from './project-index';
import { isSeldomMade } from './scan-grammar';
import { type JavaScan, loadsServices, qualify, splitName } from './scan-java';
import { SourcePath } from './source-path';
import { grammarMaking, strayRootOf } from './strays';

/** What becomes of a committed file that a grammar makes too. */
export type Verdict = 'rewritten' | 'unedited' | 'obsolete' | 'edited' | 'no-checksum';

export interface Seeds {
  /** Whether all that the grammar needs counts. Otherwise the search ends where it comes to the parser. */
  hasGrammar: boolean;
  /** As the grammar's code would write them. */
  names: string[];
  /** Their classes win over those of the roots. */
  files: string[];
  /** The names that stand in resources. They count where the program loads classes by name. */
  inResources?: readonly string[];
  /** Files that need not be followed. */
  dead?: ReadonlySet<string>;
}

export function loadsClasses(scan: JavaScan): boolean {
  return ['forName', 'loadClass', 'getBundle'].some((it) => scan.calls.has(it)) || loadsServices(scan);
}

export class Reach {
  /** The Java files, in the order in which they were found. */
  readonly files = new Map<string, JavaScan>();
  /** Without the main one. */
  readonly grammars: Grammar[] = [];
  /** The file or the other grammar that declares each top-level class. */
  readonly classes = new Map<string, string>();
  readonly verdicts = new Map<string, Verdict>();
  leadsToParser = false;

  private readonly isKnown = new Map<string, boolean>();
  private readonly settled = new Memo(() => new Map<string, boolean>());
  private readonly queue: JavaScan[] = [];
  /** For each name that seems to be a class and was not found, the qualified names that it may stand for. */
  private readonly unfound = new Map<string, string[]>();
  private readonly newRoots: Root[] = [];

  private constructor(
    private readonly index: ProjectIndex,
    readonly path: SourcePath,
    private readonly seeds: Seeds,
  ) {}

  /** A class that turns up outside the roots adds one, which may settle other names too. So the search starts again. */
  static async from(index: ProjectIndex, path: SourcePath, seeds: Seeds): Promise<Reach> {
    const reach = new Reach(index, path, seeds);
    await reach.search();
    if (reach.newRoots.length === 0 || reach.isDone) return reach;
    return Reach.from(index, new SourcePath(index, [...path.roots, ...reach.newRoots]), seeds);
  }

  /** Of the main grammar and all that was found. */
  get scans(): JavaScan[] {
    return [this.index.main.scan, ...this.grammars.map((it) => it.scan), ...this.files.values()];
  }

  private get isDone(): boolean {
    return this.leadsToParser && !this.seeds.hasGrammar;
  }

  private async search(): Promise<void> {
    const { index, seeds } = this;
    for (const path of seeds.files) {
      const { packageName, classes } = await index.scans.of(path);
      if (classes.length > 0 && (await this.isUsed(path, qualify(packageName, classes[0]))))
        await this.addFile(path);
    }
    if (seeds.hasGrammar) await this.follow(index.main);
    await this.mentionAll(
      index.main.scan,
      seeds.names.map((it) => [it, true]),
    );
    do {
      for (let scan; !this.isDone && (scan = this.queue.pop());) await this.read(scan);
      if (this.isDone) return;
      await this.followStrings();
      if (this.queue.length === 0) await this.searchFurther();
    } while (this.queue.length > 0);
  }

  private async follow({ scan }: Grammar): Promise<void> {
    this.queue.push(scan);
    for (const name of scan.makes.keys()) await this.load(name);
    await this.mentionAll(
      scan,
      scan.optionClasses.map((it) => [it, true]),
    );
  }

  private async read(scan: JavaScan): Promise<void> {
    for (const name of scan.imports) if (!(await this.loadQualified(name))) this.missQualified(name);
    for (const name of scan.wildcards) if (!(await this.loadQualified(name))) this.missQualified(name);
    await this.mentionAll(scan, scan.names);
  }

  /** Java looks in the file, its single imports, its package and its wildcard imports, in this order. */
  private async mentionAll(
    scan: JavaScan,
    names: Iterable<[name: string, isLikely: boolean]>,
  ): Promise<void> {
    const imported = new Set(scan.imports.map((it) => splitName(it)[1]));
    // Files with one package and the same wildcards mean the same by a name.
    const settled = this.settled.of([scan.packageName, ...scan.wildcards].join());
    for (const [name, isLikely] of names) {
      if (settled.get(name) === true || (settled.has(name) && !isLikely)) continue;
      const [first] = name.split('.', 1);
      if (scan.declared.has(first) || imported.has(first)) continue;
      settled.set(name, isLikely);
      await this.mention(scan, name, isLikely);
    }
  }

  private async mention(scan: JavaScan, name: string, isLikely: boolean): Promise<void> {
    const [first] = name.split('.', 1);
    const candidates = [scan.packageName, ...scan.wildcards].map((it) => qualify(it, first));
    for (const candidate of candidates)
      if (this.isKnown.get(candidate) ?? (await this.load(candidate))) return;
    if (first !== name && (await this.loadQualified(name))) return;
    if (!isLikely || isCommonJdkClass(first, scan.wildcards)) return;
    if (first !== name && /^\p{Ll}/u.test(first)) this.missQualified(name);
    else this.unfound.set(candidates.join(), candidates);
  }

  /** `a.b.C.D` loads `a.b.C`. */
  private async loadQualified(name: string): Promise<boolean> {
    for (const prefix of prefixesOf(name))
      if (this.isKnown.get(prefix) ?? (await this.load(prefix))) return true;
    return false;
  }

  private missQualified(name: string): void {
    const candidates = prefixesOf(name).filter((it) => /\.\p{Lu}[^.]*$/u.test(it));
    if (candidates.length > 0) this.unfound.set(name, candidates);
  }

  /** Whether the program has a top-level class of this name. */
  private async load(name: string): Promise<boolean> {
    const making = this.index.main.scan.makes.get(name);
    if (making === 'declared' || (making === 'rewritten' && name.endsWith('TokenManager')))
      this.leadsToParser = true;
    if (this.isKnown.get(name)) return true;
    const file = await this.path.fileOf(name);
    this.isKnown.set(name, file !== undefined || (this.makerOf(name) !== undefined && !isSeldomMade(name)));
    if (file && (await this.isUsed(file, name))) await this.addFile(file);
    return this.isKnown.get(name) === true;
  }

  private makerOf(name: string): Grammar | undefined {
    return [this.index.main, ...this.grammars].find(({ scan }) => scan.makes.has(name));
  }

  /** JavaCC's rule for a file that is there already. */
  private async isUsed(file: string, name: string): Promise<boolean> {
    const text = await this.index.textOf(file);
    if (!this.makerOf(name) && isGenerated(text)) await this.addGrammarMaking(name, file);
    const maker = this.makerOf(name);
    if (!maker || (isSeldomMade(name) && !isGenerated(text))) return true;
    const making = maker.scan.makes.get(name);
    const mayBeEdited =
      making === 'boilerplate' || (making === 'tree' && (maker.keepsSources || !isGenerated(text)));
    let verdict: Verdict = 'rewritten';
    if (mayBeEdited && (await isUnedited(text))) verdict = 'unedited';
    else if (mayBeEdited && isObsolete(text)) verdict = 'obsolete';
    else if (mayBeEdited) verdict = text.includes('OriginalChecksum=') ? 'edited' : 'no-checksum';
    this.verdicts.set(file, verdict);
    return verdict === 'edited' || verdict === 'no-checksum';
  }

  private async addFile(path: string): Promise<void> {
    if (this.files.has(path)) return;
    const scan = await this.index.scans.of(path);
    this.files.set(path, scan);
    if (!this.seeds.dead?.has(path)) this.queue.push(scan);
    for (const simpleName of scan.classes) {
      const name = qualify(scan.packageName, simpleName);
      if (this.classes.has(name) || this.makerOf(name)?.scan.makes.get(name) === 'declared') continue;
      // A class that has a file of its own is taken from there.
      const isSecondary = !path.endsWith(`/${simpleName}.java`) && !this.seeds.files.includes(path);
      if (isSecondary && (await this.path.fileOf(name))) continue;
      this.classes.set(name, path);
      this.isKnown.set(name, true);
    }
  }

  private async addGrammarMaking(name: string, file?: string): Promise<boolean> {
    const grammar = await grammarMaking(this.index, this.path, name, file);
    if (!grammar || this.grammars.some(({ scan }) => scan.parser === grammar.scan.parser)) return false;
    this.grammars.push(grammar);
    for (const [made, making] of grammar.scan.makes)
      if (making === 'declared' && !this.classes.has(made)) this.classes.set(made, grammar.path);
    if (!(await this.path.covers(parentOf(grammar.path), grammar.scan.packageName)))
      this.addRoot({
        path: parentOf(grammar.path),
        reason: `the folder of the grammar of ${grammar.scan.parser}`,
      });
    await this.follow(grammar);
    return true;
  }

  private addRoot(root: Root): void {
    if (![...this.path.roots, ...this.newRoots].some((it) => it.path === root.path)) this.newRoots.push(root);
  }

  /** Classes that are loaded by a name in a string, or by one that begins or ends with a string. */
  private async followStrings(): Promise<void> {
    const { scans } = this;
    if (!scans.some(loadsClasses)) return;
    for (const it of this.seeds.inResources ?? [])
      await (it.includes('.') ? this.loadQualified(it) : this.load(it));
    for (const scan of scans) {
      const strings = [...scan.strings].filter((it) => /^[\p{L}\p{N}_$.]+$/u.test(it));
      for (const it of strings) if (it.includes('.')) await this.loadQualified(it.replace(/\$.*/, ''));
      if (!loadsClasses(scan)) continue;
      const loadAll = async (packageName: string, fits: (name: string) => boolean): Promise<void> => {
        for (const name of (await this.path.namesIn(packageName)).filter(fits))
          await this.load(qualify(packageName, name));
      };
      if (scan.calls.has('getPackage') || scan.calls.has('getPackageName'))
        await loadAll(scan.packageName, () => true);
      for (const it of strings.filter((string) => string.length > 1)) {
        const [packageName, part] = splitName(it);
        if (!packageName) await loadAll('', (name) => name.startsWith(part) || name.endsWith(part));
        else await loadAll(packageName, (name) => name.startsWith(part));
        await loadAll(it, () => true);
      }
    }
  }

  /** The costly ways to find a class, which are tried only for a name that nothing else explains. */
  private async searchFurther(): Promise<void> {
    // A nested class can be inherited, and a type parameter looks like a class.
    const nested = new Set(
      this.scans.flatMap((it) => [...it.declared].filter((name) => !it.classes.includes(name))),
    );
    for (const [key, all] of this.unfound) {
      this.unfound.delete(key);
      if (all.some((it) => this.isKnown.get(it)) || nested.has(splitName(all[0])[1])) continue;
      await this.findAnyOf(all.filter((it) => !it.startsWith('java.')));
    }
  }

  private async findAnyOf(names: string[]): Promise<void> {
    for (const name of names) {
      const file = await this.path.secondaryFileOf(name);
      const scan = file === undefined ? undefined : await this.index.scans.of(file);
      // It may stand beside a generated parser, as it does in the grammar.
      const own = scan && scan.classes.map((it) => qualify(scan.packageName, it));
      if (file && own && (await this.isUsed(file, own.find((it) => this.makerOf(it)) ?? name)))
        return this.addFile(file);
      if (this.isKnown.get(name)) return;
    }
    for (const name of names) if (!isSeldomMade(name) && (await this.addGrammarMaking(name))) return;
    for (const name of names) {
      const root = await strayRootOf(this.index, this.path, name);
      if (root) return this.addRoot(root);
    }
  }
}

/** `a.b` and `a.b.c` for `a.b.c`. */
function prefixesOf(name: string): string[] {
  const steps = name.split('.', 20);
  return steps.slice(1).map((_, at) => steps.slice(0, at + 2).join('.'));
}
