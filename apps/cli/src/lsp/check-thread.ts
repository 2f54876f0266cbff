import type { Diagnostic, GrammarSource } from '@jjlab/model';
import { Supervisor } from '@jjlab/supervisor';
import { thread } from '@jjlab/supervisor/node';
import { builtFile } from '../built-files';
import type { CheckRequest, Depth } from './answer-checks';

const LIMIT_SECONDS = 300;

/** Checks grammars one at a time, away from the thread that answers the editor. */
export class CheckThread {
  private readonly supervisor = new Supervisor<CheckRequest>(thread(builtFile('check-worker.js')));

  constructor(private readonly depth: Depth) {}

  /** Rejects if it is aborted, or if the check fails. */
  async check(source: GrammarSource, signal: AbortSignal): Promise<Diagnostic[]> {
    const watch = { seconds: LIMIT_SECONDS, isUseless: () => signal.aborted };
    signal.throwIfAborted();
    const diagnostics = await this.supervisor.run({ source, depth: this.depth }, watch);
    signal.throwIfAborted();
    return diagnostics as Diagnostic[];
  }
}
