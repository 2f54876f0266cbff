import { serve } from '@jjlab/lsp';
import { createConnection } from 'vscode-languageserver/node';
import { MANUAL } from '../built-files';
import { CheckThread } from '../lsp/check-thread';
import { readSurroundings } from '../lsp/read-surroundings';
import type { Flags } from './flags';

declare const JJLAB_VERSION: string;

/** It never settles: the connection ends the process, with the status that the protocol prescribes. */
export function run({ overrides }: Flags): Promise<number> {
  const connection = createConnection(process.stdin, process.stdout);
  const warn = (file: string, message: string): void => connection.console.warn(`${file}: ${message}`);
  const [quick, thorough] = [new CheckThread('quick'), new CheckThread('thorough')];
  serve(connection, {
    version: JJLAB_VERSION,
    manual: MANUAL,
    readSurroundings: (uri, grammar, openText) => readSurroundings(uri, grammar, openText, overrides, warn),
    checks: {
      check: (source, signal) => quick.check(source, signal),
      examine: (source, signal) => thorough.check(source, signal),
    },
  });
  return new Promise(() => undefined);
}
