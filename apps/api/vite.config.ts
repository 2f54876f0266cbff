import { defineConfig } from 'vite';

// The server is bundled with the command. This makes the one script that runs inside QuickJS.
export default defineConfig({
  build: {
    target: 'es2022',
    outDir: '../../dist/api',
    emptyOutDir: true,
    reportCompressedSize: false,
    lib: { entry: 'src/worker/guest.ts', formats: ['iife'], name: 'guest', fileName: () => 'guest.js' },
    // A grammar's code can see the names of the runtime's classes.
    rolldownOptions: { output: { keepNames: true } },
  },
});
