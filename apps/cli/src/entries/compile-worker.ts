import { runWorker } from '@jjlab/api/worker';

// The path is that of the build. Vite would take a literal in `new URL` for an asset.
const GUEST = '../api/guest.js';

runWorker({ self: new URL(import.meta.url), guest: new URL(GUEST, import.meta.url) });
