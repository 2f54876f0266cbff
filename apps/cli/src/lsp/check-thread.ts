import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Diagnostic } from '@jjlab/engine';
import type { GrammarSource } from '@jjlab/project';
import type { CheckReply, CheckRequest, Depth } from './answer-checks';

/** A variable, so that the bundler takes it for no asset. */
const SCRIPT = 'check-worker.js';

/** Checks grammars one at a time, away from the thread that answers the editor. */
export class CheckThread {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly depth: Depth) {}

  /** Rejects if it is aborted, or if the check fails. */
  check(source: GrammarSource, signal: AbortSignal): Promise<Diagnostic[]> {
    const result = this.queue.then(() => this.run(source, signal));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async run(source: GrammarSource, signal: AbortSignal): Promise<Diagnostic[]> {
    signal.throwIfAborted();
    const worker = (this.worker ??= new Worker(new URL(SCRIPT, import.meta.url)).on(
      'error',
      () => (this.worker = undefined),
    ));
    const send = (request: CheckRequest): void => worker.postMessage(request);
    const abort = (): void => send('abort');
    signal.addEventListener('abort', abort);
    send({ source, depth: this.depth });
    const [reply] = (await once(worker, 'message').finally(() =>
      signal.removeEventListener('abort', abort),
    )) as [CheckReply];
    signal.throwIfAborted();
    if ('fault' in reply) throw new Error(reply.fault);
    return reply.diagnostics;
  }
}
