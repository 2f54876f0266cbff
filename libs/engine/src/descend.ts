import type { DeepCall } from '@jjlab/compiler';
import { LimitError } from '@jjlab/runtime';

/** How many calls may be under way. Far more would make trees that nothing can show. */
const CALL_LIMIT = 50_000;

/** Runs a call of a deep parser to its end. The calls under way are kept in a list, and so need no stack. */
export function descend(first: DeepCall): unknown {
  const calls = [first];
  // What the innermost call is about to get from its callee.
  let value: unknown;
  let isThrown = false;
  while (calls.length > 0) {
    const call = calls[calls.length - 1];
    try {
      const step: IteratorResult<DeepCall, unknown> = isThrown ? call.throw(value) : call.next(value);
      isThrown = !step.done && calls.length === CALL_LIMIT;
      value = step.value;
      if (step.done) calls.pop();
      else if (!isThrown) calls.push(step.value);
      else
        value = new LimitError(
          `The input is nested too deeply: ${CALL_LIMIT} calls of productions are under way`,
        );
    } catch (thrown) {
      calls.pop();
      value = thrown;
      isThrown = true;
    }
  }
  if (isThrown) throw value;
  return value;
}
