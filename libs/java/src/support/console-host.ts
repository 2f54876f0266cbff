/** No Java class covers this error, so no `catch` takes it. */
export function exitError(status: number): Error {
  return new Error(`System.exit(${status}) ended the run`);
}

type Printer = (piece: string | Uint8Array) => void;

/** Prints to a stream of Node's, or else to the console, a line at a time. */
function printerFor(stream: 'stdout' | 'stderr', method: 'log' | 'error'): Printer {
  const { process, console } = globalThis as {
    process?: Partial<Record<typeof stream, { write: Printer }>>;
    console?: Record<typeof method, (line: string) => void>;
  };
  let unfinished = '';
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (piece) => {
    if (process?.[stream]) return process[stream].write(piece);
    const text =
      typeof piece === 'string' ? piece : (decoder ??= new TextDecoder()).decode(piece, { stream: true });
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) console?.[method](line);
  };
}

/** The host of a parser that has been shipped. `parts` are the rest of its machine, as far as its code needs that. */
export function consoleHost(...parts: object[]): object {
  const printers = [printerFor('stdout', 'log'), printerFor('stderr', 'error')];
  const print = (channel: number, piece: string | Uint8Array): void => printers[channel - 1](piece);
  const ignore = (): void => undefined;
  const exit = (status: number): never => {
    throw exitError(status);
  };
  const machine = { print, printBytes: print, flush: ignore, lack: ignore, exit };
  for (const part of parts) Object.assign(machine, part);
  return { machine, write: printers[0], assume: ignore, skip: ignore, framesOf: () => [] };
}
