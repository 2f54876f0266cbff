/** An error as it crosses from a worker. The message can quote a grammar or an input, and the rest cannot. */
export interface Fault {
  name: string;
  message: string;
  code?: string;
  frames: string[];
}

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { name: typeof error, message: String(error), frames: [] };
  const { name, code, message, stack = '' } = error as Error & { code?: string };
  // A message can hold lines that look like frames. If it was changed later, its end cannot be found.
  const header = message === '' ? '\n' : `: ${message}\n`;
  const start = stack.indexOf(header);
  const frames = start < 0 ? [] : stack.slice(start + header.length).split('\n');
  return { name, message, code, frames: frames.map((frame) => frame.trim()) };
}
