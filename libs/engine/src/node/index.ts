export { processMachine, type ProcessMachine } from './process-machine';
export { type Ending, runMain } from '../run-main';
export { readOnlyDisk } from './read-only-disk';
