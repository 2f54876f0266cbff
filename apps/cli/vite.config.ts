import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import type { Plugin } from 'vite';

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
const { version } = JSON.parse(manifest) as { version: string };

/** The types of an entry that package.json exports. They must not mention our libs, which are not shipped apart. */
function declarationsOf(entry: string): Plugin {
  return {
    name: 'declarations',
    async generateBundle() {
      const { default: ts } = await import('typescript');
      const text = readFileSync(new URL(`src/entries/${entry}.ts`, import.meta.url), 'utf8');
      this.emitFile({
        type: 'asset',
        fileName: `${entry}.d.ts`,
        source: ts.transpileDeclaration(text, {}).outputText,
      });
    },
  };
}

export default defineConfig({
  plugins: [declarationsOf('vitest')],
  define: { JJLAB_VERSION: JSON.stringify(version) },
  // Our own libs are bundled. Other packages are loaded from node_modules, by the commands that need them.
  ssr: { noExternal: [/^@jjlab\//] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: '../../dist/cli',
    emptyOutDir: true,
    reportCompressedSize: false,
    rolldownOptions: {
      input: readdirSync(new URL('src/entries', import.meta.url)).map((file) => `src/entries/${file}`),
      // Chunks lie beside the entries, so that a path from import.meta.url means the same in all of them.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
