import type { CheckResult } from '@jjlab/engine';
import { writeCases } from './edit-test-file';
import { renderDiagnostics } from './render';

/** A first test for any grammar: it has the warnings that it has now. Errors are not pinned, so they fail it. */
export function pinDiagnostics(grammar: string, checked: CheckResult): string {
  const body = renderDiagnostics(grammar, checked, false).filter((line) => !line.startsWith('error '));
  const expectations = [{ aspect: 'diagnostics' as const, flags: [], body }];
  return writeCases([{ name: 'the grammar has no new warnings', settings: {}, expectations }]);
}
