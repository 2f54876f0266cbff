import type { Outcome } from './schemas';

/** The outcome of a case that could not be run to its end. */
export function failedWith(message: string): Outcome {
  return { mismatches: [{ message }], assumptions: [], skipped: [] };
}
