import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Examiner } from './examiner';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const sandboxes = [];
  const examiner = new Examiner(() => {
    const sandbox = {
      ready: Promise.resolve(),
      requests: [],
      request: ({ source }) =>
        new Promise((resolve, reject) => sandbox.requests.push({ source, resolve, reject })),
      dispose: vi.fn(),
    };
    sandboxes.push(sandbox);
    return sandbox;
  });
  const [first, second] = ['first', 'second'].map((source) => ({ source, diagnostics: ['quick'] }));
  return { examiner, sandboxes, first, second };
}

test('it waits for a pause, supersedes the quick list, and keeps an idle sandbox', async () => {
  const { examiner, sandboxes, first, second } = setUp();
  examiner.update(first);
  await vi.advanceTimersByTimeAsync(500);
  examiner.update(second);
  await vi.advanceTimersByTimeAsync(1000);
  expect(sandboxes[0].requests.map(({ source }) => source)).toEqual(['second']);
  expect(examiner.diagnosticsOf(second)).toEqual(['quick']);
  sandboxes[0].requests[0].resolve(['complete']);
  await vi.advanceTimersByTimeAsync(100_000);
  expect([first, second].map((it) => examiner.diagnosticsOf(it))).toEqual([['quick'], ['complete']]);

  // An edit that is undone brings the same compilation back.
  for (const compilation of [undefined, second, undefined, first]) {
    examiner.update(compilation);
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(sandboxes.map(({ requests }) => requests.map(({ source }) => source))).toEqual([
    ['second', 'first'],
  ]);
});

test('an edit ends a search at once, and the time limit ends an endless one', async () => {
  const { examiner, sandboxes, first, second } = setUp();
  examiner.update(first);
  await vi.advanceTimersByTimeAsync(1000);
  examiner.update(second);
  expect(sandboxes[0].dispose).toHaveBeenCalled();
  expect(examiner.get().isBusy).toBe(false);
  await vi.advanceTimersByTimeAsync(61_000);
  expect(sandboxes[1].dispose).toHaveBeenCalled();
  expect(examiner.get()).toEqual({
    isBusy: false,
    outcome: { of: second, fault: 'It was stopped after 60 seconds.' },
  });
  expect(examiner.diagnosticsOf(second)).toEqual(['quick']);
});
