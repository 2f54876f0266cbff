export { checkAutomatonSize } from './automaton-size';
export type { PortableParser, RunOutcome, RunRequest, TraceReport } from './model';
export { packParser, withLoadFailure } from './pack';
