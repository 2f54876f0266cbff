import { parentPort } from 'node:worker_threads';
import { checkGrammar, type Diagnostic } from '@jjlab/engine';
import { examineGrammar } from '@jjlab/inputs';
import type { GrammarSource } from '@jjlab/project';

export type Depth = 'quick' | 'thorough';
export type CheckRequest = { source: GrammarSource; depth: Depth } | 'abort';
export type CheckReply = { diagnostics: Diagnostic[] } | { fault: string };

/** Runs in a thread, and gives one reply to each check, even to an aborted one. None of the grammar's code runs. */
export function answerChecks(): void {
  let running: AbortController | undefined;
  const reply = (message: CheckReply): void => parentPort?.postMessage(message);
  parentPort?.on('message', (request: CheckRequest) => {
    if (request === 'abort') return running?.abort();
    const { source, depth } = request;
    const { signal } = (running = new AbortController());
    const found =
      depth === 'quick'
        ? checkGrammar(source).then((it) => it.diagnostics)
        : examineGrammar(source, { signal });
    found.then(
      (diagnostics) => reply({ diagnostics }),
      (error: unknown) => reply({ fault: String(error) }),
    );
  });
}
