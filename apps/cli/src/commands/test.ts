import { runTests } from '@jjlab/golden/node';
import { formatDiagnostics } from '../print/diagnostics';
import { TestAssumptions } from '../print/test-assumptions';
import { formatCase, formatTotals } from '../print/test-results';
import type { Remarks, Totals } from '../print/test-results';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE, UsageError } from '../status';
import { stdout } from '../terminal';
import type { Flags } from './flags';

interface TestFlags extends Flags {
  update?: boolean;
  allowRejections?: boolean;
  verbose?: boolean;
}

export async function run(paths: string[], flags: TestFlags): Promise<number> {
  const { update, allowRejections, overrides, json, verbose } = flags;
  if (allowRejections && !update) throw new UsageError('--allow-rejections goes with --update.');
  const options = { update, allowRejections, overrides, warn: warnAboutFile };
  const totals: Totals = { passed: 0, failed: 0, skipped: 0, updated: 0 };
  const remarks: Remarks = { blocked: 0, assuming: 0, updatable: 0 };
  const assumed = new TestAssumptions();

  for await (const event of runTests(paths.length > 0 ? paths : ['.'], options)) {
    if (event.type === 'broken-grammar') {
      const { grammar, diagnostics } = event;
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      if (json) await stdout.printJson({ type: 'diagnostics', grammar: grammar.name, diagnostics });
      else await stdout.printAll(formatDiagnostics(grammar, errors, stdout.style));
      continue;
    }
    const { result, input, grammar } = event;
    totals[result.status]++;
    if (result.assumptions?.length) remarks.assuming++;
    if (grammar) assumed.add(grammar, result.assumptions ?? []);
    if (result.blocked) remarks.blocked++;
    if (!update && result.mismatches.some(({ diff }) => diff)) remarks.updatable++;
    if (json) await stdout.printJson({ type: 'case', ...result });
    else if (verbose || (result.status !== 'passed' && !result.blocked))
      stdout.print(formatCase(result, input, stdout.style));
  }

  if (json) await stdout.printJson({ type: 'summary', ...totals });
  else stdout.print([...assumed.format(stdout.style), ...formatTotals(totals, remarks, stdout.style)]);
  return totals.failed > 0 ? AT_FAULT : FINE;
}
