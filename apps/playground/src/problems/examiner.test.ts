import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fakeWorkers } from '../../test/fake-worker';
import { Examiner } from './examiner';

const range = { line: 1, column: 1, endLine: 1, endColumn: 1 };
const COMPLETE = { code: 'missing-eof', severity: 'info', message: 'complete', ...range };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const sandboxes = [];
  const start = () => {
    const sandbox = Object.assign(
      ({ source }) => new Promise((resolve) => sandbox.requests.push({ source, resolve })),
      { requests: [], dispose: vi.fn() },
    );
    sandboxes.push(sandbox);
    return sandbox;
  };
  const examiner = new Examiner(fakeWorkers(start, (sandbox) => sandbox.dispose()));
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
  sandboxes[0].requests[0].resolve([COMPLETE]);
  await vi.advanceTimersByTimeAsync(100_000);
  expect([first, second].map((it) => examiner.diagnosticsOf(it))).toEqual([['quick'], [COMPLETE]]);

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
