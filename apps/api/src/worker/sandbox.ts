import type { QuickJSContext } from 'quickjs-emscripten-core';
import { JobLimitError, type Limits, MEGABYTE } from '../limits';
import { CappedMemory, GuestImage } from './quickjs';

let image: Promise<GuestImage> | undefined;

export function answerTooLarge({ answerMegabytes }: Limits): JobLimitError {
  return new JobLimitError('answerMegabytes', `its answer is larger than ${answerMegabytes} MB`);
}

/**
 * Calls the guest's `run` in a new instance of QuickJS. Gives nothing if that does not return text, and throws a
 * `JobLimitError` past a limit.
 */
export async function runInSandbox(
  guest: URL,
  argument: string,
  limits: Limits,
): Promise<string | undefined> {
  const { parseSeconds, parseMegabytes, stackKilobytes } = limits;
  const memory = new CappedMemory(parseMegabytes);
  const context = await (await (image ??= GuestImage.load(guest))).instantiate(memory);
  const deadline = performance.now() + parseSeconds * 1000;
  let passed: JobLimitError | undefined;
  const checkMemory = (): void => {
    if (memory.isExhausted)
      passed ??= new JobLimitError('parseMegabytes', `it needs more than ${parseMegabytes} MB of memory`);
  };
  context.runtime.setMaxStackSize(stackKilobytes * 1024);
  // No `catch` in the guest takes an interrupt.
  context.runtime.setInterruptHandler(() => {
    checkMemory();
    if (performance.now() > deadline)
      passed ??= new JobLimitError('parseSeconds', `it takes more than ${parseSeconds} seconds`);
    return passed !== undefined;
  });
  let text: string | undefined;
  try {
    text = callGuest(context, argument, limits);
    checkMemory();
  } catch (error) {
    // Without memory, QuickJS can fail in any way.
    checkMemory();
    if (error instanceof RangeError && error.message.includes('call stack'))
      passed ??= new JobLimitError('stackKilobytes', `it needs more than ${stackKilobytes} KB of stack`);
    if (!passed) throw error;
  }
  if (passed) throw passed;
  return text;
}

function callGuest(context: QuickJSContext, argument: string, limits: Limits): string | undefined {
  const run = context.getProp(context.global, 'run');
  const reply = context.callFunction(run, context.undefined, context.newString(argument));
  if (reply.error || context.typeof(reply.value) !== 'string') return undefined;
  if (context.getNumber(context.getProp(reply.value, 'length')) > limits.answerMegabytes * MEGABYTE)
    throw answerTooLarge(limits);
  return context.getString(reply.value);
}
