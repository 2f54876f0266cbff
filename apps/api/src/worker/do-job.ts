// None of a grammar's code runs here. Only `runInSandbox` runs it.
import type { Diagnostic } from '@jjlab/engine';
import { generateParser } from '@jjlab/engine/generate';
import {
  checkAutomatonSize,
  packParser,
  type PortableParser,
  type RunRequest,
  withLoadFailure,
} from '@jjlab/engine/portable';
import { failedRun, type Job, type JobResult, refusal, resultOf, stopped } from '../jobs/protocol';
import { JobLimitError, type Limits, MEGABYTE } from '../limits';
import { readReply } from './read-reply';
import { answerTooLarge, runInSandbox } from './sandbox';

interface Packed {
  diagnostics: Diagnostic[];
  parser: PortableParser;
}

export async function doJob(job: Job, limits: Limits, guest: URL): Promise<JobResult> {
  const result =
    job.type === 'run' ? await run(job.packed, job.request, limits, guest) : await compile(job, limits);
  const isTooLarge = result.outcome !== 'packed' && result.body.length > limits.answerMegabytes * MEGABYTE;
  return isTooLarge ? stopped(job.type, answerTooLarge(limits)) : result;
}

async function compile(job: Exclude<Job, { type: 'run' }>, { automatonStates }: Limits): Promise<JobResult> {
  const source = job.type === 'pack' ? job.source : job.request;
  const excess = automatonStates > 0 ? checkAutomatonSize(source, automatonStates) : [];
  if (excess.length > 0) return refusal(job.type, excess);
  if (job.type === 'compile') {
    const { format, tree, allowAssumptions } = job.request;
    const { ok, diagnostics, files } = await generateParser(source, { format, tree, allowAssumptions });
    return resultOf({ ok, diagnostics, files });
  }
  const { diagnostics, parser } = await packParser(source, { trace: job.trace });
  if (!parser) return refusal(job.type, diagnostics);
  return { outcome: 'packed', body: Buffer.from(JSON.stringify({ diagnostics, parser } satisfies Packed)) };
}

async function run(packed: Uint8Array, request: RunRequest, limits: Limits, guest: URL): Promise<JobResult> {
  const { diagnostics, parser } = JSON.parse(new TextDecoder().decode(packed)) as Packed;
  try {
    const text = await runInSandbox(guest, JSON.stringify([parser, request]), limits);
    const reply = readReply(text, diagnostics);
    if (!reply) {
      const message = "The grammar's code has left the parser in a state from which no result can be read";
      return failedRun({ kind: 'action', message }, diagnostics);
    }
    if ('json' in reply) return resultOf(reply.head, reply.json);
    return refusal('run', withLoadFailure(diagnostics, parser, reply.loadFailure));
  } catch (error) {
    if (error instanceof JobLimitError) return stopped('run', error, diagnostics);
    throw error;
  }
}
