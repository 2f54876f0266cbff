import { Option } from 'commander';
import type { Define } from './define';

export function defineGenerating(define: Define): void {
  define(
    'generate <grammar...>',
    'write the parser as TypeScript or JavaScript',
    () => import('../commands/generate'),
  )
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .addOption(new Option('--format <format>', 'the language to write').choices(['ts', 'js']).default('ts'))
    .option('--tree', 'also export parseTree(input, start?)')
    .option('--allow-assumptions', 'generate a parser that guesses where code is not available');
}
