// What there is to say about a run, besides its tokens and tree.
import { type Assumption, describeFrame, type Failure, type ParseResult } from '@jjlab/model';
import { formatNotice } from './notice';
import type { ProjectTexts } from './project-texts';
import type { SourceText } from './source-text';
import { printable, type Style } from './style';

const FAILURE_LABELS: Record<Failure['kind'], string> = {
  lexical: 'lexical error',
  syntax: 'syntax error',
  action: 'error in an action',
  limit: 'stopped',
};

/** The methods that only one type of stream has. */
const STREAM_OF_METHOD = new Map([
  ['positionAt', 'string'],
  ['offsetAt', 'string'],
  ['getLineEnds', 'bytes'],
  ['getLocation', 'binary'],
  ['getLength', 'binary'],
  ['readBytes', 'binary'],
  ['seek', 'binary'],
]);

const MOST_FRAMES = 10;
const MOST_ALIKE = 3;

export const HOW_TO_SETTLE =
  'To settle an assumption, add the missing class, or give "answers", "fields" or "arguments" in the grammar\'s .jjlab.json file.';

/** Of a grammar whose text is not at hand, the name will do. */
export function formatFailure(
  failure: Failure,
  input: SourceText,
  style: Style,
  project: ProjectTexts | string,
): string[] {
  const { kind, message, thrownAt } = failure;
  const lines = formatNotice(
    { where: input.over(failure), severity: 'error', label: FAILURE_LABELS[kind], message },
    style,
  );
  if (thrownAt && typeof project !== 'string') {
    const where = project.at(thrownAt);
    lines.push(...formatNotice({ where, severity: 'note', message: 'It was thrown here.' }, style));
  }
  const grammarName = typeof project === 'string' ? project : project.grammar.name;
  return [...lines, ...formatStack(failure, grammarName), ...adviseOnStream(failure)];
}

function formatStack({ exception, causes = [], stack = [] }: Failure, grammarName: string): string[] {
  const frames = stack.slice(0, MOST_FRAMES).map((frame) => describeFrame(frame, grammarName));
  if (stack.length > MOST_FRAMES) frames.push(`... ${stack.length - MOST_FRAMES} more`);
  return [
    ...(exception ? [`  ${exception}`] : []),
    ...frames.map((line) => `      ${line}`),
    ...causes.map((it) => `  Caused by: ${it}`),
  ].map(printable);
}

/** Kept out of the failure's message, which tests record. V8 names the receiver, as in `input_stream.seek`. */
function adviseOnStream({ kind, message }: Failure): string[] {
  const method = /stream\.(\w+) is not a function/i.exec(message)?.[1];
  const type = kind === 'action' && method && STREAM_OF_METHOD.get(method);
  return type ? [`For ${method}, give "stream": "${type}" in the grammar's .jjlab.json file.`] : [];
}

/** Of many that say the same, one gets an excerpt, and the others' places follow it. */
export function formatAssumptions(assumptions: Assumption[], project: ProjectTexts, style: Style): string[] {
  return assumptions.flatMap((assumption) => {
    const { message } = assumption;
    const [first, ...others] = assumptions.filter((it) => it.message === message);
    const isListed = others.length >= MOST_ALIKE;
    if (isListed && assumption !== first) return [];
    const where = project.at(assumption);
    const notice = formatNotice({ where, severity: 'warning', label: 'assumption', message }, style);
    if (!isListed) return notice;
    const lines = new Map<string, Set<number>>();
    for (const { name, line } of others.map((it) => project.at(it)))
      lines.set(name, (lines.get(name) ?? new Set<number>()).add(line));
    const places = [...lines].map(([name, numbers]) => `${name}:${[...numbers].join(', ')}`).join('; ');
    return [...notice, printable(`  The same at ${others.length} more places: ${places}`)];
  });
}

export function formatUnread(
  unread: NonNullable<ParseResult['unread']>,
  input: SourceText,
  style: Style,
): string[] {
  const message =
    'The parse ended before the input did, and this text was not read. To demand all of it, end the start production with <EOF>.';
  return formatNotice({ where: input.over(unread), severity: 'warning', message }, style);
}
