import { readTestFile } from '@jjlab/golden';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { fakeWorkers } from '../../test/fake-worker';
import { CaseQueue } from './case-queue';

const casesOf = (...inputs) =>
  readTestFile(
    `jjtest 1\n${inputs.map((it) => `=== ${it}\n--- input\n${it}\n--- accepts\n`).join('')}`,
    'jjtest',
  ).cases;

/** Its sandboxes never answer for the grammar or the input "loop". */
function setUp() {
  const log = [];
  const answer = ({ source, test }) => {
    if (test) log.push(`${source.grammar} ${test.input}`);
    if (source.grammar === 'loop' || test?.input === 'loop') return new Promise(() => {});
    return { mismatches: [], assumptions: [], skipped: [] };
  };
  const runner = new CaseQueue(
    fakeWorkers(
      () => answer,
      () => log.push('dispose'),
    ),
  );
  const messages = () => [...runner.get().outcomes.values()].map(({ mismatches }) => mismatches[0]?.message);
  return { runner, log, messages };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe('the runner of cases', () => {
  it('runs only new cases until the grammar changes', async () => {
    const { runner, log } = setUp();
    const source = { grammar: 'g' };
    for (const [next, cases] of [
      [source, casesOf('a')],
      [source, casesOf('a', 'b')],
      [{ grammar: 'h' }, casesOf('a', 'b')],
    ]) {
      runner.update(next, cases);
      await vi.runAllTimersAsync();
    }
    expect(log).toEqual(['g a', 'g b', 'h a', 'h b']);
  });

  it('stops an endless case and goes on', async () => {
    const { runner, log, messages } = setUp();
    runner.update({ grammar: 'g' }, casesOf('loop', 'a'));
    await vi.runAllTimersAsync();
    expect(log).toEqual(['g loop', 'dispose', 'g a']);
    expect(messages()).toEqual(['It was stopped after 5 seconds of running.', undefined]);
  });

  it('waits for an endless compilation only once', async () => {
    const { runner, log, messages } = setUp();
    runner.update({ grammar: 'loop' }, casesOf('a', 'b'));
    await vi.runAllTimersAsync();
    expect(log).toEqual(['dispose']);
    expect(messages()).toEqual(Array(2).fill('It was stopped after 20 seconds of compiling.'));
  });

  it('gives no outcome of an old grammar to a new one', async () => {
    const { runner, messages } = setUp();
    runner.update({ grammar: 'loop' }, casesOf('a'));
    runner.update({ grammar: 'g' }, casesOf('a'));
    await vi.advanceTimersByTimeAsync(2000);
    expect(messages()).toEqual([undefined]);
  });
});
