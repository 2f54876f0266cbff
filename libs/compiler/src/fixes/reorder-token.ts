import {
  breakBefore,
  commentsIn,
  type Edit,
  type Fix,
  type Grammar,
  inserting,
  lineEndOf,
  replacing,
  type Span,
  type TokenBlock,
} from '@jjlab/grammar';
import { describeKind, literalOf, type TokenKind, type TokenTable } from '../tokens/token-table';

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function headOf({ states, role, ignoreCase }: TokenKind, block: TokenBlock | undefined): string {
  const list = block?.states === 'all' ? '<*> ' : block?.states.length ? `<${states.join(', ')}> ` : '';
  return `${list}${role}${ignoreCase ? ' [IGNORE_CASE]' : ''}`;
}

/** Takes a rule out with one of the bars beside it, and leaves the comments there. */
function removing(block: TokenBlock, index: number, text: string): Edit {
  const { rules } = block;
  if (rules.length === 1) return replacing(block, '');
  const gap =
    index > 0
      ? { start: rules[index - 1].end, end: rules[index].start }
      : { start: rules[0].end, end: rules[1].start };
  const comments = commentsIn(text.slice(gap.start, gap.end)).map((it) => ` ${it}${lineEndOf(text)}`);
  const span = { start: Math.min(gap.start, rules[index].start), end: Math.max(gap.end, rules[index].end) };
  return replacing(span, comments.join(''));
}

/** Declares `loser` just before `winner`. Of two tokens that match the same text, the first wins. */
export function reorderToken(
  { items, text }: Grammar,
  { uses }: TokenTable,
  loser: TokenKind,
  winner: TokenKind,
): Fix | undefined {
  const [from, to] = [loser, winner].map(({ span }) => span && items.find((it) => holds(it, span)));
  const [own, other] = [loser.span, winner.span];
  if (!own || !other || !from || !to) return undefined;
  const source = from.type === 'tokens' ? from : undefined;
  const index = source?.rules.findIndex((it) => holds(it, own)) ?? -1;
  const { start, end } = source?.rules[index] ?? own;
  const rule = text.slice(start, end);
  // A string in a production can stay, since it then stands for the declared token.
  if (!source && !loser.label && literalOf(loser) === undefined) return undefined;
  const leaving = source
    ? [removing(source, index, text)]
    : loser.label
      ? [replacing(own, `<${loser.label}>`)]
      : [];

  const head = headOf(loser, source);
  const bar = /^[ \t]*\|[ \t]*$/.exec(text.slice(text.lastIndexOf('\n', other.start) + 1, other.start))?.[0];
  const onward = bar
    ? lineEndOf(text) + bar
    : breakBefore(text, other.start).replace(/(?<=[\r\n].*?) {0,2}$/, '') + '| ';
  const arriving =
    to.type === 'tokens' && headOf(winner, to) === head
      ? inserting(other.start, rule + onward)
      : inserting(to.start, `${head} : { ${rule} }${breakBefore(text, to.start)}`);
  return {
    title: `Declare ${describeKind(loser)} before ${describeKind(winner)}`,
    edits: [arriving, ...leaving],
    // A keyword that no production reads would only stop being a name.
    safe: literalOf(loser) !== undefined && winner.role === 'TOKEN' && [...uses.values()].includes(loser),
  };
}
