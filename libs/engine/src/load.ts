// This is bundled for realms that have only the language's own built-ins, so it must not reach the compiler's passes.
import type { Artifact } from './artifact';
import { Counter } from './counter';
import { type Runner, ScriptRunner } from './runner';
import type { Host } from './script';
import { Tracer } from './trace/tracer';

export { LoadError } from './load-error';
export type { Host } from './script';

export interface Loaded {
  runner: Runner;
  /** In the mode `trace`. */
  tracer?: Tracer;
  /** In the mode `coverage`. */
  counter?: Counter;
}

/**
 * Runs the grammar's top-level code, in this realm and with all its rights. Throws `LoadError`, since a fault there
 * must not pass for the rejection of an input.
 */
export function load(artifact: Artifact, host: Host = {}): Loaded {
  if (artifact.sites) {
    const tracer = new Tracer(artifact, host);
    return { runner: tracer.runner, tracer };
  }
  if (!artifact.points) return { runner: new ScriptRunner(artifact, host) };
  const counter = new Counter(artifact, host);
  return { runner: counter.runner, counter };
}
