import type { StepFilter, Trace, Tracer } from '@jjlab/engine';
import type { Detail, TokenExplanation } from '@jjlab/model';
import type { SourceText } from '../print/source-text';
import { formatCut, formatFindings, formatSteps, formatTokenExplanation } from '../print/trace';
import { AT_FAULT, UsageError } from '../status';
import { stderr, stdout } from '../terminal';
import { type GapFlags, refuseSecondStdin } from './flags';
import { chooseStart, printVerdict } from './parse';
import { forEachInput, openSession, type Session } from './run-inputs';

interface TraceFlags extends GapFlags {
  detail: Detail;
  production?: string[];
  from?: string;
  to?: string;
  /** True for the error, or else a position. */
  why?: string | true;
  limit?: number;
}

export async function run(grammarPath: string, path: string, flags: TraceFlags): Promise<number> {
  refuseSecondStdin([grammarPath, path]);
  const session = await openSession(grammarPath, flags);
  if (!session) return AT_FAULT;
  const start = chooseStart(session);
  const unknown = flags.production?.find(
    (name) => !session.outline.productions.some((it) => it.name === name),
  );
  if (unknown !== undefined) throw new UsageError(`${session.grammar.name} has no production "${unknown}".`);
  const tracer = session.tracer();

  return forEachInput(session, [path], flags, async (input, file) => {
    const filter = filterOf(flags, input);
    const asked = typeof flags.why === 'string' ? offsetOf('--why', flags.why, input, 'start') : undefined;
    const trace = record(tracer, input.text, { start, limit: flags.limit }, filter.range);
    const steps = flags.why ? [] : trace.steps(filter);
    const answer = explain(tracer, trace, input, start, asked);
    const { result, cutAt } = trace;
    if (flags.json) {
      await stdout.printAll(jsonLines(steps));
      await stdout.printJson({ type: 'result', file, ...result, steps: trace.size, cutAt, ...answer });
      return result;
    }
    await stdout.printAll(formatSteps(steps, session.texts.grammar, stdout.style));
    if (cutAt && !flags.why) stderr.print(formatCut(trace.size, cutAt, input, stderr.style));
    printVerdict(result, input, session);
    printAnswer(answer, input, session);
    return result;
  });
}

/** Records from the start, which keeps what led to the range, unless the limit comes before the range's end. */
function record(
  tracer: Tracer,
  input: string,
  options: { start: string; limit?: number },
  range: StepFilter['range'],
): Trace {
  const whole = tracer.trace(input, options);
  const isTooShort = range && range.start > 0 && whole.cutAt && whole.cutAt.offset < range.end;
  return isTooShort ? tracer.trace(input, { ...options, from: range.start }) : whole;
}

interface Answer {
  why: ReturnType<Trace['explainFailure']>;
  token?: TokenExplanation;
}

/** Explains the token at an offset, or else the error. */
function explain(tracer: Tracer, shown: Trace, input: SourceText, start: string, asked?: number): Answer {
  const { error } = shown.result;
  const offset = asked ?? error?.offset;
  if (offset === undefined) return { why: [] };
  const trace = tracer.around(shown, input.text, offset, start);
  if (asked === undefined)
    return {
      why: trace.explainFailure(),
      token: error?.kind === 'lexical' ? trace.explainToken(offset) : undefined,
    };
  const token = trace.explainToken(asked);
  return { why: token ? trace.explainNode({ offset: token.offset, length: 0 }) : [], token };
}

function printAnswer({ why, token }: Answer, input: SourceText, { texts }: Session): void {
  if (token) stdout.print(['', ...formatTokenExplanation(token, input, texts.grammar, stdout.style)]);
  if (why.length > 0) stdout.print(['', ...formatFindings(why, texts.grammar, stdout.style)]);
}

function* jsonLines(values: Iterable<unknown>): Generator<string> {
  for (const value of values) yield JSON.stringify(value);
}

function filterOf({ detail, production, from, to }: TraceFlags, input: SourceText): StepFilter {
  if (from === undefined && to === undefined) return { detail, productions: production };
  const start = from === undefined ? 0 : offsetOf('--from', from, input, 'start');
  const end = to === undefined ? Infinity : offsetOf('--to', to, input, 'end') + 1;
  if (end <= start) throw new UsageError('--to lies before --from.');
  return { detail, productions: production, range: { start, end } };
}

/** A line without a column stands for its first character that is not blank, or for its end. */
function offsetOf(
  flag: string,
  position: string,
  { lines, name }: SourceText,
  side: 'start' | 'end',
): number {
  const parts = /^([1-9]\d*)(?::([1-9]\d*))?$/.exec(position);
  if (!parts) throw new UsageError(`${flag} takes a line, or a line and a column, as in 12 or 12:5.`);
  const line = Number(parts[1]);
  if (line > lines.lineCount) throw new UsageError(`${name} has no line ${line}.`);
  const text = lines.lineText(line);
  const column = side === 'start' ? text.length - text.trimStart().length + 1 : text.length + 1;
  return lines.offsetAt(line, parts[2] ? Math.min(Number(parts[2]), text.length + 1) : column);
}
