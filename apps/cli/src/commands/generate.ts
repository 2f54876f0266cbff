import { join, resolve } from 'node:path';
import { countMissing, hasErrors } from '@jjlab/model';
import { digestOf, ParserCache } from '../generating/cache';
import { compileAll } from '../generating/compile-all';
import type { Compiled, OutputOptions } from '../generating/compile-all';
import { carryOut, planOutput } from '../generating/output';
import type { Step } from '../generating/output';
import { countProblems, formatDiagnostics } from '../print/diagnostics';
import { formatMissing } from '../print/missing-code';
import { formatNotice } from '../print/notice';
import { HOW_TO_SETTLE } from '../print/run-notices';
import { printable } from '../print/style';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE } from '../status';
import { stderr, stdout } from '../terminal';
import { refuseSecondStdin } from './flags';
import type { GapFlags } from './flags';
import { grammarsAt } from './grammars-at';

interface GenerateFlags extends GapFlags, OutputOptions {
  check?: boolean;
  watch?: boolean;
}

const DONE = { write: 'wrote', remove: 'removed', keep: 'unchanged' };
const DUE = { write: 'would write', remove: 'would remove', keep: 'unchanged' };

export async function run(paths: string[], flags: GenerateFlags): Promise<number> {
  refuseSecondStdin(paths);
  const cache = new ParserCache(flags.out);
  if (flags.watch) return generateOnEachChange(paths, flags, cache);
  const results = await compileAll(await findGrammars(paths), flags, cache, warnAboutFile);
  return finish(results, await planFor(results, flags), flags);
}

async function findGrammars(paths: string[]): Promise<string[]> {
  const found = new Map<string, string>();
  for (const path of paths) for (const file of await grammarsAt(path)) found.set(resolve(file), file);
  return [...found.values()];
}

/** Nothing is written unless every grammar compiles. */
async function planFor(results: Compiled[], { out, format }: GenerateFlags): Promise<Step[]> {
  return results.every(({ ok }) => ok) ? planOutput(results, out, format) : [];
}

async function finish(results: Compiled[], steps: Step[], flags: GenerateFlags): Promise<number> {
  const { out, json, check, watch } = flags;
  for (const result of results) {
    if (!json) await printProblems(result, flags);
    if (flags.strict) printRefusal(result);
  }
  for (const step of steps) {
    if (!check) await carryOut(step);
    const line = `${(check ? DUE : DONE)[step.action]} ${printable(step.path)}`;
    if (json || (watch && step.action === 'keep')) continue;
    stdout.print([step.action === 'keep' ? stdout.style.dim(line) : line]);
  }

  const isFine = results.every(({ ok }) => ok);
  const changes = steps.filter(({ action }) => action !== 'keep');
  for (const { file, ok, diagnostics, missing, files } of json ? results : []) {
    const paths = isFine ? Object.keys(files).map((name) => join(out, name)) : [];
    const changed = changes.filter(({ owners }) => owners.includes(file)).map(({ path }) => path);
    await stdout.printJson({ file, ok, diagnostics, missing, files: paths, changed });
  }
  const isStale = check && changes.length > 0;
  if (isStale && !json)
    stderr.print([`${printable(out)} is out of date. Run the same command without --check.`]);
  return isFine && !isStale ? FINE : AT_FAULT;
}

async function printProblems(
  { grammar, diagnostics, missing }: Compiled,
  { strict, verbose }: GenerateFlags,
): Promise<void> {
  await stderr.printAll(formatDiagnostics(grammar, diagnostics, stderr.style));
  await stderr.printAll(formatMissing(grammar, missing, { style: stderr.style, verbose }));
  if (!hasErrors(diagnostics)) return;
  stderr.print([`${grammar.name}: ${countProblems(diagnostics)}; nothing was written`]);
  if (diagnostics.some(({ code, severity }) => code === 'assumption' && severity === 'error'))
    stderr.print([
      HOW_TO_SETTLE,
      `To generate a parser that guesses at these places, add --allow-assumptions${strict ? ' and drop --strict' : ''}.`,
    ]);
}

function printRefusal({ grammar, missing }: Compiled): void {
  if (missing.length === 0) return;
  const message = `Its parser lacks ${countMissing(missing)}, which --strict does not allow. Nothing was written.`;
  stderr.print(formatNotice({ where: grammar.name, severity: 'error', message }, stderr.style));
}

/** While a grammar is broken, the last good parsers stay. */
async function generateOnEachChange(
  paths: string[],
  flags: GenerateFlags,
  cache: ParserCache,
): Promise<never> {
  const { watchGrammars } = await import('../generating/watch');
  let reported: string | undefined;
  return watchGrammars(paths, flags, async ({ follow, followsFault }) => {
    const grammars = await findGrammars(paths);
    await follow(grammars);
    const results = await compileAll(grammars, flags, cache, warnAboutFile);
    const steps = await planFor(results, flags);
    const state = digestOf(results.map(({ grammar }) => [grammar.name, grammar.source]));
    if (state === reported && !followsFault && steps.every(({ action }) => action === 'keep')) return false;
    reported = state;
    await finish(results, steps, flags);
    return true;
  });
}
