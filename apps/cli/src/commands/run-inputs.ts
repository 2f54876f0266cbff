// What the commands that run a grammar share: compile once, then go through the inputs.
import { compileGrammar } from '@jjlab/engine';
import { readOnlyDisk } from '@jjlab/engine/node';
import type { Runner, Tracer } from '@jjlab/engine';
import type { Assumption, Diagnostic, Failure, Gaps, Outline } from '@jjlab/model';
import { displayName, FileError, inputDecoding, loadGrammar, readText } from '@jjlab/project/node';
import type { GrammarFile } from '@jjlab/project/node';
import { countProblems, formatDiagnostics } from '../print/diagnostics';
import { GapTally } from '../print/gap-tally';
import { formatNotice } from '../print/notice';
import { ProjectTexts } from '../print/project-texts';
import { formatAssumptions, HOW_TO_SETTLE } from '../print/run-notices';
import { SourceText } from '../print/source-text';
import { reportError, warnAboutFile } from '../report-error';
import { AT_FAULT, FINE, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import type { Flags, GapFlags } from './flags';

export interface Session {
  grammar: GrammarFile;
  texts: ProjectTexts;
  outline: Outline;
  runner: Runner;
  tracer: () => Tracer;
  /** Whether the user has been told how to settle assumptions. */
  hasAdvised?: boolean;
}

/** Reports the grammar's errors and gives no session if it has any. */
export async function openSession(path: string, flags: Flags): Promise<Session | undefined> {
  const grammar = await loadGrammar(path, flags.overrides, warnAboutFile, flags);
  const { diagnostics, outline, runner, tracer } = await compileGrammar(grammar.source, {
    ...grammar.host,
    disk: readOnlyDisk('.'),
  });
  if (runner && tracer) {
    mentionWarnings(grammar, diagnostics);
    return {
      grammar,
      texts: new ProjectTexts(grammar),
      outline,
      runner,
      tracer,
    };
  }
  await reportBrokenGrammar(grammar, diagnostics, flags);
  return undefined;
}

export async function reportBrokenGrammar(
  grammar: GrammarFile,
  diagnostics: Diagnostic[],
  flags: Flags,
): Promise<void> {
  const mistyped = diagnostics.find(({ setting, file }) => setting?.[0] === 'start' && file === undefined);
  if (mistyped) throw new UsageError(`${grammar.name}: ${mistyped.message}`);
  if (flags.json) {
    await stdout.printJson({ ok: false, diagnostics });
  } else {
    await stderr.printAll(formatDiagnostics(grammar, diagnostics, stderr.style));
    stderr.print([`${grammar.name}: ${countProblems(diagnostics)}`]);
  }
}

/** Warnings would bury the results, so they are only counted. A bad option may just have been typed, so it is shown. */
function mentionWarnings(grammar: GrammarFile, diagnostics: Diagnostic[]): void {
  const badOptions = diagnostics.filter(({ code }) => code === 'bad-option');
  const others = diagnostics.filter(({ code, severity }) => code !== 'bad-option' && severity === 'warning');
  stderr.print([...formatDiagnostics(grammar, badOptions, stderr.style)]);
  if (others.length > 0) {
    stderr.print([stderr.style.dim(`${grammar.name}: ${countProblems(others)}, which "jjlab check" shows`)]);
  }
}

export function printAssumptions(session: Session, assumptions: Assumption[]): void {
  if (assumptions.length === 0) return;
  stderr.print(formatAssumptions(assumptions, session.texts, stderr.style));
  if (!session.hasAdvised) stderr.print([stderr.style.dim(HOW_TO_SETTLE)]);
  session.hasAdvised = true;
}

/** `report` runs an input and shows the result. An unreadable input does not keep the others from running. */
export async function forEachInput(
  { grammar }: Session,
  paths: string[],
  { json, strict, verbose }: GapFlags,
  report: (input: SourceText, path: string) => Promise<Gaps & { error?: Failure }>,
): Promise<number> {
  const decoding = inputDecoding(grammar.source.settings);
  const gaps = new GapTally();
  let status = FINE;
  for (const path of paths) {
    try {
      const { text } = await readText(path, { ...decoding, warn: warnAboutFile });
      const result = await report(new SourceText(displayName(path), text), path);
      gaps.add(grammar, result);
      if (result.error) status = Math.max(status, AT_FAULT);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      status = reportError(error);
    }
  }
  const { style } = stderr;
  if (!json) stderr.print(gaps.formatSkipped({ style, verbose }));
  for (const { file, message } of strict ? gaps.refusals() : []) {
    stderr.print(formatNotice({ where: file, severity: 'error', message }, style));
    status = Math.max(status, AT_FAULT);
  }
  return status;
}
