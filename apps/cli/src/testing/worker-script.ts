import { builtFile } from '../built-files';

export const WORKER_SCRIPT = builtFile('test-worker.js');
