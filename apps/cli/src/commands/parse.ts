import { caveatsOf, type ParseResult } from '@jjlab/model';
import { formatFailure, formatUnread } from '../print/run-notices';
import type { SourceText } from '../print/source-text';
import { printable } from '../print/style';
import { formatTree } from '../print/tree';
import { AT_FAULT, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import { refuseSecondStdin } from './flags';
import type { GapFlags } from './flags';
import { forEachInput, openSession, printAssumptions } from './run-inputs';
import type { Session } from './run-inputs';

interface ParseFlags extends GapFlags {
  quiet?: boolean;
  partial?: boolean;
}

export async function run(grammarPath: string, paths: string[], flags: ParseFlags): Promise<number> {
  refuseSecondStdin([grammarPath, ...paths]);
  const session = await openSession(grammarPath, flags);
  if (!session) return AT_FAULT;
  const start = chooseStart(session);
  return forEachInput(session, paths, flags, async (input, file) => {
    const result = session.runner.parse(input.text, start, { tree: !flags.quiet });
    if (flags.json) {
      await stdout.printJson({ file, ...result });
      return result;
    }
    if (!flags.quiet) {
      if (paths.length > 1 && (result.ok || flags.partial || result.output))
        stdout.print([stdout.style.bold(`${input.name}:`)]);
      await stdout.printAll(formatResult(result, flags));
    }
    printVerdict(result, input, session);
    const isSilent = result.ok && result.output === '' && result.skipped.length === 0;
    if (session.outline.main && isSilent && !flags.quiet && paths.length === 1) {
      const hint = `The grammar's main was not run. "jjlab run" runs it, and so does the setting "main": ${JSON.stringify(session.outline.main)}.`;
      stderr.print([stderr.style.dim(hint)]);
    }
    return result;
  });
}

export function chooseStart({ grammar, outline }: Pick<Session, 'grammar' | 'outline'>): string {
  const start = grammar.source.settings.start ?? outline.defaultStart;
  if (start === undefined) {
    throw new UsageError(
      `${grammar.name} has no productions to parse with. "jjlab tokens" runs its token manager.`,
    );
  }
  return start;
}

function* formatResult(
  { ok, tree, ast, output, errorOutput = '', status, value }: ParseResult,
  { partial }: ParseFlags,
): Generator<string> {
  const { style, width } = stdout;
  if (tree && (ok || partial)) yield* formatTree([tree], style, width);
  if (ast && (ok || partial)) {
    yield* ['', style.bold('AST')];
    yield* formatTree(ast, style, 0);
  }
  for (const [title, text] of Object.entries({ Output: output, 'Standard error': errorOutput })) {
    if (text === '') continue;
    yield* ['', style.bold(title)];
    yield* text
      .replace(/\r?\n$/, '')
      .split(/\r?\n/)
      .map(printable);
  }
  if (status) yield* ['', `${style.bold('Status')} ${status}`];
  if (value !== undefined) {
    yield* ['', style.bold('Value')];
    yield* JSON.stringify(value, null, 2).split('\n').map(printable);
  }
}

export function printVerdict(result: ParseResult, input: SourceText, session: Session): void {
  const { error, unread, assumptions } = result;
  const { style } = stderr;
  printAssumptions(session, assumptions);
  if (error) return stderr.print(formatFailure(error, input, style, session.texts));

  if (unread) stderr.print(formatUnread(unread, input, style));
  const verdict = [
    unread
      ? stdout.style.yellow(`accepted up to ${unread.line}:${unread.column}`)
      : stdout.style.green('accepted'),
    ...caveatsOf(result).map(stdout.style.yellow),
  ];
  stdout.print([`${input.name}: ${verdict.join(', ')}`]);
}
