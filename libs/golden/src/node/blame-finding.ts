import type { GrammarFile } from '@jjlab/project/node';
import type { LoadedCase, LoadedFile } from './load-tests';
import type { JobResult } from './protocol';
import { jobOf } from './results';
import type { CaseScheduler } from './scheduler';

/**
 * Runs a case. Its expectations may have been recorded while the project's classes were missing code, so one that fails
 * runs again without them, and says so if it then passes.
 */
export async function runLoadedCase(
  scheduler: CaseScheduler,
  file: LoadedFile,
  loaded: LoadedCase,
): Promise<JobResult> {
  const job = jobOf(file, loaded);
  const result = await scheduler.run(job);
  const { sources: named, main, entry } = loaded.settings;
  const found = describeFinding(file.grammar);
  const isRecorded = job.expectations.length > 0;
  if (result.outcome.mismatches.length === 0 || !isRecorded || !found || named || main || entry)
    return result;
  const sources = tokenClassesOf(file.grammar);
  const without = await scheduler.run({ ...job, settings: { ...job.settings, sources } });
  if (without.outcome.mismatches.length > 0) return result;
  const advice =
    `It passes without ${found}, which "jjlab project" lists. If the new result is right, record it with --update. ` +
    `To turn the finding off, set "sources": ${JSON.stringify(sources)} in the grammar's .jjlab.json file.`;
  return { ...result, advice };
}

function describeFinding({ source, finding }: GrammarFile): string {
  if (!finding) return '';
  const { options, dialect } = finding.choices;
  return [
    source.files && 'the classes that were found in the project',
    (dialect ?? Object.keys(options).length > 0) && 'the options of the build',
  ]
    .filter(Boolean)
    .join(' and ');
}

/** The token classes beside a grammar, which every release has read without a setting. */
function tokenClassesOf({ source: { files = {} }, finding }: GrammarFile): string[] {
  const { TOKEN_FACTORY, TOKEN_EXTENDS } = finding?.index.main.scan.options ?? {};
  const names = [TOKEN_FACTORY, TOKEN_EXTENDS].map((it) => `${it?.split('.').at(-1)}.java`);
  return [...new Set(names)].filter((it) => Object.hasOwn(files, it));
}
