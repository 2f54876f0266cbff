import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_HOST, DEFAULT_PORT } from '../commands/flags';
import { type Define, startOption } from './define';

export const DEFAULT_BASE = `http://${DEFAULT_HOST}:${DEFAULT_PORT}/`;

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
    'print a playground link that holds the grammar and its tests',
    () => import('../commands/link'),
  )
    .addOption(startOption())
    .option('--case <file:line>', 'open on this one test case, instead of an input')
    .option('--no-tests', "leave out the grammar's tests")
    .addOption(baseOption());
}

export function baseOption(): Option {
  return new Option('--base <url>', "the playground's address, for links")
    .default(DEFAULT_BASE)
    .argParser((text) => {
      if (URL.canParse(text) && /^https?:\/\//i.test(text)) return text;
      throw new InvalidArgumentError('It takes an address that begins with http:// or https://.');
    });
}
