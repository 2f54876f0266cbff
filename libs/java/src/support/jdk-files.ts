/** What `Files` throws. */
export function fileFault(code: string): Error {
  return Object.assign(new Error(code), { code });
}

/** The code of POSIX, if that is what was thrown. Any other error is thrown on. */
export function codeOfFault(thrown: unknown): string {
  const { code } = thrown as { code?: unknown };
  if (typeof code === 'string') return code;
  throw thrown;
}

/** Gives the result of the work, or else its fault. */
export function onFiles(work: () => unknown): unknown {
  try {
    return work() ?? null;
  } catch (thrown) {
    return { jj_fault: codeOfFault(thrown) };
  }
}
