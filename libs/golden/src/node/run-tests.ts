import { FileError, writeText } from '@jjlab/project/node';
import type { GrammarFile } from '@jjlab/project/node';
import { addHits } from '../coverage';
import type { GrammarCoverage } from '../coverage';
import { rewriteTestFile } from '../test-file';
import type { Expectation, TestCase } from '../test-file';
import { faultOf, stampOf } from './load-tests';
import type { LoadedCase, LoadedFile } from './load-tests';
import type { Plan } from './plan';
import type { JobResult } from './protocol';
import { faultEvent, judge } from './results';
import type { TestEvent, UpdateOptions } from './results';

export type RunCase = (file: LoadedFile, loaded: LoadedCase) => Promise<JobResult>;

/** Hands all cases to `run` at once, and gives the events in the plan's order, however the results come in. */
export async function* runTests(
  { items }: Plan,
  run: RunCase,
  options: UpdateOptions,
): AsyncGenerator<TestEvent> {
  const started = items.map((item) =>
    'cases' in item
      ? item.cases.map((loaded) => (loaded.test.skip === undefined ? run(item, loaded) : undefined))
      : [],
  );
  const said = new Set<string>();
  const isNews = (...fact: unknown[]): boolean => said.size < said.add(JSON.stringify(fact)).size;
  const covered = new Map<string, { grammar: GrammarFile; coverage: GrammarCoverage }>();

  for (const [index, item] of items.entries()) {
    if (!('cases' in item)) {
      yield faultEvent(item);
      continue;
    }
    const { grammar } = item;
    const held: TestEvent[] = [];
    const updates = new Map<TestCase, Expectation[]>();
    for (const [at, loaded] of item.cases.entries()) {
      const ran = await started[index][at];
      const event = judge(item, loaded, ran, options);
      const { diagnostics, points } = ran?.build ?? {};
      if (event.result.blocked && diagnostics && isNews(grammar.name, diagnostics))
        yield { type: 'broken-grammar', grammar, diagnostics, advice: ran?.advice };
      if (ran?.obstacle && !isNews(grammar.name, ran.obstacle)) event.result.blocked = true;
      if (points && ran?.outcome.hits) {
        const sum = covered.get(grammar.name) ?? { grammar, coverage: { points, hits: points.map(() => 0) } };
        covered.set(grammar.name, sum);
        addHits(sum.coverage.hits, ran.outcome.hits);
      }
      if (event.result.status === 'updated' && ran?.outcome.actual)
        updates.set(loaded.test, ran.outcome.actual);
      // No case is reported as updated before its file is written.
      if (updates.size > 0) held.push(event);
      else yield event;
    }
    try {
      await saveUpdates(item, updates);
      yield* held;
    } catch (error) {
      yield* held.filter((event) => event.type === 'case' && event.result.status !== 'updated');
      yield faultEvent(faultOf(item.path, error));
    }
  }
  for (const sum of covered.values()) yield { type: 'coverage', ...sum };
}

/** Throws `FileError`. */
export async function saveUpdates(
  file: LoadedFile,
  updates: ReadonlyMap<TestCase, Expectation[]>,
): Promise<void> {
  if (updates.size === 0) return;
  const { path, testFile } = file;
  if (file.isEncodingGuessed)
    throw new FileError(path, 'It was not updated, since a wrong guess at its encoding would damage it.');
  if (stampOf(path) !== file.stamp)
    throw new FileError(path, 'It was not updated, since it changed while its cases ran.');
  await writeText(path, rewriteTestFile(testFile, updates));
}
