// What the page and the worker say to each other about a saved case.
import type { Case } from '@jjlab/golden/run';
import { outcomeSchema } from '@jjlab/golden/schemas';
import type { GrammarSource } from '@jjlab/model';
import { coveragePointSchema } from '@jjlab/model/schemas';
import * as z from 'zod';

export interface CaseRequest {
  type: 'case';
  /** With the case's own settings laid over the project's. */
  source: GrammarSource;
  /** Without it the grammar is only compiled, which has a time limit of its own. */
  test?: Case;
  /** Asks for the `hits` of a test, and without one for the grammar's `points`. */
  coverage?: boolean;
}

export const caseReply = outcomeSchema.extend({ points: z.array(coveragePointSchema).optional() });
export type CaseReply = z.infer<typeof caseReply>;
