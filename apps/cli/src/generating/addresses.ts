// How a generated file names the files around it.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

const QUOTED_RELATIVE_PATH = /(["'])(\.\.?\/[^"'\r\n]*)\1/g;

/** Node resolves a module's imports from where it really lies. The end of the path need not exist yet. */
function realPath(path: string): string {
  const whole = resolve(path);
  if (existsSync(whole)) return realpathSync(whole);
  return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
}

/** `encode` is for one name. Between two drives there is no relative way. */
function wayTo(folder: string, file: string, encode: (name: string) => string): string {
  const path = relative(realPath(folder), join(realPath(dirname(file)), basename(file)));
  return isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encode).join('/');
}

/** For a source map. */
export function urlFrom(folder: string, file: string): string {
  return wayTo(folder, file, encodeURIComponent);
}

/** For an import. TypeScript takes it as a path and Node as a URL, so only what Node would misread is escaped. */
export function specifierFrom(folder: string, file: string): string {
  const way = wayTo(folder, file, (name) => name.replace(/[%#?]/g, encodeURIComponent));
  return /^(\.\.(\/|$)|file:)/.test(way) ? way : `./${way}`;
}

/**
 * A grammar's imports start at its own folder, and a parser's at `out`. This gives new specifiers for those that name
 * something beside the grammar. The others are taken to be meant for `out`.
 */
export function movedImports(grammarPath: string, text: string, out: string): Record<string, string> {
  const moves = [...text.matchAll(QUOTED_RELATIVE_PATH)].flatMap(([, , specifier]) => {
    const target = resolve(dirname(grammarPath), specifier);
    const names = [target, target.replace(/\.([cm]?)js$/, '.$1ts'), `${target}.ts`, `${target}.js`];
    const moved = names.some(existsSync) ? specifierFrom(out, target) : specifier;
    return moved === specifier ? [] : [[specifier, moved] as const];
  });
  return Object.fromEntries(moves);
}
