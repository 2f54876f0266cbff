import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { planTests, CaseScheduler } from '@jjlab/golden/node';
import { afterAll } from 'vitest';
import { GapTally } from '../print/gap-tally';
import { PLAIN } from '../print/style';
import { defineFault, defineFile } from '../testing/vitest-tests';
import { WORKER_SCRIPT } from '../testing/worker-script';

export interface GrammarTestOptions {
  /** The seconds that a case may take. The default is 10. */
  timeout?: number;
  /** The megabytes that the process of the cases may use. The default is 2048. */
  memory?: number;
  /** Lets `vitest -u` turn a case that pins acceptance into a rejection. */
  allowRejections?: boolean;
  /** The playground's address, for the links in failures. */
  base?: string;
  /** Fails the test file if a case made an assumption or skipped missing code. */
  strict?: boolean;
}

/**
 * Makes a Vitest test of each case that `jjlab test` finds under the paths, which start at the current folder.
 * It must be awaited: `await testGrammars('src')`.
 */
export async function testGrammars(
  paths: string | URL | readonly (string | URL)[] = '.',
  options: GrammarTestOptions = {},
): Promise<void> {
  const names = [paths]
    .flat()
    .map((it) => (typeof it === 'string' ? it : relative('.', fileURLToPath(it)) || '.'));
  const warn = (file: string, message: string): void => console.warn(`${file}: ${message}`);
  const { items } = await planTests(names.length > 0 ? names : ['.'], { overrides: {}, warn });
  const scheduler = new CaseScheduler({
    script: WORKER_SCRIPT,
    overrides: {},
    seconds: options.timeout,
    megabytes: options.memory,
  });
  const gaps = new GapTally();
  afterAll(() => {
    scheduler.close();
    const howToSeeAll = '"jjlab test --verbose" lists all.';
    const text = [
      ...gaps.formatAssumptions(PLAIN),
      ...gaps.formatSkipped({ style: PLAIN, howToSeeAll }),
    ].join('\n');
    if (text && options.strict)
      throw new Error(`"strict" allows no assumption and no skipped code.\n${text}`);
    if (text) console.warn(text);
  });
  for (const item of items) {
    if ('cases' in item) defineFile(item, scheduler, gaps, options);
    else defineFault(item);
  }
}
