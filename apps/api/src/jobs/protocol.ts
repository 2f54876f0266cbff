// What the server and a worker say to each other. Answers cross as bytes, so the server never parses or prints them.
import type { Diagnostic } from '@jjlab/engine';
import type { RunRequest } from '@jjlab/engine/portable';
import type { GrammarSource } from '@jjlab/project';
import type { Fault } from '../fault';
import type { JobLimitError, Limits } from '../limits';
import type { CompileAnswer, ParseAnswer } from '../schemas/answers';
import type { CompileRequest } from '../schemas/requests';

/** A parse is two jobs: `pack` compiles, which can be cached, and `run` runs what it gave. */
export type Job =
  | { type: 'compile'; request: CompileRequest }
  | { type: 'pack'; source: GrammarSource; trace: boolean }
  | { type: 'run'; packed: Uint8Array; request: RunRequest };

export interface Order {
  job: Job;
  limits: Limits;
}

export interface JobResult {
  /** With `packed`, the body is for a `run` job. Otherwise it is the JSON of the answer. */
  outcome: 'packed' | 'ok' | 'faulty' | 'limit';
  body: Uint8Array;
}

/** A worker says `ready` once, and then gives one reply to each order. */
export type Reply = 'ready' | { result: JobResult; residentBytes: number } | { fault: Fault };

export function resultOf(answer: CompileAnswer | ParseAnswer, json = JSON.stringify(answer)): JobResult {
  const isLimit =
    answer.diagnostics.some(({ code }) => code === 'limit') ||
    ('error' in answer && answer.error?.kind === 'limit');
  return { outcome: answer.ok ? 'ok' : isLimit ? 'limit' : 'faulty', body: Buffer.from(json) };
}

const INPUT_START = { line: 1, column: 1, offset: 0, length: 0 };

/** The result for a grammar that has errors. */
export function refusal(type: Job['type'], diagnostics: Diagnostic[]): JobResult {
  if (type === 'compile') return resultOf({ ok: false, diagnostics, files: {} });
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
