import { defineConfig } from 'vite';

// The tool is bundled with the libs' sources, so it always tests the code as it is now.
export default defineConfig({
  root: import.meta.dirname,
  logLevel: 'warn',
  ssr: { noExternal: [/^@jjlab\//] },
  build: {
    ssr: 'src/main.ts',
    target: 'node20',
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
