import { afterEach, expect, test, vi } from 'vitest';
import { fakeWorkers } from '../../test/fake-worker';
import { profileReply } from '../sandbox/trace-protocol';
import { createAnswerer } from '../worker/answer';
import { isStale } from './model';
import { Outdated, Session } from './session';

const grammarOf = (productions) => `PARSER_BEGIN(P) class P {} PARSER_END(P) ${productions}`;
const GOOD = grammarOf('void S():{}{ (A())* <EOF> } void A():{}{ "a" }');
const BROKEN = grammarOf('void S():{}{ Missing() }');

/** A session on the real engine. A request that holds the word HANG is never answered. */
function setUp() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const log = [];
  const start = () => {
    const answer = createAnswerer();
    return (request) => {
      log.push(request.type);
      return JSON.stringify(request).includes('HANG') ? new Promise(() => {}) : answer(request);
    };
  };
  const session = new Session(fakeWorkers(start, () => log.push('dispose')));
  const reaches = async (phase) => {
    do await new Promise((resolve) => setImmediate(resolve));
    while (session.get().phase !== phase);
    return session.get();
  };
  const update = (project, phase = undefined) => {
    session.update(project);
    return reaches(phase);
  };
  return { session, log, update, reaches };
}

afterEach(() => {
  vi.useRealTimers();
});

test('a change of the input or the start does not compile again', async () => {
  const { log, update } = setUp();
  await update({ grammar: GOOD, input: 'a' });
  await update({ grammar: GOOD, input: 'aa' });
  const { run } = await update({ grammar: GOOD, input: 'aa', settings: { start: 'A' } });
  expect(log).toEqual(['compile', 'run', 'run', 'run']);
  expect(run.tree.name(0)).toBe('A');
});

test('a start that the grammar lacks gives way to the default', async () => {
  const { run } = await setUp().update({ grammar: GOOD, input: 'a', settings: { start: 'Gone' } });
  expect(run.start).toBe('S');
});

test('the last good parser goes on, marked stale, while the grammar is broken', async () => {
  const { update } = setUp();
  await update({ grammar: GOOD, input: 'a' });
  const broken = await update({ grammar: BROKEN, input: 'aaa' });
  expect([isStale(broken), broken.run.tokens.size]).toEqual([true, 4]);
  expect(isStale(await update({ grammar: GOOD, input: 'aaa' }))).toBe(false);
});

test('a new project does not inherit results', async () => {
  const { session, update } = setUp();
  await update({ grammar: GOOD, input: 'a' });
  session.reset();
  expect((await update({ grammar: BROKEN, input: 'a' })).run).toBeUndefined();
});

test('an endless parse is halted, and the next edit runs in a new sandbox', async () => {
  const { log, update, reaches } = setUp();
  await update({ grammar: GOOD, input: 'HANG' }, 'parsing');
  vi.advanceTimersByTime(5000);
  expect((await reaches(undefined)).halt).toEqual({ reason: 'timeout', phase: 'parsing', seconds: 5 });
  const { halt, run } = await update({ grammar: GOOD, input: 'a' });
  expect([halt, run.input]).toEqual([undefined, 'a']);
  expect(log).toEqual(['compile', 'run', 'dispose', 'compile', 'run']);
});

test('work that an edit made useless is dropped without a message', async () => {
  const { session, update, reaches } = setUp();
  await update({ grammar: GOOD, input: 'HANG' }, 'parsing');
  session.update({ grammar: GOOD, input: 'a' });
  vi.advanceTimersByTime(1500);
  const { halt, run } = await reaches(undefined);
  expect([halt, run.input]).toEqual([undefined, 'a']);
});

test('a compilation that timed out is tried again on request only, with more time', async () => {
  const { session, log, update, reaches } = setUp();
  await update({ grammar: 'HANG', input: '' }, 'compiling');
  vi.advanceTimersByTime(20_000);
  await reaches(undefined);
  expect((await update({ grammar: 'HANG', input: 'a' })).halt.phase).toBe('compiling');
  expect(log).toEqual(['compile', 'dispose']);

  session.retry();
  await reaches('compiling');
  vi.advanceTimersByTime(120_000);
  expect((await reaches(undefined)).halt.seconds).toBe(120);
});

test('generated code is that of the newest grammar, and leaves the run alone', async () => {
  const { session, update } = setUp();
  const { run } = await update({ grammar: GOOD, input: 'a' });
  expect((await session.generatedCode()).files['P.ts']).toContain('export class P ');
  await update({ grammar: BROKEN, input: 'a' });
  expect(await session.generatedCode()).toMatchObject({ files: {}, diagnostics: [{ severity: 'error' }] });
  expect(session.get().run).toBe(run);
});

test('a trace outlives its sandbox, but not its run', async () => {
  const { session, log, update } = setUp();
  const { run } = await update({ grammar: GOOD, input: 'aa' });
  const hanging = session.askTrace(run, { ask: 'HANG' }, profileReply);
  const refused = expect(hanging).rejects.toThrow('It took over 30 seconds.');
  await vi.waitUntil(() => log.includes('trace'));
  vi.advanceTimersByTime(30_000);
  await refused;
  const { decisions } = await session.askTrace(run, { ask: 'profile' }, profileReply);
  expect(decisions[0].reached).toBe(3);
  expect(log).toEqual(['compile', 'run', 'trace', 'dispose', 'compile', 'trace']);
  await update({ grammar: GOOD, input: 'a' });
  await expect(session.askTrace(run, { ask: 'profile' }, profileReply)).rejects.toBeInstanceOf(Outdated);
});
