import { existsSync } from 'node:fs';
import { bnfText, MARK, readReference, referencePage } from '@jjlab/diagrams';
import { hasErrors } from '@jjlab/model';
import { FileError, loadGrammar, readText, writeText } from '@jjlab/project/node';
import { countProblems, formatDiagnostics } from '../print/diagnostics';
import { warnAboutFile } from '../report-error';
import { AT_FAULT, FINE } from '../status';
import { stderr, stdout } from '../terminal';
import type { Flags } from './flags';

interface DocFlags extends Flags {
  out?: string;
  format?: 'html' | 'bnf';
  lookaheads?: boolean;
}

/** As with JJDoc, only a syntax error stops it: a grammar need not compile to be documented. */
export async function run(path: string, flags: DocFlags): Promise<number> {
  const { json, lookaheads } = flags;
  const out = flags.out === '-' ? undefined : flags.out;
  const grammar = await loadGrammar(path, flags.overrides, warnAboutFile, flags);
  const reference = readReference(grammar.source, { lookaheads });
  const { diagnostics } = reference;
  if (!json) await stderr.printAll(formatDiagnostics(grammar, diagnostics, stderr.style));
  if (hasErrors(diagnostics)) {
    if (json) await stdout.printJson({ ok: false, diagnostics });
    else stderr.print([`${grammar.name}: ${countProblems(diagnostics)}; nothing was written`]);
    return AT_FAULT;
  }

  const format = flags.format ?? (/\.(bnf|txt)$/i.test(out ?? '') ? 'bnf' : 'html');
  const text = format === 'bnf' ? bnfText(reference) : referencePage(reference);
  if (out !== undefined) {
    await refuseForeignFile(out);
    await writeText(out, text);
  }
  if (json) await stdout.printJson({ ok: true, diagnostics, ...(out === undefined ? { text } : { out }) });
  else await stdout.printAll([out === undefined ? text.trimEnd() : `wrote ${out}`]);
  return FINE;
}

async function refuseForeignFile(path: string): Promise<void> {
  if (!existsSync(path)) return;
  const { text } = await readText(path, { warn: () => undefined });
  if (text === '' || text.split(/[\r\n]/, 1)[0].includes(MARK)) return;
  throw new FileError(
    path,
    `Its first line lacks "${MARK}", so it is not overwritten. Move it, or choose another --out.`,
  );
}
