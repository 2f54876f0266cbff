// The imports of a TypeScript grammar. Node 20 cannot load TypeScript, so relative imports of it are compiled here.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { decodeText } from '@jjlab/charstream/decode';
import type * as Sucrase from 'sucrase';

type Require = (specifier: string) => unknown;
type ModuleCode = (module: object, exports: unknown, require: Require) => void;

const RELATIVE = /^\.\.?(\/|$)/;

/**
 * A `require` that resolves as an import written in the grammar at `path` would. `files` lists the project's own
 * modules that it has loaded or looked for. They start afresh whenever the grammar's code does.
 */
export function requireFrom(path: string): Require & { files: ReadonlySet<string> } {
  const loader = new Loader();
  const served = new Set<string>();
  const require: Require = (specifier) => {
    // The grammar's code asks for each module once, so a second request means that it is being loaded again.
    if (served.has(specifier)) {
      served.clear();
      loader.forget();
    }
    served.add(specifier);
    return loader.load(path, specifier);
  };
  return Object.assign(require, { files: loader.files });
}

class Loader {
  readonly files = new Set<string>();
  private readonly resolved = new Map<string, string | undefined>();
  private readonly compiled = new Map<string, ModuleCode>();
  private readonly modules = new Map<string, { exports: unknown }>();

  load(from: string, specifier: string): unknown {
    const key = `${from}\0${specifier}`;
    if (!this.resolved.has(key)) this.resolved.set(key, findTypeScript(dirname(from), specifier));
    const typeScript = this.resolved.get(key);
    return typeScript ? this.loadTypeScript(typeScript) : this.loadJavaScript(from, specifier);
  }

  /** Packages keep their state, and so do ES modules in JavaScript, which Node cannot unload. */
  forget(): void {
    this.modules.clear();
    const { cache } = createRequire(import.meta.url);
    for (const file of this.files) delete cache[file];
  }

  private loadJavaScript(from: string, specifier: string): unknown {
    const require = createRequire(from);
    let path: string;
    try {
      path = require.resolve(specifier);
    } catch (cause) {
      const base = resolve(dirname(from), specifier);
      if (RELATIVE.test(specifier)) [base, ...typeScriptNames(base)].forEach((it) => this.files.add(it));
      throw new Error(`Cannot find the module "${specifier}", looking from ${dirname(from)}`, { cause });
    }
    try {
      return require(path);
    } finally {
      const reached = new Set([path].filter(isOwn));
      for (const file of reached) {
        this.files.add(file);
        for (const { filename } of require.cache[file]?.children ?? [])
          if (isOwn(filename)) reached.add(filename);
      }
    }
  }

  private loadTypeScript(path: string): unknown {
    const known = this.modules.get(path);
    if (known) return known.exports;
    this.files.add(path);
    const run = this.compiled.get(path) ?? compileTypeScript(path);
    this.compiled.set(path, run);
    // It is registered before it runs, so that modules can import each other.
    const module = { exports: {} };
    this.modules.set(path, module);
    try {
      run(module, module.exports, (specifier) => this.load(path, specifier));
    } catch (error) {
      this.modules.delete(path);
      throw error;
    }
    return module.exports;
  }
}

/** Not one of Node's modules, a package or a native addon. */
function isOwn(path: string): boolean {
  return isAbsolute(path) && !/[\\/]node_modules[\\/]|\.node$/.test(path);
}

/** As in TypeScript, `./ast`, `./ast.js` and `./ast.ts` all name `ast.ts`. */
function typeScriptNames(base: string): string[] {
  const names = [base.replace(/\.([cm]?)js$/, '.$1ts'), `${base}.ts`, resolve(base, 'index.ts')];
  return names.filter((path) => /\.[cm]?ts$/.test(path));
}

function findTypeScript(folder: string, specifier: string): string | undefined {
  return RELATIVE.test(specifier) ? typeScriptNames(resolve(folder, specifier)).find(isFile) : undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function compileTypeScript(path: string): ModuleCode {
  const { transform } = createRequire(import.meta.url)('sucrase') as typeof Sucrase;
  const { text } = decodeText(readFileSync(path));
  const { code } = transform(text, { transforms: ['typescript', 'imports'], filePath: path });
  return compileFunction(code, ['module', 'exports', 'require'], { filename: path }) as ModuleCode;
}
