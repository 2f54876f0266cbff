import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../lsp/server';
import type { Flags } from './flags';

/** It never settles: the connection ends the process, with the status that the protocol prescribes. */
export function run({ overrides }: Flags): Promise<number> {
  serve(createConnection(process.stdin, process.stdout), overrides);
  return new Promise(() => undefined);
}
