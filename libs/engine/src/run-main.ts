import { isDirect } from '@jjlab/charstream';
import type { Machine } from '@jjlab/java/support';
import type { Failure, Gaps } from '@jjlab/model';
import type { CharStream } from '@jjlab/runtime';
import type { Artifact } from './artifact';
import { failureOf, inputErrorBehind } from './failure';
import { LoadedScript } from './loaded-script';
import { withLongStacks } from './stack-lines';

/** How a program has ended. */
export interface Ending extends Gaps {
  status: number;
  /** The syntax or lexical error behind the exception that ended it, or else an error that is not Java's. */
  failure?: Failure;
  /** The text in which that lies, as far as the parser has read it, if that is known. */
  text?: string;
}

/** What the machine calls back. */
export interface MachineHooks {
  lack: Machine['lack'];
  exit(status: number): void;
}

/**
 * Runs `main` as a JVM would, on a machine of the caller's. `end` is called once: at `System.exit` that is in the
 * middle of the program, which is best stopped there. Throws `LoadError`.
 */
export function runMain(
  artifact: Artifact,
  args: readonly string[],
  machineOf: (hooks: MachineHooks) => Machine,
  end: (ending: Ending) => void,
): void {
  let hasEnded = false;
  const finish = (status: number, rest?: Partial<Ending>): void => {
    if (!hasEnded) end({ status, ...loaded.log.gaps, ...rest });
    hasEnded = true;
  };
  const loaded: LoadedScript = new LoadedScript(artifact, {}, (host) => {
    const machine = machineOf({ lack: (missing) => loaded.log.lack(missing), exit: finish });
    return { ...host, machine, write: (text) => machine.print(1, text) };
  });
  const { jj_launch: launch, jj_report: report } = loaded.classOf(loaded.script);
  try {
    withLongStacks(() => launch?.([...args]));
    finish(0);
  } catch (thrown) {
    if (hasEnded) return;
    const isJavas = report?.(thrown);
    const error = inputErrorBehind(thrown);
    const stream = (error as { jj_stream?: CharStream } | undefined)?.jj_stream;
    const source = stream && isDirect(stream) ? stream.jj_source : undefined;
    finish(1, {
      ...((error ?? !isJavas) && {
        failure: failureOf(error ?? thrown, undefined, loaded.traceOf(thrown, loaded.script)),
      }),
      ...(source?.start === 0 && { text: source.text }),
    });
  }
}
