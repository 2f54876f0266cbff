/** Work that pauses often. It is seeded, so that it repeats when begun again. */
export type Search<Result> = Generator<void, Result>;

/**
 * Runs `work`, and gives nothing if it takes too long: a made-up input can send a grammar's code into an endless loop.
 * Inside another guarded call it just runs the work.
 */
export type Guard = <Result>(work: () => Result) => Result | undefined;

const SLICE_MILLISECONDS = 40;

/**
 * Runs the search in slices, each under one guard, since guarding every run of the parser would cost more than the runs.
 * If a slice is stopped, the search begins again with a guard for each run, so that it loses only those that hang.
 */
export function complete<Result>(guard: Guard, begin: () => Search<Result>): Result {
  let search = begin();
  let isOptimistic = true;
  const advance = (): IteratorResult<void, Result> => {
    const end = performance.now() + SLICE_MILLISECONDS;
    for (;;) {
      const step = search.next();
      if (step.done || performance.now() > end) return step;
    }
  };
  for (;;) {
    const step = isOptimistic ? guard(advance) : advance();
    if (step?.done) return step.value;
    if (!step) [search, isOptimistic] = [begin(), false];
  }
}
