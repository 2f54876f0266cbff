export { processMachine, type ProcessMachine } from './process-machine';
export { readOnlyDisk } from './read-only-disk';
