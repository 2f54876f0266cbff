import { describeMisfits } from '@jjlab/project';
import type { RequestHandler } from 'express';
import { compileJobSchema } from './compile-job';
import type { CompileJob, CompileResult } from './compile-job';
import { Problem } from './problem';
import { JobLimitError, PoolBusyError } from './worker-pool';
import type { WorkerPool } from './worker-pool';

const RETRY_AFTER_SECONDS = 5;

export function compileRoute(pool: WorkerPool<CompileJob, CompileResult>): RequestHandler {
  return async (request, response) => {
    if (request.is('application/json') === false) {
      throw new Problem(415, 'Send the body as JSON, with the header "Content-Type: application/json".');
    }
    const job = compileJobSchema.safeParse(request.body);
    if (!job.success) {
      const errors = describeMisfits(job.error).slice(0, 20);
      throw new Problem(400, `The body does not fit: ${errors[0].message}.`, { errors });
    }
    const abandoned = new AbortController();
    response.on('close', () => abandoned.abort());
    try {
      response.json(await pool.run(job.data, abandoned.signal));
    } catch (error) {
      if (abandoned.signal.aborted) return;
      if (error instanceof PoolBusyError) {
        response.set('Retry-After', String(RETRY_AFTER_SECONDS));
        throw new Problem(503, 'Too many grammars are waiting to be compiled. Try again shortly.');
      }
      if (!(error instanceof JobLimitError)) throw error;
      response.json(limitResult(error));
    }
  };
}

/** A grammar that is too costly is a faulty grammar, so it gets a result like any other. */
function limitResult({ message }: JobLimitError): CompileResult {
  const range = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return {
    ok: false,
    diagnostics: [
      {
        code: 'limit',
        severity: 'error',
        message: `Compiling this grammar was stopped: ${message}.`,
        ...range,
      },
    ],
    files: {},
  };
}
