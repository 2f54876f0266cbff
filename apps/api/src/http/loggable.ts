import { type Fault, faultOf, Stopped } from '@jjlab/supervisor';

/** What may be logged of an error. Its message is left out, since it can quote a grammar or an input. */
export function loggable(error: unknown): Omit<Fault, 'message'> {
  const stop = error instanceof Stopped ? error.stop : undefined;
  if (stop?.reason === 'exit') return { name: 'Exit', code: String(stop.signal ?? stop.status), frames: [] };
  const { message, ...fault } = stop?.reason === 'fault' ? stop.fault : faultOf(error);
  return fault;
}
