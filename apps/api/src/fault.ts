/** What may be logged of an error. Its message is left out, since it can quote a grammar or an input. */
export interface Fault {
  name: string;
  code?: string;
  frames: string[];
}

/** An error of a worker, which has crossed to the server. */
export class WorkerFault extends Error {
  override name = 'WorkerFault';

  constructor(readonly fault: Fault) {
    super(`A worker failed with ${fault.name}.`);
  }
}

export function faultOf(error: unknown): Fault {
  if (error instanceof WorkerFault) return error.fault;
  if (!(error instanceof Error)) return { name: typeof error, frames: [] };
  const { name, code, message, stack = '' } = error as NodeJS.ErrnoException;
  // A message can hold lines that look like frames. If it was changed later, its end cannot be found.
  const header = message === '' ? '\n' : `: ${message}\n`;
  const start = stack.indexOf(header);
  const frames = start < 0 ? [] : stack.slice(start + header.length).split('\n');
  return { name, code, frames: frames.map((frame) => frame.trim()) };
}
