import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
const { version } = JSON.parse(manifest) as { version: string };

/** npm sets the mode only when it first links the command, and each build writes the file anew. */
const executable: Plugin = {
  name: 'executable',
  writeBundle: () => chmodSync(new URL('../../dist/cli/jjlab.js', import.meta.url), 0o755),
};

const whole: EnvironmentOptions = {
  // Our own libs are bundled. Other packages are loaded from node_modules, by the commands that need them.
  resolve: { noExternal: [/^@jjlab\//] },
  build: {
    emptyOutDir: true,
    rolldownOptions: {
      input: readdirSync(new URL('src/entries', import.meta.url)).map((file) => `src/entries/${file}`),
      plugins: [executable],
      // Chunks lie beside the entries, so that a path from import.meta.url means the same in all of them.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const ascii: Plugin = {
  name: 'ascii',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk')
        file.code = file.code.replace(
          /[\u0080-\uffff]/g,
          (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
        );
    }
  },
};

/** `jjlab check` alone, in one file. src/entries/jjlab.ts says why. */
const check: EnvironmentOptions = {
  consumer: 'server',
  resolve: { noExternal: true, external: ['iconv-lite', 'tinyglobby'] },
  build: {
    emptyOutDir: false,
    license: { fileName: 'check.licenses.md' },
    rolldownOptions: {
      input: 'src/main.ts',
      plugins: [ascii],
      external: (id) => /^\.\.\/commands\/(?!check$|flags$)/.test(id),
      output: {
        format: 'cjs',
        entryFileNames: 'check.cjs',
        codeSplitting: false,
        dynamicImportInCjs: false,
        comments: false,
        // The file is one function, in ASCII, so that it can be handed to V8 as it is read.
        postBanner: '(function (exports, require, __filename) {',
        postFooter: '})',
      },
    },
  },
};

export default defineConfig({
  define: { JJLAB_VERSION: JSON.stringify(version) },
  builder: {
    async buildApp(builder) {
      for (const name of ['ssr', 'check']) await builder.build(builder.environments[name]);
    },
  },
  environments: { ssr: whole, check },
  build: { ssr: true, target: 'node20', outDir: '../../dist/cli', reportCompressedSize: false },
});
