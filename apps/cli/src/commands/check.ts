import { dirname, join } from 'node:path';
import { build } from '@jjlab/engine';
import type { Fixed } from '@jjlab/inputs';
import { type Diagnostic, hasErrors } from '@jjlab/model';
import { type GrammarFile, loadGrammar, openGrammar, STDIN } from '@jjlab/project/node';
import { builtFile } from '../built-files';
import { countProblems, formatDiagnostics } from '../print/diagnostics';
import { plural, printable } from '../print/style';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE, UsageError } from '../status';
import { stdout } from '../terminal';
import type { Flags } from './flags';

interface CheckFlags extends Flags {
  denyWarnings?: boolean;
  quick?: boolean;
  fix?: boolean;
}

export async function run(path: string, flags: CheckFlags): Promise<number> {
  if (flags.fix && path === STDIN) throw new UsageError('--fix needs a file to write to.');
  const loaded = await loadGrammar(path, flags.overrides, warnAboutFile, flags);
  const { text, fixed, diagnostics } = await check(loaded, flags);
  const grammar = { ...loaded, source: { ...loaded.source, grammar: text } };
  if (flags.json) {
    await stdout.printJson({ diagnostics, ...(flags.fix && { fixed }) });
  } else {
    const { style } = stdout;
    stdout.print(
      fixed.map(
        ({ line, code, title }) =>
          `${style.green('fixed')} ${printable(`${grammar.name}:${line}: ${title}`)} ${style.dim(`[${code}]`)}`,
      ),
    );
    await stdout.printAll(formatDiagnostics(grammar, diagnostics, style));
    const mendable = flags.fix ? 0 : diagnostics.filter(hasSafeFix).length;
    stdout.print([
      `${grammar.name}: ${countProblems(diagnostics)}${fixed.length > 0 ? `, after ${plural(fixed.length, 'edit')}` : ''}`,
      ...(mendable > 0 ? [`--fix mends ${mendable} of them.`] : []),
    ]);
  }
  const isDenied = flags.denyWarnings && diagnostics.some(({ severity }) => severity === 'warning');
  return hasErrors(diagnostics) || isDenied ? AT_FAULT : FINE;
}

function hasSafeFix({ fixes }: Diagnostic): boolean {
  return fixes?.some(({ safe }) => safe) ?? false;
}

async function check({ name, source }: GrammarFile, { quick, fix, overrides }: CheckFlags): Promise<Fixed> {
  const unchanged = { text: source.grammar, fixed: [] };
  if (quick) return { ...unchanged, diagnostics: (await build(source)).diagnostics };
  const [{ examineGrammar, fixGrammar }, { timeGuard }, { Isolation }] = await Promise.all([
    import('@jjlab/inputs'),
    import('@jjlab/inputs/node'),
    import('@jjlab/isolation'),
  ]);
  const isolation = new Isolation(builtFile('isolation-thread.js'));
  // TypeScript is written to reach its imports and the host, and would only fail there.
  const code = { isJavaOnly: true, judgeOf: isolation.judgeOf.bind(isolation) };
  const options = { code, guard: timeGuard() };
  try {
    if (!fix) return { ...unchanged, diagnostics: await examineGrammar(source, options) };
    const settings = source.settingsFile && join(dirname(name), source.settingsFile.name);
    const file = await openGrammar(name, { overrides, settings, warn: () => undefined });
    const result = await fixGrammar({ ...source, grammar: file.text }, options);
    if (result.text !== file.text) await file.save(result.text);
    return result;
  } finally {
    isolation.close();
  }
}
