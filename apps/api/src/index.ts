export { startServer } from './server';
export type { RunningServer } from './server';
