import { InvalidArgumentError, Option } from 'commander';
import { type Define, parseCount, strictOption } from './define';
import { baseOption } from './sharing';

export function defineTesting(define: Define): void {
  define(
    'test [path...]',
    'run the golden tests under the paths, or the current folder',
    () => import('../commands/test'),
  )
    .option('-u, --update', 'rewrite the expectations to what the grammar does now')
    .option('--allow-rejections', 'let --update turn an accepted input into a rejected one')
    .option('-t, --filter <pattern>', 'run the cases whose name holds this text or regular expression')
    .option('-w, --watch', 'go on, and run again what a change of a file affects')
    .option('--shard <i/n>', 'run the i-th of n equal parts', parseShard)
    .option('--workers <count>', 'the most processes to use (default: one for each core)', parseCount)
    .option('--timeout <seconds>', 'the time that a case may take (default: 10)', parseSeconds)
    .option('--memory <megabytes>', 'the memory that a process may use (default: 2048)', parseMegabytes)
    .addOption(strictOption())
    .option('--coverage', 'show what the cases leave untested in each grammar')
    .option('--min-coverage <percent>', 'fail for a grammar with less coverage', parsePercent)
    .option('--lcov <file>', 'write the coverage as LCOV')
    .option('--junit <file>', 'write the results as JUnit XML')
    .option('--github', 'print annotations for GitHub Actions (default: when run there)')
    .option('--no-github', 'do not print them')
    .addOption(baseOption())
    .option('-v, --verbose', 'list the cases that pass too, and all that is missing or not covered');
  define(
    'init [folder]',
    'add tests and a CI workflow to the grammars in a folder, or write a starter grammar',
    () => import('../commands/init'),
  )
    .addOption(
      new Option('--language <language>', "of the starter's actions")
        .choices(['java', 'typescript'])
        .default('java'),
    )
    .option('--from <address>', 'a Git or tarball address from which CI installs jjlab, instead of a copy')
    .option('--no-workflow', 'write nothing for CI');
}

function parseShard(text: string): { index: number; count: number } {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It takes a part and the number of parts, from 1/4 to 4/4 for four.');
}

function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It takes a number of seconds above 0.');
}

function parseMegabytes(text: string): number {
  if (/^\d{1,7}$/.test(text) && Number(text) >= 64) return Number(text);
  throw new InvalidArgumentError('It takes a whole number of megabytes, at least 64.');
}

function parsePercent(text: string): number {
  if (/^\d+(\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new InvalidArgumentError('It takes a number from 0 to 100.');
}
