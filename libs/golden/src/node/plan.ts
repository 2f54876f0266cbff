import { resolve } from 'node:path';
import type { Settings } from '@jjlab/model';
import { loadGrammar } from '@jjlab/project/node';
import type { Warn } from '@jjlab/project/node';
import { findSuites } from './find-suites';
import type { Suite } from './find-suites';
import { faultOf, loadTestFiles } from './load-tests';
import type { Fault, LoadedCase, LoadedFile } from './load-tests';

export interface PlanOptions {
  /** They win over the grammar's settings, and a case's own win over them. */
  overrides: Settings;
  /** A settings file, in place of those beside the grammars. */
  settings?: string;
  warn: Warn;
  /** Keeps the cases whose name holds this text or matches it as a regular expression. */
  filter?: string;
  /** Keeps every `count`th case. `index` starts at 1. */
  shard?: { index: number; count: number };
}

export interface Plan {
  /** In the order of the report. A file has only the cases that were chosen. */
  items: (LoadedFile | Fault)[];
  suites: Suite[];
  /** How many cases are to run. */
  size: number;
}

/**
 * Reads the tests under each path, each test once. A path that yields none is a fault, and so is a plan in which none
 * would run. Throws `FileError` if a path does not exist.
 */
export async function planTests(paths: string[], options: PlanOptions): Promise<Plan> {
  const { overrides, settings, warn, filter, shard } = options;
  const seen = new Set<string>();
  const isNew = (...files: string[]): boolean => {
    const key = files.map((file) => resolve(file)).join('\0');
    return !seen.has(key) && Boolean(seen.add(key));
  };
  let items: Plan['items'] = [];
  const allSuites: Suite[] = [];
  for (const path of paths) {
    const { suites, faults } = await findSuites(path, warn, { settings });
    allSuites.push(...suites);
    items.push(...faults.filter(({ file }) => isNew(file)).map((error) => faultOf(path, error)));
    if (faults.length === 0 && suites.every(({ files }) => files.length === 0)) {
      const message = 'No tests were found. They go in a folder "tests" beside a .jj or .jjt grammar.';
      items.push({ file: path, message });
    }
    for (const suite of suites) {
      const files = suite.files.filter((file) => isNew(suite.grammar, file));
      if (files.length === 0) continue;
      const loaded = await loadGrammar(suite.grammar, overrides, warn, { settings }).then(
        (grammar) => loadTestFiles(grammar, files, warn),
        (error: unknown) => [faultOf(suite.grammar, error)],
      );
      items = items.concat(loaded);
    }
  }

  const cases = (): LoadedCase[] => items.flatMap((item) => ('cases' in item ? item.cases : []));
  const demandCases = (reason: string): void => {
    if (items.every((item) => 'cases' in item && item.cases.every(({ test }) => test.skip !== undefined)))
      items.push({
        file: paths[0],
        message: `No test ran: ${cases().length > 0 ? 'every case is skipped' : reason}.`,
      });
  };
  const keep = (isChosen: (test: LoadedCase, file: LoadedFile) => boolean): void => {
    items = items.flatMap((item): Plan['items'] => {
      if (!('cases' in item)) return [item];
      const chosen = item.cases.filter((test) => isChosen(test, item));
      return chosen.length > 0 ? [{ ...item, cases: chosen }] : [];
    });
  };
  if (filter !== undefined) {
    const matches = matcherOf(filter);
    keep(({ test }, { file }) => matches(test.name || file.replaceAll('\\', '/')));
  }
  demandCases(`no name matches "${filter}"`);
  if (shard) {
    // Counted apart, so that skipped cases leave no shard without work.
    const counts = [0, 0];
    keep(({ test }) => counts[Number(test.skip === undefined)]++ % shard.count === shard.index - 1);
    demandCases(`there are fewer cases than the ${shard.count} shards`);
  }
  return { items, suites: allSuites, size: cases().filter(({ test }) => test.skip === undefined).length };
}

/** Names are full of `+` and `(`, so the text counts as it stands, whatever else it means. */
function matcherOf(filter: string): (name: string) => boolean {
  let pattern: RegExp | undefined;
  try {
    pattern = new RegExp(filter, 'i');
  } catch {
    // It is only text.
  }
  return (name) => name.toLowerCase().includes(filter.toLowerCase()) || pattern?.test(name) === true;
}
