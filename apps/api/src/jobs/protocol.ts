// What the server and a worker say to each other. Answers cross as bytes, so the server never parses or prints them.
import type { Mode } from '@jjlab/engine';
import type { Diagnostic, GrammarSource, TraceReportOptions } from '@jjlab/model';
import type { JobLimitError, Limits } from '../limits';
import type { CompileAnswer, ParseAnswer } from '../schemas/answers';
import type { CompileRequest } from '../schemas/requests';

export interface RunRequest {
  input: string;
  tree: boolean;
  tokens: boolean;
  /** Needs a parser that was built for it. */
  trace?: TraceReportOptions;
  outputLimit: number;
}

/** A parse is two jobs: `build` compiles, which can be cached, and `run` runs what it gave. */
export type Job =
  | { type: 'compile'; request: CompileRequest }
  | { type: 'build'; source: GrammarSource; mode: Mode }
  | { type: 'run'; built: Uint8Array; request: RunRequest };

export interface Order {
  job: Job;
  limits: Limits;
}

export interface JobResult {
  /** With `built`, the body is for a `run` job. Otherwise it is the JSON of the answer. */
  outcome: 'built' | 'ok' | 'faulty' | 'limit';
  body: Uint8Array;
  /** The run filled the stack, so a parser of the mode `deep` would get further. */
  hasOverflowed?: boolean;
}

export function resultOf(answer: CompileAnswer | ParseAnswer, json = JSON.stringify(answer)): JobResult {
  const isLimit =
    answer.diagnostics.some(({ code }) => code === 'limit') ||
    ('error' in answer && answer.error?.kind === 'limit');
  return { outcome: answer.ok ? 'ok' : isLimit ? 'limit' : 'faulty', body: Buffer.from(json) };
}

const INPUT_START = { line: 1, column: 1, offset: 0, length: 0 };

/** The result for a grammar that has errors. */
export function refusal(type: Job['type'], diagnostics: Diagnostic[]): JobResult {
  if (type === 'compile') return resultOf({ ok: false, diagnostics, missing: [], files: {} });
  const limit = diagnostics.find(({ code }) => code === 'limit');
  return failedRun(limit && { kind: 'limit', message: limit.message }, diagnostics);
}

export function failedRun(
  error: { kind: 'limit' | 'action'; message: string } | undefined,
  diagnostics: Diagnostic[],
): JobResult {
  return resultOf({
    ok: false,
    output: '',
    error: error && { ...error, ...INPUT_START },
    assumptions: [],
    skipped: [],
    diagnostics,
  });
}

/** What is too costly is at fault, so it gets a result like any other faulty grammar or input. */
export function stopped(type: Job['type'], cause: JobLimitError, diagnostics: Diagnostic[] = []): JobResult {
  if (type === 'run')
    return failedRun({ kind: 'limit', message: `The parse was stopped: ${cause.message}` }, diagnostics);
  const message = `Compiling this grammar was stopped: ${cause.message}.`;
  return refusal(type, [
    { code: 'limit', severity: 'error', message, line: 1, column: 1, endLine: 1, endColumn: 1 },
  ]);
}
