import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{apps,libs,tools,grammars}/**/*.test.{ts,tsx}'],
    setupFiles: ['vitest.setup.ts'],
    // The default leaves a core idle, which is half of a small CI machine.
    maxWorkers: '100%',
    // Files share a worker's modules, so that the compiler and the JDK are loaded and warmed up once.
    isolate: false,
    // Otherwise a style sheet that is imported as text comes empty.
    css: { include: [/\?raw$/] },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
