import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import type { ProjectFiles } from '@jjlab/project';

export function runGit(cwd: string, ...args: string[]): Buffer | Error {
  try {
    return execFileSync('git', args, { cwd, stdio: 'pipe', maxBuffer: 2 ** 28 });
  } catch (cause) {
    const { stderr, code } = cause as { stderr?: Buffer; code?: string };
    const said = String(stderr ?? '')
      .split('\n')[0]
      .replace(/^fatal: /, '');
    return new Error(code === 'ENOENT' ? 'git is not installed.' : said);
  }
}

/**
 * The files on disk as they were at a revision, or in the index if that is empty. Git is asked only for those that
 * differ. What it does not track, such as the output of a build, is today's.
 */
export function atRevision(disk: ProjectFiles, revision: string): ProjectFiles {
  const git = (...args: string[]): Buffer | undefined => {
    const output = runGit(disk.home, ...args);
    return output instanceof Error ? undefined : output;
  };
  const top = posix.join(disk.home, String(git('rev-parse', '--show-cdup') ?? '').trim());
  const inRepository = (path: string): string => posix.relative(top, posix.join(disk.home, path));
  const flags = ['--name-status', '--no-renames', '--no-relative', '-z', '--end-of-options'];
  const changes = String(git('diff', ...flags, ...(revision ? [revision] : []), '--') ?? '');
  /** A for a file that has been added since, and D for one that has been deleted. */
  const statuses = new Map(
    [...changes.matchAll(/(\w)\0([^\0]+)\0/g)].map(([, status, path]) => [path, status]),
  );
  const deleted = [...statuses.keys()].filter((path) => statuses.get(path) === 'D');
  return {
    ...disk,
    async bytes(path) {
      const name = inRepository(path);
      return statuses.has(name)
        ? git('cat-file', 'blob', '--end-of-options', `${revision}:${name}`)
        : disk.bytes(path);
    },
    async list(folder) {
      const prefix = inRepository(folder) && `${inRepository(folder)}/`;
      const kept = (await disk.list(folder)).filter(({ name }) => statuses.get(prefix + name) !== 'A');
      const entries = new Map(kept.map((entry) => [entry.name, entry]));
      for (const path of deleted.filter((it) => it.startsWith(prefix))) {
        const [name, below] = path.slice(prefix.length).split('/');
        entries.set(name, { name, isFolder: below !== undefined });
      }
      return [...entries.values()];
    },
  };
}
