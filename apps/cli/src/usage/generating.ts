import { Option } from 'commander';
import { type Define, strictOption, verboseOption } from './define';

export function defineGenerating(define: Define): void {
  define(
    'generate <grammar...>',
    'write parsers as TypeScript or JavaScript, from grammars or folders of them',
    () => import('../commands/generate'),
  )
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .addOption(new Option('--format <format>', 'the language to write').choices(['ts', 'js']).default('ts'))
    .option('--tree', 'also export parseTree(input, start?)')
    .option('--runtime <where>', "import the runtime from jjlab/runtime, or from another parser's folder")
    .option('--no-source-map', 'write no source maps')
    .option('--check', 'write nothing, and exit with 1 if a file is missing or out of date')
    .addOption(
      new Option('--watch', 'generate again when a grammar, its settings or its project change').conflicts(
        'check',
      ),
    )
    .option('--allow-assumptions', 'generate a parser that guesses where code is not available')
    .addOption(strictOption())
    .addOption(verboseOption());
}
