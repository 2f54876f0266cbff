// The finder's paths are absolute and have `/`. The top of a Unix file system is the empty path.

export function join(folder: string, path: string): string {
  const given = path.replaceAll('\\', '/');
  const [top, ...steps] = (/^(\/|[a-z]:\/)/i.test(given) ? given : `${folder}/${given}`).split('/');
  const kept: string[] = [];
  for (const step of steps) {
    if (step === '..') kept.pop();
    else if (step !== '' && step !== '.') kept.push(step);
  }
  return [top, ...kept].join('/');
}

export function parentOf(path: string): string {
  return path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : path;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The folder itself comes first. */
export function ancestorsOf(folder: string): string[] {
  return folder.includes('/') ? [folder, ...ancestorsOf(parentOf(folder))] : [folder];
}

export function contains(folder: string, path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** How many steps two paths have in common. */
export function sharedDepth(a: string, b: string): number {
  const [left, right] = [a.split('/'), b.split('/')];
  const depth = left.findIndex((step, at) => step !== right[at]);
  return depth < 0 ? left.length : depth;
}

export function relative(folder: string, path: string): string {
  const depth = sharedDepth(folder, path);
  if (depth === 0) return path;
  const up = folder.split('/').slice(depth);
  return [...up.map(() => '..'), ...path.split('/').slice(depth)].join('/') || '.';
}

/** Sorts what is nearest to a folder first. */
export function byNearnessTo(folder: string): (a: string, b: string) => number {
  return (a, b) =>
    sharedDepth(folder, b) - sharedDepth(folder, a) ||
    a.split('/').length - b.split('/').length ||
    (a < b ? -1 : Number(a > b));
}

/** `src` for the folder `src/a/b` and the package `a.b`. Nothing if the two do not match. */
export function rootOfPackage(folder: string, packageName: string): string | undefined {
  const tail = packageName && `/${packageName.replaceAll('.', '/')}`;
  return folder.endsWith(tail) ? folder.slice(0, folder.length - tail.length) : undefined;
}
