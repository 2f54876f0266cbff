import { Option } from 'commander';
import type { Define } from './define';

export function defineFormatting(define: Define): void {
  define(
    'format <path...>',
    'lay out grammars in place; a folder means all under it',
    () => import('../commands/format'),
  ).option('--check', 'change nothing, and exit with 1 if a file would change');
}

export function defineLanguageServer(define: Define): void {
  define('lsp', 'serve an editor over standard input and output', () => import('../commands/lsp'))
    .option('--stdio', 'the only transport; accepted because editors pass it')
    // The server's library reads this one itself, and ends with that process.
    .addOption(new Option('--clientProcessId <pid>').hideHelp());
}
