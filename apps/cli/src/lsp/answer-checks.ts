import { build } from '@jjlab/engine';
import { examineGrammar } from '@jjlab/inputs';
import type { GrammarSource } from '@jjlab/model';
import { serveThread } from '@jjlab/supervisor/node';

export type Depth = 'quick' | 'thorough';

export interface CheckRequest {
  source: GrammarSource;
  depth: Depth;
}

/** Runs in a thread. None of the grammar's code runs. */
export function answerChecks(): void {
  serveThread(async ({ source, depth }: CheckRequest) =>
    depth === 'quick' ? (await build(source)).diagnostics : examineGrammar(source),
  );
}
