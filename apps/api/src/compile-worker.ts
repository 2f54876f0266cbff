import { parentPort } from 'node:worker_threads';
import { generateParser } from '@jjlab/engine/generate';
import type { CompileJob, CompileResult } from './compile-job';

/** The body of a worker thread. Generating runs none of the grammar's code, so this needs limits but no sandbox. */
export function answerCompileJobs(): void {
  const port = parentPort;
  if (!port) throw new Error('This module must be loaded as a worker thread.');
  port.on('message', ({ format, tree, allowAssumptions, ...source }: CompileJob) => {
    // A rejection is left unhandled: it ends the worker, which is how the pool learns of it.
    void generateParser(source, { format, tree, allowAssumptions }).then(({ ok, diagnostics, files }) => {
      port.postMessage({ ok, diagnostics, files } satisfies CompileResult);
    });
  });
}
