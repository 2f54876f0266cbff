import type { Artifact, FollowRequest, Judge, Mode } from '@jjlab/engine';
import type { Answer, IsolationLimits } from '../protocol';
import { Bridge } from './bridge';

const DEFAULT_LIMITS: IsolationLimits = { seconds: 2, megabytes: 512 };

type Follow = (request: FollowRequest) => Exclude<Answer, string> | undefined;

/**
 * Runs parsers whose code nobody trusts: in another process, under limits of time and memory, and each in a realm that
 * holds nothing of the host. The process starts with the first parser.
 */
export class Isolation {
  private bridge: Bridge | undefined;
  private parsers = 0;

  /** `script` is a module that calls `superviseIsolation`. */
  constructor(
    private readonly script: URL,
    private readonly limits: Partial<IsolationLimits> = {},
  ) {}

  /** Gives nothing if the parser cannot be loaded. */
  judgeOf(parser: { artifact(mode: Mode): Artifact }): Judge | undefined {
    const bridge = (this.bridge ??= new Bridge(this.script, { ...DEFAULT_LIMITS, ...this.limits }));
    const plain = this.open(bridge, parser.artifact({ coverage: true }));
    if (!plain) return undefined;
    let deep: Follow | undefined;
    return {
      follow: (request) => {
        const run = plain(request);
        if (!run?.overflowed) return run;
        return (deep ??= this.open(bridge, parser.artifact({ coverage: true, deep: true })))?.(request);
      },
    };
  }

  close(): void {
    this.bridge?.close();
  }

  private open(bridge: Bridge, { code, ...artifact }: Artifact): Follow | undefined {
    const id = ++this.parsers;
    const json = JSON.stringify({ ...artifact, code: { text: '', origins: [] } } satisfies Artifact);
    const load = (): boolean =>
      bridge.ask({ type: 'load', id, artifact: json, code: code.text }) === 'loaded';
    if (!load()) return undefined;
    return (request) => {
      const job = { type: 'follow', id, request: JSON.stringify(request) } as const;
      let answer = bridge.ask(job);
      if (answer === 'absent' && load()) answer = bridge.ask(job);
      const points = artifact.points?.count ?? 0;
      return typeof answer === 'object' && answer.path.every((point) => point < points) ? answer : undefined;
    };
  }
}
