// The commands and their flags. Each command is imported when it runs, so that none pays for the others.
import { DETAILS, STEP_LIMIT } from '@jjlab/engine/trace-model';
import type { Settings } from '@jjlab/project';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_HOST, DEFAULT_PORT } from './commands/flags';
import { extractJavaccOptions } from './javacc-options';
import { CANNOT_RUN, FINE, UsageError } from './status';
import { setColour, stderr, stdout } from './terminal';

/** The build fills this in from the root package.json. */
declare const JJLAB_VERSION: string;

const EPILOGUE = `
A file named - is standard input. JavaCC's options may be given as JavaCC takes
them (-LOOKAHEAD=2, -NOSTATIC), and override the grammar's own.

Exit status: 0 fine; 1 the grammar, an input or a test is at fault;
2 wrong usage or an unreadable file.`;

/** Resolves to the exit status. */
export async function runProgram(args: string[]): Promise<number> {
  const { options, rest } = extractJavaccOptions(args);
  let status = FINE;
  const program = new Command('jjlab')
    .description('A workbench for JavaCC grammars, with no JVM.')
    .version(JJLAB_VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.print([text.trimEnd()]),
      writeErr: (text) => stderr.print([text.trimEnd()]),
    })
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('afterAll', EPILOGUE);

  /** Calls the command's `run` with its arguments and then its flags, among which are the settings to override. */
  function define(
    usage: string,
    description: string,
    load: () => Promise<{ run: (...args: never[]) => Promise<number> }>,
  ): Command {
    const command = program.command(usage).description(description);
    return command.action(async () => {
      const { color, start, encoding, ...flags } = command.opts<Settings & { color?: boolean }>();
      if (color !== undefined) setColour(color);
      const overrides: Settings = {
        start,
        encoding,
        options: Object.keys(options).length > 0 ? options : undefined,
      };
      const { run } = await load();
      status = await run(...([...(command.processedArgs as unknown[]), { ...flags, overrides }] as never[]));
    });
  }

  const start = new Option('--start <production>', 'the production to start from');
  define(
    'check <grammar>',
    "report a grammar's errors and warnings",
    () => import('./commands/check'),
  ).option('--deny-warnings', 'exit with status 1 on a warning too');
  define('tokens <grammar> <input...>', 'run the token manager alone', () => import('./commands/tokens'));
  define('parse <grammar> <input...>', 'parse each input and show its tree', () => import('./commands/parse'))
    .addOption(start)
    .option('-q, --quiet', 'show only whether each input is accepted')
    .option('--partial', 'after an error, show the tree as far as it was built');
  define(
    'trace <grammar> <input>',
    'show each decision that the parser takes, and why',
    () => import('./commands/trace'),
  )
    .addOption(start)
    .addOption(new Option('--detail <level>', 'how much to show').choices(DETAILS).default('scans'))
    .option('--production <names>', 'only the steps of these productions, with commas between', (names) =>
      names.split(','),
    )
    .option('--from <line[:column]>', 'only the steps from this place in the input')
    .option('--to <line[:column]>', 'only the steps up to this place in the input')
    .option('--why [line:column]', 'no steps: only explain the error, or the token at this place')
    .option('--limit <steps>', `the most steps to record (default: ${STEP_LIMIT})`, parseCount);
  define('profile <grammar> <input...>', 'show what each decision costs', () => import('./commands/profile'))
    .addOption(start)
    .addOption(
      new Option('--sort <column>', 'the column to sort by')
        .choices(['reached', 'lookahead', 'deepest', 'rescanned', 'comparisons'])
        .default('comparisons'),
    )
    .option('--top <count>', 'how many decisions to list', parseCount, 20);
  define(
    'generate <grammar...>',
    'write the parser as TypeScript or JavaScript',
    () => import('./commands/generate'),
  )
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .addOption(new Option('--format <format>', 'the language to write').choices(['ts', 'js']).default('ts'))
    .option('--tree', 'also export parseTree(input, start?)')
    .option('--allow-assumptions', 'generate a parser that guesses where code is not available');
  define(
    'test [path...]',
    'run the golden tests under the paths, or the current folder',
    () => import('./commands/test'),
  )
    .option('-u, --update', 'rewrite the expectations to what the grammar does now')
    .option('--allow-rejections', 'let --update turn an accepted input into a rejected one')
    .option('-v, --verbose', 'list the cases that pass too');
  define(
    'doc <grammar>',
    'write a reference page with diagrams, or plain BNF',
    () => import('./commands/doc'),
  )
    .option('-o, --out <file>', 'the file to write, instead of standard output')
    .addOption(
      new Option('--format <format>', 'html, unless --out ends in .bnf or .txt').choices(['html', 'bnf']),
    )
    .option('--lookaheads', 'show each LOOKAHEAD too');
  define(
    'link <grammar> [input]',
    'print a playground link that holds the grammar',
    () => import('./commands/link'),
  )
    .addOption(start)
    .option('--base <url>', "the playground's address", `http://${DEFAULT_HOST}:${DEFAULT_PORT}/`);
  for (const command of program.commands) {
    command.option('--encoding <name>', 'the encoding of files that have no byte-order mark');
  }
  define('serve', 'serve the playground and the API', () => import('./commands/serve'))
    .option('--port <number>', `the port, or 0 for any free one (default: ${DEFAULT_PORT})`, parsePort)
    .option('--host <address>', 'the address to listen on', DEFAULT_HOST);
  for (const command of program.commands) {
    command
      .option('--json', 'print JSON, one value a line')
      .option('--color', 'colour the output, even if it is not a terminal')
      .option('--no-color', 'do not colour the output');
  }

  refuseSingleDashFlags(program, Object.keys(options));
  try {
    await program.parseAsync(rest, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? FINE : CANNOT_RUN;
  }
  return status;
}

/** `-json` has the shape of a JavaCC option, but is a slip for `--json`. */
function refuseSingleDashFlags(program: Command, optionNames: string[]): void {
  const flags = [program, ...program.commands].flatMap(({ options }) => options.map(({ long }) => long));
  const slip = optionNames
    .map((name) => `--${name.toLowerCase()}`)
    .find((flag) => [...flags, '--help'].includes(flag));
  if (slip) throw new UsageError(`Write ${slip} with two dashes.`);
}

function parseCount(text: string): number {
  if (/^[1-9]\d{0,7}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It takes a whole number from 1 to 99999999.');
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}
