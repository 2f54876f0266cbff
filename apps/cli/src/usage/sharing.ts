import { Option } from 'commander';
import { DEFAULT_HOST, DEFAULT_PORT } from '../commands/flags';
import { type Define, startOption } from './define';

export function defineSharing(define: Define): void {
  define(
    'doc <grammar>',
    'write a reference page with diagrams, or plain BNF',
    () => import('../commands/doc'),
  )
    .option('-o, --out <file>', 'the file to write, instead of standard output')
    .addOption(
      new Option('--format <format>', 'html, unless --out ends in .bnf or .txt').choices(['html', 'bnf']),
    )
    .option('--lookaheads', 'show each LOOKAHEAD too');
  define(
    'link <grammar> [input]',
    'print a playground link that holds the grammar',
    () => import('../commands/link'),
  )
    .addOption(startOption())
    .option('--base <url>', "the playground's address", `http://${DEFAULT_HOST}:${DEFAULT_PORT}/`);
}
