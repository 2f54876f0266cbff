import { createHash } from 'node:crypto';
import { changesProject } from '@jjlab/project/node';
import { stampOf } from './load-tests';
import type { LoadedCase, LoadedFile } from './load-tests';
import type { Plan } from './plan';
import type { JobResult } from './protocol';
import { jobOf } from './results';
import type { RunCase } from './run-tests';

function digest(value: unknown): string {
  return createHash('sha1').update(JSON.stringify(value)).digest('base64');
}

/** Keeps each result from one plan to the next, for as long as all that it rests on stays the same. */
export class ResultCache {
  /** The files of the modules that grammars import, with their stamps. */
  readonly imports = new Map<string, string | undefined>();
  private keys = new Map<LoadedCase, string>();
  private results = new Map<string, JobResult>();
  private outline?: string;

  /** Forgets what the plan outdates. Gives how many cases must run, or nothing if its report would be the last one. */
  async adopt({ items }: Plan): Promise<number | undefined> {
    const changed = new Set(
      [...this.imports].flatMap(([path, stamp]) => (stampOf(path) === stamp ? [] : path)),
    );
    for (const path of changed) this.imports.set(path, stampOf(path));
    const earlier = this.results;
    this.results = new Map();
    this.keys = new Map();
    const grammars = new Map<string, string>();
    let due = 0;
    for (const file of items.filter((item) => 'cases' in item)) {
      for (const loaded of file.cases.filter(({ test }) => test.skip === undefined)) {
        const { settings } = loaded.test;
        const variant = JSON.stringify([file.grammar.given, changesProject(settings) && settings]);
        if (!grammars.has(variant)) grammars.set(variant, await digestOfGrammar(file, loaded));
        const key = digest([grammars.get(variant), jobOf(file, loaded)]);
        this.keys.set(loaded, key);
        const result = earlier.get(key);
        // A case that was stopped does not say what it imported.
        const isStale = result?.build?.imports.some((path) => changed.has(path)) ?? changed.size > 0;
        if (result && !isStale) this.results.set(key, result);
        else due++;
      }
    }
    const before = this.outline;
    this.outline = digest(items.map((item) => ('cases' in item ? [item.path, item.stamp] : item)));
    return due === 0 && this.outline === before ? undefined : due;
  }

  /** The next plan is to be reported, even if it equals the last. */
  forgetReport(): void {
    this.outline = undefined;
  }

  /** For the cases of the plan that was adopted last. */
  around(run: RunCase): RunCase {
    return async (file, loaded) => {
      const key = this.keys.get(loaded) ?? '';
      const result = this.results.get(key) ?? (await run(file, loaded));
      for (const path of result.build?.imports ?? []) {
        if (!this.imports.has(path)) this.imports.set(path, stampOf(path));
      }
      if (!result.obstacle && !result.hasReadDisk) this.results.set(key, result);
      return result;
    };
  }
}

async function digestOfGrammar({ grammar }: LoadedFile, { test }: LoadedCase): Promise<string> {
  if (!changesProject(test.settings)) return digest(grammar.source);
  return digest(await grammar.sourceWith(test.settings, () => undefined).catch(String));
}
