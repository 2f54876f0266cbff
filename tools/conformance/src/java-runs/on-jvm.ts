import { Jvm, lineOf } from '../jvm';
import type { Program } from './program';

export interface JvmRun {
  /** `System.out` and `System.err` together. */
  output: string;
  /** The class of the exception that ended the run. */
  exception?: string;
  /** Why javac refused the program. */
  refusal?: string;
  hangs?: true;
}

/** Compiles programs in memory, and runs each in a class loader of its own. Several may be asked for at once. */
export class JavaRunner {
  private readonly jvm = new Jvm<JvmRun>(['-Duser.language=en', '-Duser.country=US', 'oracle.Programs']);

  run({ main, files }: Program): Promise<JvmRun> {
    return this.jvm.ask(lineOf([main, ...Object.entries(files).flat()]));
  }

  close(): Promise<void> {
    return this.jvm.close();
  }
}
