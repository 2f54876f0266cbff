import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { Settings } from '@jjlab/model';
import { FileError, loadGrammar, pathsBehind } from '@jjlab/project/node';
import type { Plugin, ViteDevServer } from 'vite';
import { digestOf, ParserCache } from '../generating/cache';
import { PACKAGED_RUNTIME } from '../generating/shared-runtime';
import { errorOfFile, errorOfGrammar, warningOfMissing, warningsOf } from './build-errors';
import { toModule, writeDeclarations } from './grammar-module';

export interface PluginOptions {
  /** Whether a parser also exports `parseTree`: for all grammars, or by the grammar's path. */
  tree?: boolean | ((path: string) => boolean);
  /** Writes `<grammar>.d.ts` beside each grammar that is imported. The default is true. */
  declarations?: boolean;
  /** Builds a parser that guesses where code is not available. */
  allowAssumptions?: boolean;
  /** JavaCC's options, which override those of every grammar. */
  options?: Settings['options'];
  /** The encoding of grammars that have no byte-order mark. */
  encoding?: string;
}

/** With a query, as in `?raw`, a file is Vite's own business. */
const GRAMMAR = /^[^\0?]*\.jjt?$/i;
const LIBRARY_PREFIX = '\0jjlab-library-';

/** Lets an application import a `.jj` or `.jjt` file as its parser. All parsers share `jjlab/runtime`. */
export function jjlab(given: PluginOptions = {}): Plugin {
  const { tree = false, declarations = true, allowAssumptions, options, encoding } = given;
  /** The files and folders that each grammar rests on. */
  const inputs = new Map<string, string[]>();
  const libraryIds = new Map<string, { specifier: string; id: string }>();
  const libraries = new Map<string, string>();
  /** A grammar is loaded again on each change, and for each environment. */
  const told = new Set<string>();
  let root: string;
  let cache: ParserCache;
  let server: ViteDevServer | undefined;

  return {
    name: 'jjlab',
    enforce: 'pre',

    // Vite does not look into grammars for dependencies, and would reload the page when it met the runtime in one.
    // What shares the runtime's classes has to stay out too, or it would get copies of them.
    config: () => ({ optimizeDeps: { exclude: [PACKAGED_RUNTIME, 'jjlab/charstream', 'jjlab/lucene'] } }),

    configResolved(config) {
      root = config.root;
      cache = new ParserCache(root);
    },

    configureServer(started) {
      server = started;
    },

    resolveId(specifier, importer = '') {
      if (libraries.has(specifier)) return specifier;
      const library = libraryIds.get(importer);
      if (specifier === library?.specifier) return library.id;
      // A grammar may lie outside the application, as in a Java project beside it, where no jjlab is installed.
      if (specifier === PACKAGED_RUNTIME && inputs.has(importer))
        return this.resolve(specifier, join(root, 'index.html'));
      return undefined;
    },

    async load(id) {
      if (id.startsWith(LIBRARY_PREFIX)) return libraries.get(id);
      if (!GRAMMAR.test(id) || !existsSync(id)) return undefined;
      const warn = (file: string, message: string): void => this.warn(`${file}: ${message}`);

      // Before anything can fail, so that the repair is noticed.
      const paths = await pathsBehind(id);
      inputs.set(id, paths);
      if (server) server.watcher.add(paths);
      // A watch on a folder that holds the application would be woken by the build's own output.
      else
        for (const path of paths)
          if (!`${resolve(root)}${sep}`.startsWith(path + sep)) this.addWatchFile(path);

      const grammar = await loadGrammar(id, { options, encoding }, warn).catch((error: unknown) => {
        if (!(error instanceof FileError)) throw error;
        return this.error(errorOfFile(error));
      });
      const { ok, diagnostics, missing, files } = await cache.generate(id, grammar.source, {
        format: 'js',
        tree: typeof tree === 'function' ? tree(id) : tree,
        allowAssumptions,
        runtime: PACKAGED_RUNTIME,
        mapTo: grammar.name,
      });
      if (!ok) return this.error(errorOfGrammar(grammar, diagnostics));
      const warnings = warningsOf(grammar, diagnostics);
      if (warnings) this.warn(warnings);
      const lack = missing.length > 0 && warningOfMissing(grammar, missing);
      if (lack && told.size < told.add(lack).size) this.warn(lack);

      const { code, map, library, declarations: types } = toModule(files);
      if (library) {
        // A new text gets a new name, so a library never has to be loaded again.
        const libraryId = LIBRARY_PREFIX + digestOf([id, library.code]);
        libraryIds.set(id, { specifier: library.specifier, id: libraryId });
        libraries.set(libraryId, library.code);
      }
      if (declarations && !id.includes('/node_modules/')) await writeDeclarations(id, types, warn);
      return { code, map, moduleType: 'js' };
    },

    hotUpdate({ file, modules }) {
      const changed = resolve(file);
      const isInput = (path: string): boolean =>
        changed === path || (changed.startsWith(path + sep) && /\.(java|properties)$/i.test(changed));
      const { moduleGraph } = this.environment;
      const parsers = [...inputs].flatMap(
        ([id, paths]) => (paths.some(isInput) && moduleGraph.getModuleById(id)) || [],
      );
      if (parsers.length === 0) return undefined;
      for (const parser of parsers) moduleGraph.invalidateModule(parser);
      return [...new Set([...modules, ...parsers])];
    },
  };
}
