import type { Settings } from '@jjlab/model';
import { Command, CommanderError } from 'commander';
import { extractJavaccOptions } from './javacc-options';
import { CANNOT_RUN, FINE, UsageError } from './status';
import { setColour, stderr, stdout } from './terminal';
import type { Define } from './usage/define';
import { defineFormatting, defineLanguageServer } from './usage/editing';
import { defineExploring } from './usage/exploring';
import { defineGenerating } from './usage/generating';
import { defineRunning } from './usage/running';
import { defineServing } from './usage/serving';
import { defineSharing } from './usage/sharing';
import { defineTesting } from './usage/testing';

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

  const define: Define = (usage, description, load) => {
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
  };

  for (const group of [
    defineRunning,
    defineGenerating,
    defineTesting,
    defineExploring,
    defineSharing,
    defineFormatting,
  ])
    group(define);
  for (const command of program.commands) {
    command.option('--encoding <name>', 'the encoding of files that have no byte-order mark');
    if (command.name() !== 'init')
      command.option('--settings <file>', 'a settings file, in place of the one beside the grammar');
  }
  defineServing(define);
  defineLanguageServer(define);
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
