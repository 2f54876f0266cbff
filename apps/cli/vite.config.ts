import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
const { version } = JSON.parse(manifest) as { version: string };

export default defineConfig({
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
