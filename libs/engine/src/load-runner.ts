import type { EmittedParser } from '@jjlab/compiler';
import { isStackOverflow } from './failure';
import type { GrammarFacts } from './grammar-facts';
import type { LoadFailure } from './portable/model';
import { type RunnerParts, ScriptRunner } from './runner';
import { Script } from './script';

const TOO_DEEP =
  'it nests too deeply for JavaScript. Split up any chain of thousands of operators, LOOKAHEADs, declarations or catch clauses.';

/** Evaluates a parser and runs the grammar's top-level code. A fault there must not pass for the rejection of an input. */
export function loadRunner<Grammar extends GrammarFacts>(
  given: Omit<RunnerParts<Grammar>, 'script'>,
  emitted: Pick<EmittedParser, 'link' | 'linkDeep'>,
  library?: object,
): { parts: RunnerParts<Grammar>; runner: ScriptRunner } | { loadFailure: LoadFailure } {
  let script: Script;
  try {
    script = new Script(emitted, library);
  } catch (thrown) {
    // Pieces of code that are each valid can still clash, as when a declaration repeats a parameter's name.
    const isTooDeep = isStackOverflow(thrown) || thrown instanceof RangeError;
    if (!isTooDeep && !(thrown instanceof SyntaxError)) throw thrown;
    const cause = isTooDeep ? TOO_DEEP : (thrown as Error).message;
    return { loadFailure: { message: `The grammar's code does not make a valid parser: ${cause}` } };
  }
  const parts = { ...given, script };
  const runner = new ScriptRunner(parts);
  const failure = runner.load();
  if (!failure) return { parts, runner };
  return { loadFailure: { ...failure, message: `The grammar's code cannot be loaded: ${failure.message}` } };
}
