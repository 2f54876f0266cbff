import { parseResultSchema } from '@jjlab/model/schemas';
import * as z from 'zod';
import type { Answer, RawAnswer } from './protocol';

const runSchema = z.object({
  result: parseResultSchema,
  path: z.array(z.int().min(0)),
  overflowed: z.boolean(),
});

/** The grammar's code shares its realm with the guest and can forge any answer. One that does not fit has failed. */
export function readAnswer(raw: RawAnswer): Answer {
  try {
    return typeof raw === 'string' ? raw : runSchema.parse(JSON.parse(raw.json));
  } catch {
    return 'failed';
  }
}
