// None of a grammar's code runs here. Only `runInSandbox` runs it.
import { type Artifact, build, type CheckResult, LoadError, withLoadError } from '@jjlab/engine';
import { checkAutomatonSize } from '@jjlab/engine/automaton-size';
import { generateParser } from '@jjlab/engine/generate';
import { error, locate } from '@jjlab/grammar';
import {
  failedRun,
  type Job,
  type JobResult,
  refusal,
  resultOf,
  type RunRequest,
  stopped,
} from '../jobs/protocol';
import { JobLimitError, type Limits, MEGABYTE } from '../limits';
import { readReply } from './read-reply';
import { answerTooLarge, runInSandbox } from './sandbox';

interface Built extends CheckResult {
  artifact: Artifact;
}

export async function doJob(job: Job, limits: Limits, guest: URL): Promise<JobResult> {
  const result =
    job.type === 'run' ? await run(job.built, job.request, limits, guest) : await compile(job, limits);
  const isTooLarge = result.outcome !== 'built' && result.body.length > limits.answerMegabytes * MEGABYTE;
  return isTooLarge ? stopped(job.type, answerTooLarge(limits)) : result;
}

async function compile(job: Exclude<Job, { type: 'run' }>, { automatonStates }: Limits): Promise<JobResult> {
  const source = job.type === 'build' ? job.source : job.request;
  const excess = automatonStates > 0 ? checkAutomatonSize(source, automatonStates) : [];
  if (excess.length > 0) return refusal(job.type, excess);
  if (job.type === 'compile') {
    const { format, tree, allowAssumptions } = job.request;
    return resultOf(await generateParser(source, { format, tree, allowAssumptions }));
  }
  const { diagnostics, outline, problems, parser } = await build(source, job.mode);
  if (!parser) return refusal(job.type, diagnostics);
  if (parser.start === undefined) {
    const problem = error(
      'undefined-production',
      outline.nameSpan,
      'The grammar has no production to start from.',
    );
    return refusal(job.type, locate([...problems, problem], source));
  }
  try {
    const built: Built = { diagnostics, outline, artifact: parser.artifact() };
    return { outcome: 'built', body: Buffer.from(JSON.stringify(built)) };
  } catch (thrown) {
    if (!(thrown instanceof LoadError)) throw thrown;
    return refusal(job.type, withLoadError({ diagnostics, outline }, source, thrown));
  }
}

async function run(built: Uint8Array, request: RunRequest, limits: Limits, guest: URL): Promise<JobResult> {
  const { diagnostics, outline, artifact } = JSON.parse(new TextDecoder().decode(built)) as Built;
  try {
    const text = await runInSandbox(guest, JSON.stringify([artifact, request]), limits);
    const reply = readReply(text, diagnostics);
    if (!reply) {
      const message = "The grammar's code has left the parser in a state from which no result can be read";
      return failedRun({ kind: 'action', message }, diagnostics);
    }
    if ('json' in reply) return { ...resultOf(reply.head, reply.json), hasOverflowed: reply.hasOverflowed };
    const source = { grammar: artifact.grammar.text, files: artifact.files };
    return refusal('run', withLoadError({ diagnostics, outline }, source, reply.loadError));
  } catch (thrown) {
    if (thrown instanceof JobLimitError) return stopped('run', thrown, diagnostics);
    throw thrown;
  }
}
