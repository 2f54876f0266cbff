import type { Finding, Piece, Step, Stretch, TokenExplanation } from '@jjlab/model';
import { formatNotice } from './notice';
import type { SourceText } from './source-text';
import { type Paint, printable, type Style } from './style';

/** Deeper steps are indented no further, and say their depth. */
const MOST_INDENTS = 40;

function paintOf({ type, outcome, surprises }: Step, style: Style): Paint {
  if (type === 'error') return style.red;
  if (type === 'call') return style.blue;
  if (type === 'consume') return style.green;
  if (surprises.some((it) => it !== 'predicate')) return style.yellow;
  return outcome === 'failed' ? style.dim : String;
}

/** Each line has the step's place in the input, what happened, and its place in the grammar. */
export function* formatSteps(steps: Iterable<Step>, text: SourceText, style: Style): Generator<string> {
  for (const step of steps) {
    const { depth, token, grammar, surprises } = step;
    const at = (token ? `${token.line}:${token.column}` : '').padStart(8);
    const indent = '  '.repeat(Math.min(depth, MOST_INDENTS)) + (depth > MOST_INDENTS ? `[${depth}] ` : '');
    const marks = surprises.length > 0 ? ` ${style.yellow(`[${surprises.join(', ')}]`)}` : '';
    const place = printable(`${step.production} ${text.label(grammar.line, grammar.column, true)}`);
    yield `${style.dim(at)}  ${indent}${paintOf(step, style)(printable(step.text))}${marks}  ${style.dim(`(${place})`)}`;
  }
}

export function formatCut(size: number, cutAt: Stretch, input: SourceText, style: Style): string[] {
  const message = `The trace was cut here, after ${size.toLocaleString('en')} steps. Add --from ${cutAt.line}:${cutAt.column} for the next ones.`;
  return formatNotice({ where: input.over(cutAt), severity: 'warning', message }, style);
}

export function formatFindings(findings: Finding[], grammar: SourceText, style: Style): string[] {
  return findings.flatMap(({ title, text, step, isSurprise }) => {
    // The first line of a long decision is enough to find it.
    const rest = grammar.lines.lineText(step.grammar.line).length - step.grammar.column + 1;
    const where = grammar.over({ ...step.grammar, length: Math.min(step.grammar.length, rest) });
    return formatNotice(
      { where, severity: isSurprise ? 'warning' : 'note', label: 'why', message: `${title}.\n${text}` },
      style,
    );
  });
}

export function formatTokenExplanation(
  { pieces, omitted, wasRead }: TokenExplanation,
  input: SourceText,
  grammar: SourceText,
  style: Style,
): string[] {
  const declared = (at: Stretch | undefined): string =>
    at ? style.dim(printable(`  (${grammar.label(at.line, at.column)})`)) : '';
  const formatPiece = ({
    line,
    column,
    role,
    rule,
    image,
    state,
    switched,
    rivals,
    grammar: at,
  }: Piece): string[] => {
    const match = role === 'none' ? `No rule matches` : `${role} ${rule} matches`;
    const then = switched
      ? `, then ${switched.by === 'rule' ? 'the rule' : 'code'} switches to ${switched.to}`
      : '';
    return [
      `${style.bold(printable(`${input.name}:${line}:${column}:`))} ${printable(`${match} ${JSON.stringify(image)} in the state ${state}${then}`)}${declared(at)}`,
      ...rivals.map((it) => `  ${printable(`${it.rule} ${it.text}`)}${declared(it.grammar)}`),
    ];
  };
  return [
    ...(wasRead ? [] : [style.dim('The parser did not read this far. The token manager alone gives:')]),
    ...(omitted > 0 ? [style.dim(`… ${omitted} earlier matches`)] : []),
    ...pieces.flatMap(formatPiece),
  ];
}
