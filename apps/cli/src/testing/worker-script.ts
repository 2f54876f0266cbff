// The build puts each entry beside every chunk. As a variable, the name is not taken for an asset to bundle.
const NAME = './test-worker.js';

export const WORKER_SCRIPT = new URL(NAME, import.meta.url);
