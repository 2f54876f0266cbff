import { defineConfig } from 'vite';

// The library is bundled with the command. This makes the one script that runs inside the realm.
export default defineConfig({
  build: {
    target: 'es2022',
    outDir: '../../dist/isolation',
    emptyOutDir: true,
    reportCompressedSize: false,
    lib: { entry: 'src/guest.ts', formats: ['iife'], name: 'guest', fileName: () => 'guest.js' },
    // A grammar's code can see the names of the runtime's classes.
    rolldownOptions: { output: { keepNames: true, strict: true } },
  },
});
