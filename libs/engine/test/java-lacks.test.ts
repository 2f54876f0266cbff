import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { java, runnerOf } from './grammars';

const STEPS = {
  stuckThread: `BlockingQueue<String> queue = new LinkedBlockingQueue<>();
    new Thread(() -> { try { p(queue.take()); } catch (InterruptedException e) {} }).start(); queue.add("x"); p("on");`,
  stuckMain: 'try { new CountDownLatch(1).await(); } catch (Throwable thrown) { p(thrown); }',
  watchdog: `Thread dog = new Thread(() -> { try { Thread.sleep(9000); System.exit(1); } catch (InterruptedException e) {} });
    dog.setDaemon(true); dog.start(); p("on");`,
  failingThread: 'new Thread(() -> { throw new Error("bad"); }).start(); p("on");',
  defaults: 'p(String.format("%.1f", 0.5)); p(new Thread().getName()); Locale.setDefault(Locale.GERMANY);',
  locale:
    'p(String.format(new Locale("sv"), "%.1f", 0.5)); p(Month.MAY.getDisplayName(TextStyle.FULL, Locale.FRANCE));',
  zone: 'p(Instant.EPOCH.atZone(ZoneId.of("Asia/Tokyo")).getHour());',
};

let run;
beforeAll(async () => {
  const cases = Object.entries(STEPS).map(
    ([name, code]) => `case "${name.toLowerCase()}": { ${code} } break;`,
  );
  const grammar = java(
    `void S() throws Exception : {} { <ID> { switch (token.image) { ${cases.join('\n')} } } }`,
    {
      members: 'static void p(Object it) { System.out.print(it + ";"); }',
    },
  ).replace(
    'PARSER_BEGIN(P)',
    '$& import java.time.*; import java.time.format.*; import java.util.*; import java.util.concurrent.*;',
  );
  const runner = await runnerOf(grammar);
  run = (name) => {
    const { output, error, skipped } = runner.parse(name.toLowerCase());
    return [output, error?.message, ...skipped.map((it) => it.missing)];
  };
});

test('a thread that would wait for another is given up, and the run says so', () => {
  expect(run('stuckThread')).toEqual([
    'on;',
    undefined,
    'another thread to end the wait in BlockingQueue.take',
  ]);
  expect(run('watchdog')).toEqual(['on;', undefined, 'another thread to end the wait in Thread.sleep']);
  expect(run('stuckMain')).toEqual([
    '',
    'CountDownLatch.await waits for another thread, but threads run one at a time',
    'another thread to end the wait in CountDownLatch.await',
  ]);
});

test("a thread's exception ends only that thread", () => {
  expect(run('failingThread')).toEqual([
    expect.stringMatching(/^Exception in thread "Thread-0" java.lang.Error: bad\n\tat [^]*on;$/),
    undefined,
  ]);
});

test('each run starts with the same locale and thread names', () => {
  expect([run('defaults')[0], run('defaults')[0]]).toEqual(['0.5;Thread-0;', '0.5;Thread-0;']);
});

test('a locale whose data is lacking is listed', () => {
  expect(run('locale').slice(2)).toEqual([
    'the number formats of the locale sv',
    'the date formats of the locale fr_FR',
  ]);
});

test('a named zone is listed where there is no Intl', () => {
  expect(run('zone')).toEqual(['9;', undefined]);
  vi.stubGlobal('Intl', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(run('zone')).toEqual(['0;', undefined, 'the time zone Asia/Tokyo']);
});
