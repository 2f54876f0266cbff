import { Console } from 'node:console';
import { runProgram } from './program';
import { reportError } from './report-error';

// Standard output is for results. What the modules that a grammar imports print must not get among them.
globalThis.console = new Console(process.stderr);

// No top-level await: a lazily loaded chunk may import this one, and the two would wait for each other.
void runProgram(process.argv.slice(2))
  .catch(reportError)
  .then((status) => (process.exitCode = status));
