import { defineConfig } from 'vite';

// The tool is bundled with the libs' sources, so it always tests the code as it is now.
export default defineConfig({
  root: import.meta.dirname,
  logLevel: 'warn',
  ssr: { noExternal: [/^@jjlab\//] },
  build: {
    ssr: true,
    target: 'node20',
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        main: 'src/main.ts',
        'random-programs': 'src/random-programs/main.ts',
        jdk: 'src/jdk-calls/main.ts',
      },
      // Every file lies directly in dist, so that `..` leads to the same folder from each.
      output: { chunkFileNames: '[name]-[hash].js' },
      checks: { bundlerTimings: false },
    },
  },
});
