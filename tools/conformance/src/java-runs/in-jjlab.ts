import { compileGrammar } from '@jjlab/engine';
import type { Assumption, Diagnostic, Failure, Skipped } from '@jjlab/model';
import { withinTime } from '../time-limit';
import type { Program } from './program';

export interface JjlabRun {
  /** As the JVM would encode it: a lone surrogate is a question mark. */
  output: string;
  error?: Failure;
  diagnostics: Diagnostic[];
  assumptions: Assumption[];
  skipped: Skipped[];
  /** What jjlab itself threw, or that the run did not end. */
  crash?: string;
}

const TIME_LIMIT_MS = 20_000;

/** Runs a program from the action of a grammar. It never throws. */
export async function runInJjlab({ main, files }: Program): Promise<JjlabRun> {
  const grammar = `PARSER_BEGIN(P) class P {} PARSER_END(P) void Start() : {} { { ${main}.main(new String[0]); } }`;
  const nothing: JjlabRun = { output: '', diagnostics: [], assumptions: [], skipped: [] };
  try {
    const { runner, diagnostics } = await compileGrammar({ grammar, files });
    if (!runner) return { ...nothing, diagnostics };
    const { output, error, assumptions, skipped } = withinTime(TIME_LIMIT_MS, () => runner.parse(''));
    return { output: output.replace(/\p{Surrogate}/gu, '?'), error, diagnostics, assumptions, skipped };
  } catch (thrown) {
    return { ...nothing, crash: String(thrown) };
  }
}
