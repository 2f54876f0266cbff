/** Exit statuses. Where several apply, the highest wins. */
export const FINE = 0;
export const AT_FAULT = 1;
export const CANNOT_RUN = 2;

/** A mistake on the command line. */
export class UsageError extends Error {
  override name = 'UsageError';
}
