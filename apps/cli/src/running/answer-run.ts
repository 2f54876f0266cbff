import { build } from '@jjlab/engine';
import { type Ending, processMachine, type ProcessMachine, runMain } from '@jjlab/engine/node';
import type { Diagnostic, GrammarSource } from '@jjlab/model';
import { endThread, serveThread } from '@jjlab/supervisor/node';

export interface RunJob {
  source: GrammarSource;
  args: string[];
  classPath: string[];
}

/** With a `failure`, it also says what the program has read. */
export type RunReply = Ending & { stdin?: Uint8Array; filesRead?: string[] };

/** Builds one program and runs it on the real process. The answer is a `RunReply`, or the grammar's diagnostics. */
export function answerRun(): void {
  serveThread(async ({ source, args, classPath }: RunJob): Promise<Diagnostic[] | void> => {
    const { diagnostics, parser } = await build(source, { runsAlone: true });
    if (!parser) return diagnostics;
    const artifact = parser.artifact();
    let machine: ProcessMachine;
    runMain(
      artifact,
      args,
      (hooks) => (machine = processMachine({ classPath, resources: artifact.resources, ...hooks })),
      (ending) => {
        machine.end();
        const read = ending.failure && { stdin: machine.inputRead(), filesRead: machine.filesRead() };
        endThread({ ...ending, ...read } satisfies RunReply);
      },
    );
  });
}
