import { defineConfig } from 'vitest/config';

// `npm run test:lucene`. It needs a JVM, so `npm test` leaves it out.
export default defineConfig({ test: { include: ['tools/lucene/live.ts'], testTimeout: 0 } });
