import type { ScriptHost } from '@jjlab/compiler';
import { FileSet } from '@jjlab/grammar';
import { bareNameOf, type Failure } from '@jjlab/model';
import type { Artifact } from './artifact';
import { failureOf } from './failure';
import { JavaFrames } from './java-frames';
import { LoadError } from './load-error';
import { RunLog } from './run-log';
import { type Host, type ParserClass, Script } from './script';

/** An artifact's code, joined to the log of its runs. */
export class LoadedScript {
  readonly log: RunLog;
  readonly script: Script;
  private readonly files: FileSet;
  private readonly frames: JavaFrames;
  private readonly classes = new Map<Script, ParserClass>();

  /** Runs the grammar's top-level code. Throws `LoadError`. */
  constructor(
    private readonly artifact: Artifact,
    private readonly host: Host,
    private readonly extendHost: (host: ScriptHost) => ScriptHost = (it) => it,
    private readonly onLoad?: (parserClass: ParserClass) => void,
  ) {
    const { grammar, files, methods } = artifact;
    this.files = new FileSet({ grammar: grammar.text, files });
    this.log = new RunLog(this.files, artifact, host);
    this.frames = new JavaFrames(methods, this.files);
    this.script = this.log.script = new Script(artifact, host);
    try {
      this.load(this.script);
      this.log.keepGaps();
    } catch (thrown) {
      const { message } = failureOf(thrown);
      throw new LoadError(
        `The grammar's code cannot be loaded: ${message}`,
        this.script.originsOf(thrown).at(0),
      );
    }
  }

  /** The parser's class, in the state in which a run must find it. */
  classOf(script: Script): ParserClass {
    // A class that is kept stays optimised from run to run.
    const parserClass = (!this.artifact.hasModuleState && this.classes.get(script)) || this.load(script);
    parserClass.jj_reset?.();
    return parserClass;
  }

  /** Where in the project an error was thrown. */
  traceOf(thrown: unknown, script: Script): Pick<Failure, 'thrownAt' | 'stack'> {
    const origins = script.originsOf(thrown);
    const stack = this.frames.at(origins);
    return {
      ...(origins.length > 0 && { thrownAt: this.files.placeAt(origins[0]) }),
      ...(stack.length > 0 && { stack }),
    };
  }

  private load(script: Script): ParserClass {
    const framesOf: ScriptHost['framesOf'] = (error) =>
      this.frames.at(script.originsOf(error)).map(({ className, method, file, line }) => ({
        className,
        name: method,
        file: bareNameOf(file ?? this.artifact.fileName),
        line,
      }));
    const host = {
      ...this.log.hostWith(framesOf, this.host.require),
      isLaunched: this.artifact.launch !== undefined,
    };
    const loaded = script.load(this.extendHost(host));
    this.classes.set(script, loaded);
    this.onLoad?.(loaded);
    return loaded;
  }
}
