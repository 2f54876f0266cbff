import { DETAILS, STEP_LIMIT } from '@jjlab/model';
import { Option } from 'commander';
import { type Define, parseCount, startOption, strictOption, verboseOption } from './define';

export function defineRunning(define: Define): void {
  define('check <grammar>', "report a grammar's errors and warnings", () => import('../commands/check'))
    .option('--deny-warnings', 'exit with status 1 on a warning too')
    .option('--fix', 'apply the safe fixes to the file')
    .addOption(
      new Option('--quick', 'leave out the search for examples and for what JavaCC misses').conflicts('fix'),
    );
  define(
    'project <grammar>',
    "show what was found of a grammar's project, and from where",
    () => import('../commands/project'),
  )
    .addOption(sourceOption())
    .option('-v, --verbose', 'list all files, not only the first few');
  define('tokens <grammar> <input...>', 'run the token manager alone', () => import('../commands/tokens'))
    .addOption(strictOption())
    .addOption(verboseOption());
  define(
    'parse <grammar> <input...>',
    'parse each input and show its tree',
    () => import('../commands/parse'),
  )
    .addOption(startOption())
    .option('-q, --quiet', 'show only errors, assumptions, skipped code and verdicts, and build no tree')
    .option('--partial', 'after an error, show the tree as far as it was built')
    .addOption(strictOption())
    .addOption(verboseOption());
  define('run <grammar> [args...]', "run the project's main, as java would", () => import('../commands/run'))
    .usage('[options] <grammar> [-- args...]')
    .option('--main <class>', 'the class whose main to run, where there are several')
    .addOption(sourceOption())
    .addOption(strictOption())
    .addOption(verboseOption());
  define(
    'trace <grammar> <input>',
    'show each decision that the parser takes, and why',
    () => import('../commands/trace'),
  )
    .addOption(startOption())
    .addOption(new Option('--detail <level>', 'how much to show').choices(DETAILS).default('scans'))
    .option('--production <names>', 'only the steps of these productions, with commas between', (names) =>
      names.split(','),
    )
    .option('--from <line[:column]>', 'only the steps from this place in the input')
    .option('--to <line[:column]>', 'only the steps up to this place in the input')
    .option('--why [line:column]', 'no steps: only explain the error, or the token at this place')
    .option('--limit <steps>', `the most steps to record (default: ${STEP_LIMIT})`, parseCount)
    .addOption(verboseOption());
  define('profile <grammar> <input...>', 'show what each decision costs', () => import('../commands/profile'))
    .addOption(startOption())
    .addOption(
      new Option('--sort <column>', 'the column to sort by')
        .choices(['reached', 'lookahead', 'deepest', 'rescanned', 'comparisons'])
        .default('comparisons'),
    )
    .option('--top <count>', 'how many decisions to list', parseCount, 20)
    .addOption(verboseOption());
}

function sourceOption(): Option {
  return new Option('--source <path>', 'a Java file or folder to add to those that are found').argParser(
    (path, paths: string[] = []) => [...paths, path],
  );
}
