import { InvalidArgumentError } from 'commander';
import { DEFAULT_HOST, DEFAULT_PORT } from '../commands/flags';
import type { Define } from './define';

export function defineServing(define: Define): void {
  define('serve', 'serve the playground and the API', () => import('../commands/serve'))
    .option('--port <number>', `the port, or 0 for any free one (default: ${DEFAULT_PORT})`, parsePort)
    .option('--host <address>', 'the address to listen on', DEFAULT_HOST);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}
