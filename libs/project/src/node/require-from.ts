// The imports of a TypeScript grammar. Node 20 cannot load TypeScript, so relative imports of it are compiled here.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { decodeText } from '@jjlab/charstream/decode';
import type * as Sucrase from 'sucrase';

type Require = (specifier: string) => unknown;
type Modules = Map<string, { exports: unknown }>;

/** A `require` that resolves as an import written in the file at `path` would. */
export function requireFrom(path: string, modules: Modules = new Map()): Require {
  return (specifier) => {
    const typeScript = findTypeScript(dirname(path), specifier);
    return typeScript ? loadTypeScript(typeScript, modules) : requireJavaScript(path, specifier);
  };
}

function requireJavaScript(from: string, specifier: string): unknown {
  const require = createRequire(from);
  try {
    require.resolve(specifier);
  } catch (cause) {
    throw new Error(`Cannot find the module "${specifier}", looking from ${dirname(from)}`, { cause });
  }
  return require(specifier);
}

/** As in TypeScript, `./ast`, `./ast.js` and `./ast.ts` all name `ast.ts`. */
function findTypeScript(folder: string, specifier: string): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const base = resolve(folder, specifier);
  return [base.replace(/\.([cm]?)js$/, '.$1ts'), `${base}.ts`, resolve(base, 'index.ts')].find(
    (path) => /\.[cm]?ts$/.test(path) && isFile(path),
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function loadTypeScript(path: string, modules: Modules): unknown {
  const known = modules.get(path);
  if (known) return known.exports;
  const { transform } = createRequire(import.meta.url)('sucrase') as typeof Sucrase;
  const { text } = decodeText(readFileSync(path));
  const { code } = transform(text, { transforms: ['typescript', 'imports'], filePath: path });
  const run = compileFunction(code, ['module', 'exports', 'require'], { filename: path });
  // It is registered before it runs, so that modules can import each other.
  const module = { exports: {} };
  modules.set(path, module);
  try {
    run.call(undefined, module, module.exports, requireFrom(path, modules));
  } catch (error) {
    modules.delete(path);
    throw error;
  }
  return module.exports;
}
