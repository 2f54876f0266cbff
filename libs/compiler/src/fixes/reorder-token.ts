import { List, type ReadResult, replacing, type Span, type TokenBlock } from '@jjlab/grammar';
import type { Edit, Fix } from '@jjlab/model';
import { describeKind, literalOf, type TokenKind } from '../tokens/token-table';

export type Read = Pick<ReadResult, 'grammar' | 'tree'>;

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function headOf({ states, role, ignoreCase }: TokenKind, block: TokenBlock | undefined): string {
  const list = block?.states === 'all' ? '<*> ' : block?.states.length ? `<${states.join(', ')}> ` : '';
  return `${list}${role}${ignoreCase ? ' [IGNORE_CASE]' : ''}`;
}

/**
 * Declares `loser` just before `winner`: of two tokens that match the same text, the first wins. It is not safe by
 * itself, since it takes that text from the winner.
 */
export function reorderToken(read: Read, loser: TokenKind, winner: TokenKind): Fix | undefined {
  const edits = loser.span && winner.span && editsFor(read, [loser, loser.span], [winner, winner.span]);
  return (
    edits && { title: `Declare ${describeKind(loser)} before ${describeKind(winner)}`, edits, safe: false }
  );
}

function editsFor(
  { grammar: { items, text }, tree }: Read,
  [loser, own]: [TokenKind, Span],
  [winner, other]: [TokenKind, Span],
): Edit[] | undefined {
  const [from, to] = [own, other].map((span) => items.findIndex((it) => holds(it, span)));
  const [source, target] = [items[from], items[to]].map((it) => (it.type === 'tokens' ? it : undefined));
  // Only a plain gap is looked into: TOKEN_MGR_DECLS can stand between two items.
  const around = (index: number): List => new List(tree, [items[index]], false);
  if (source?.rules.length === 1)
    return [around(to).insertingBefore(0, around(from).movedOf(0)), ...around(from).removing(0)];
  if (!source && !loser.label && literalOf(loser) === undefined) return undefined;

  const rules = source && new List(tree, source.rules);
  const index = source?.rules.findIndex((it) => holds(it, own)) ?? -1;
  const moved = rules?.movedOf(index) ?? { leading: [], text: text.slice(own.start, own.end), trailing: [] };
  // A string in a production can stay, since it then stands for the declared token.
  const leaving = rules?.removing(index) ?? (loser.label ? [replacing(own, `<${loser.label}>`)] : []);
  const head = headOf(loser, source);
  if (!target || headOf(winner, target) !== head)
    return [around(to).insertingBefore(0, { ...moved, text: `${head} : { ${moved.text} }` }), ...leaving];
  const before = target.rules.findIndex((it) => holds(it, other));
  return [new List(tree, target.rules).insertingBefore(before, moved), ...leaving];
}
