import { runWorker } from '@jjlab/api/worker';
import { builtFile } from '../built-files';

runWorker({ self: new URL(import.meta.url), guest: builtFile('../api/guest.js') });
