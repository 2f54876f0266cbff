import { basename, resolve } from 'node:path';
import { format, GrammarDocument } from '@jjlab/language';
import type { Diagnostic } from '@jjlab/model';
import { displayName, FileError, isSettingsPath, openGrammar, STDIN } from '@jjlab/project/node';
import { formatDiagnostics } from '../print/diagnostics';
import { plural, printable } from '../print/style';
import { reportError, warnAboutFile } from '../report-error';
import { AT_FAULT, FINE } from '../status';
import { stderr, stdout } from '../terminal';
import { type Flags, refuseSecondStdin } from './flags';
import { grammarsAt } from './grammars-at';

interface FormatFlags extends Flags {
  check?: boolean;
}

interface FormatResult {
  file: string;
  /** False if a syntax error stopped it. */
  ok: boolean;
  /** With --check: whether it would. */
  changed: boolean;
  diagnostics: Diagnostic[];
  /** Only for standard input. */
  text?: string;
}

/** A file that fails does not stop the others. */
export async function run(paths: string[], flags: FormatFlags): Promise<number> {
  refuseSecondStdin(paths);
  // Standard output then holds a grammar.
  const hasStdin = paths.includes(STDIN);
  let status = FINE;
  const fail = (error: unknown): undefined => {
    if (!(error instanceof FileError)) throw error;
    status = reportError(error);
  };
  const files = new Map<string, string>();
  for (const path of paths)
    for (const file of (await grammarsAt(path).catch(fail)) ?? []) {
      // A settings file stands for a grammar that a build makes, and would make anew.
      if (!isSettingsPath(file)) files.set(resolve(file), file);
      else if (file === path) fail(new FileError(file, 'Only a grammar itself can be laid out.'));
    }

  const results: FormatResult[] = [];
  for (const file of files.values()) {
    const result = await formatFile(file, flags).catch(fail);
    if (!result) continue;
    results.push(result);
    if (flags.json) await stdout.printJson(result);
    else if (result.changed && flags.check) stdout.print([`would change ${printable(displayName(file))}`]);
    else if (result.changed && !hasStdin) stdout.print([`formatted ${printable(result.file)}`]);
    if (!result.ok || (flags.check && result.changed)) status = Math.max(status, AT_FAULT);
  }
  if (!flags.json && !hasStdin && results.length > 0) stdout.print([summaryOf(results, flags)]);
  return status;
}

function summaryOf(results: FormatResult[], { check }: FormatFlags): string {
  const changed = results.filter((it) => it.changed).length;
  const refused = results.filter((it) => !it.ok).length;
  const counts = [
    `${changed} ${check ? 'would change' : 'changed'}`,
    ...(refused > 0 ? [`${refused} left alone for syntax errors`] : []),
  ];
  return `${plural(results.length, 'grammar')}: ${counts.join(', ')}`;
}

async function formatFile(
  path: string,
  { overrides, settings, check, json }: FormatFlags,
): Promise<FormatResult> {
  const name = displayName(path);
  const file = await openGrammar(path, { overrides, settings, warn: warnAboutFile });
  const source = {
    grammar: file.text,
    fileName: path === STDIN ? undefined : basename(path),
    settings: file.settings,
  };
  const formatted = format(new GrammarDocument(source));
  if ('refusal' in formatted) {
    const { refusal, diagnostics } = formatted;
    if (diagnostics.length === 0) throw new FileError(name, refusal);
    if (!json) await stderr.printAll(formatDiagnostics({ name, source }, diagnostics, stderr.style));
    return { file: path, ok: false, changed: false, diagnostics };
  }
  const { text } = formatted;
  const result = { file: path, ok: true, changed: text !== file.text, diagnostics: [] };
  if (check) return result;
  if (path !== STDIN) {
    if (result.changed) await file.save(text);
    return result;
  }
  if (!json) process.stdout.write(await file.encode(text));
  return { ...result, text };
}
