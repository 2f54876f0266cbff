import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { baseOfSources, pathsOf } from '@jjlab/project/node';
import type { FSWatcher } from 'chokidar';
import { contains, isBuildOutput, isExistingFolder } from './find-suites';
import type { Plan } from './plan';

/** Editors save in several steps, and Git changes many files at once. */
const QUIET_MILLISECONDS = 100;
const TELLING_NAME = /\.(jjt?|jjlab\.json|jjtest|golden|java)$/i;

/** Tells when a file changes that could change the results. */
export class TestWatcher {
  private readonly roots: string[];
  /** Files and folders that some plan has rested on. One that is deleted may come back. */
  private readonly inputs = new Set<string>();
  private readonly watchers: FSWatcher[] = [];
  private isChanged = false;
  private timer?: NodeJS.Timeout;
  private wake?: () => void;

  /** `outputs` are the run's own reports. */
  constructor(
    private readonly paths: string[],
    private readonly outputs: string[],
    private readonly onError: (error: unknown) => void,
  ) {
    this.roots = paths.filter(isExistingFolder).map((path) => resolve(path));
  }

  /** Before the first plan is made, so that no change is missed. */
  async start(): Promise<void> {
    await this.watch(this.roots, (path) => !this.roots.some((root) => isSearched(root, path)));
    await this.add(this.paths.filter((path) => !isExistingFolder(path)).flatMap(withNeighbours));
  }

  /** Watches what a plan rests on, which may lie anywhere. */
  async follow({ suites, items }: Plan, imports: Iterable<string>): Promise<void> {
    const sources = items.flatMap((item) =>
      'cases' in item
        ? item.cases.flatMap(({ settings }) =>
            (settings.sources ?? []).map((it) => baseOfSources(dirname(item.grammar.name), it)),
          )
        : [],
    );
    const own = suites.flatMap(({ grammar, folder }) => [...withNeighbours(grammar), folder]);
    const projects = [...new Set(items.flatMap((item) => ('cases' in item ? item.grammar : [])))].flatMap(
      pathsOf,
    );
    await this.add([...own, ...sources, ...projects, ...imports]);
  }

  /** Resolves at once if something has changed since the last call. */
  async changed(): Promise<void> {
    if (!this.isChanged) await new Promise<void>((wake) => (this.wake = wake));
    this.isChanged = false;
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    await Promise.all(this.watchers.map((watcher) => watcher.close()));
  }

  private async add(paths: string[]): Promise<void> {
    const added = [...new Set(paths)].map((path) => resolve(path)).filter((path) => !this.inputs.has(path));
    for (const path of added) this.inputs.add(path);
    const folders = added.filter(isExistingFolder);
    const isCovered = (path: string): boolean =>
      [...this.roots, ...folders.filter((it) => it !== path)].some((root) => isSearched(root, path));
    const outside = added.filter((path) => !isCovered(path));
    // From a folder above, since a watch on the path itself would not outlast its deletion.
    const anchors = [...new Set(outside.map(existingFolderAbove))];
    await this.watch(anchors, (path) => !outside.some((it) => contains(path, it) || isSearched(it, path)));
  }

  private async watch(paths: string[], ignored: (path: string) => boolean): Promise<void> {
    if (paths.length === 0) return;
    const { watch } = await import('chokidar');
    const watcher = watch(paths, { ignored, ignoreInitial: true, ignorePermissionErrors: true });
    this.watchers.push(watcher);
    watcher
      .on('error', this.onError)
      .on('all', (event, path) => this.notice(resolve(path), event.endsWith('Dir')));
    await new Promise<void>((ready) => watcher.once('ready', ready));
  }

  private notice(path: string, isFolder: boolean): void {
    if (this.outputs.some((output) => resolve(output) === path)) return;
    const matters =
      isFolder || TELLING_NAME.test(path) || [...this.inputs].some((input) => contains(input, path));
    if (!matters) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isChanged = true;
      this.wake?.();
    }, QUIET_MILLISECONDS);
  }
}

/** Whether the search for tests under `root` would come to `path`. */
function isSearched(root: string, path: string): boolean {
  if (!contains(root, path)) return false;
  const steps = relative(root, path).split(sep);
  return !steps.some(
    (step, at) => /^\.|~$|^node_modules$/.test(step) || isBuildOutput(join(root, ...steps.slice(0, at + 1))),
  );
}

/** A file, and for a grammar the places where its settings and tests are looked for. */
function withNeighbours(file: string): string[] {
  const settings = file.replace(/\.jjt?$/i, '.jjlab.json');
  return settings === file ? [file] : [file, settings, join(dirname(file), 'tests')];
}

function existingFolderAbove(path: string): string {
  const folder = dirname(path);
  return existsSync(folder) ? folder : existingFolderAbove(folder);
}
