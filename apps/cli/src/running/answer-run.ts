import type { Artifact } from '@jjlab/engine';
import { type Ending, processMachine, type ProcessMachine, runMain } from '@jjlab/engine/node';
import { endThread, serveThread } from '@jjlab/supervisor/node';

export interface RunJob {
  artifact: Artifact;
  args: string[];
  classPath: string[];
}

/** With a `failure`, it also says what the program has read. */
export type RunReply = Ending & { stdin?: Uint8Array; filesRead?: string[] };

/** Runs one program on the real process, in a thread whose stack is large enough. */
export function answerRun(): void {
  serveThread(({ artifact, args, classPath }: RunJob) => {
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
