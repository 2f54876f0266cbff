// Runs inside QuickJS, beside the grammar's code. `read-reply.ts` reads what it returns.
import type { AstNode, Node, Token } from '@jjlab/engine';
import type { PortableParser, RunRequest } from '@jjlab/engine/portable';
import { runPortable } from '@jjlab/engine/portable-run';
import { mendBuiltIns, reworded } from './mend-quickjs';

/** Trees can be deeper than the stack, so they leave as rows in document order, with the number of their children. */
function rowsOf(roots: (Node | AstNode | Token)[]): object[] {
  const rows: object[] = [];
  const pending = roots.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('children' in next) {
      const { children } = next;
      rows.push(Object.assign(next, { children: children.length }));
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
    } else {
      rows.push(next);
    }
  }
  return rows;
}

export function run(argument: string): string {
  Reflect.deleteProperty(globalThis, 'run');
  mendBuiltIns();
  // Taken before the grammar's code can replace it.
  const { stringify } = JSON;
  const outcome = runPortable(...(JSON.parse(argument) as [PortableParser, RunRequest]));
  if ('loadFailure' in outcome) return stringify({ loadFailure: reworded(outcome.loadFailure) });
  const { result, tokens, trace } = outcome;
  return stringify({
    ...result,
    tree: result.tree && rowsOf([result.tree]),
    ast: result.ast && rowsOf(result.ast),
    error: result.error && reworded(result.error),
    tokens: tokens?.tokens,
    tokensError: tokens?.error && reworded(tokens.error),
    tokensAssumptions: tokens?.assumptions,
    trace,
  });
}
