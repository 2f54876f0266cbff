import { InvalidArgumentError, Option } from 'commander';
import { type Define, parseCount, startOption } from './define';

export function defineExploring(define: Define): void {
  const seed = new Option('--seed <number>', 'the same seed gives the same inputs')
    .argParser(parseSeed)
    .default(1);
  const time = new Option('--time <seconds>', 'stop searching after this long')
    .argParser(parseCount)
    .default(60);
  define('sample <grammar>', 'make up inputs that the grammar accepts', () => import('../commands/sample'))
    .addOption(startOption())
    .addOption(
      new Option('-n, --count <inputs>', 'how many (default: 10)').argParser(parseCount).conflicts('cover'),
    )
    .addOption(
      new Option('--size <tokens>', 'about how long they may be (default: 40)')
        .argParser(parseCount)
        .conflicts('cover'),
    )
    .addOption(new Option('-o, --out <dir>', 'write each to a file in this folder').conflicts('cover'))
    .option('--cover', 'propose test cases for what the tests do not cover')
    .option('--save', 'with --cover: add the cases to the tests')
    .addOption(seed)
    .addOption(time);
  define(
    'diff <old> <new>',
    'search for inputs that two versions of a grammar treat differently; <old> may be a git revision',
    () => import('../commands/diff'),
  )
    .addOption(startOption())
    .option('--inputs <count>', 'the most inputs to try', parseCount, 10_000)
    .option('--max <count>', 'stop at this many differences', parseCount, 5)
    .option('--verdicts', 'compare only whether an input is accepted, not its tree')
    .addOption(seed)
    .addOption(time);
}

function parseSeed(text: string): number {
  if (/^\d{1,10}$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError('A seed is a whole number from 0 to 4294967295.');
}
