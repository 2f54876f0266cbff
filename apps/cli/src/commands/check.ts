import { checkGrammar, hasErrors } from '@jjlab/engine';
import { loadGrammar } from '@jjlab/project/node';
import { countProblems, formatDiagnostics } from '../print/diagnostics';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE } from '../status';
import { stdout } from '../terminal';
import type { Flags } from './flags';

export async function run(path: string, flags: Flags & { denyWarnings?: boolean }): Promise<number> {
  const grammar = await loadGrammar(path, flags.overrides, warnAboutFile);
  const { diagnostics } = await checkGrammar(grammar.source);
  if (flags.json) {
    await stdout.printJson({ diagnostics });
  } else {
    await stdout.printAll(formatDiagnostics(grammar, diagnostics, stdout.style));
    stdout.print([`${grammar.name}: ${countProblems(diagnostics)}`]);
  }
  const isDenied = flags.denyWarnings && diagnostics.some(({ severity }) => severity === 'warning');
  return hasErrors(diagnostics) || isDenied ? AT_FAULT : FINE;
}
