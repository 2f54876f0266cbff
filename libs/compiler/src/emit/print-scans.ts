import type { ScanRoutine, ScanTest } from '../plan/plan';
import { js, type Snippet } from '../snippet';
import { ExpressionPrinter } from './print-expressions';
import type { Printer } from './printer';

export function printScanTest(printer: Printer, test: ScanTest): void {
  const expressions = new ExpressionPrinter(printer);
  const scan = expressions.expression(test.scan);
  printMethod(printer, test, `()${printer.typed(': boolean')}`, expressions, [
    `${expressions.usesFrom ? 'const from = ' : ''}this.jj_startScan(${Math.min(test.limit, 2 ** 30 - 1)});`,
    js`if (${scan} !== null) return true;`,
    printer.noteFailure(test.kinds),
    'return false;',
  ]);
}

export function printScanRoutine(printer: Printer, routine: ScanRoutine): void {
  const expressions = new ExpressionPrinter(printer);
  const lines = routine.entering.map((it) => expressions.template(it));
  const scan = expressions.expression(routine.scan);
  if (routine.isLoop) {
    lines.push(
      `let next${printer.typed(': jj.Scan')};`,
      js`while ((next = ${scan}) && next !== from) from = next;`,
      'return next ?? from;',
    );
  } else lines.push(js`return ${scan};`);
  const parameter = routine.isLoop || expressions.usesFrom ? 'from' : '_from';
  const signature = `(${parameter}${printer.typed(': jj.Token')})${printer.typed(': jj.Scan')}`;
  printMethod(printer, routine, signature, expressions, lines);
}

function printMethod(
  printer: Printer,
  { name, source, isGenerator }: ScanTest | ScanRoutine,
  signature: string,
  { variableCount }: ExpressionPrinter,
  lines: readonly Snippet[],
): void {
  const { out } = printer;
  const variables = Array.from({ length: variableCount }, (_, i) => `t${i}${printer.typed(': jj.Scan')}`);
  out.blank();
  out.open(printer.from(source, `${printer.typed('private ')}${isGenerator ? '*' : ''}${name}${signature}`));
  if (variableCount > 0) out.line(`let ${variables.join(', ')};`);
  for (const line of lines) out.line(printer.from(source, line));
  out.close();
}
