import { quote, tokenLabel, treeRows } from '@jjlab/golden';
import type { Branch } from '@jjlab/golden';
import type { Token } from '@jjlab/model';
import type { Style } from './style';

const GUIDE_WIDTH = 3;
/** Indentation starts again after this many levels, behind a count of those left out. */
const INDENT_LEVELS = 32;
const JOINER = ' › ';

/** Draws trees of any depth. A node and its only child share a row, as long as that fits in `width`. */
export function* formatTree(roots: readonly Branch[], style: Style, width: number): Generator<string> {
  const fits = (chain: readonly Branch[], next: Branch, depth: number): boolean =>
    chain.reduce((sum, { name }) => sum + name.length + JOINER.length, next.name.length) <=
    width - (depth % INDENT_LEVELS) * GUIDE_WIDTH;
  /** For each depth above the current row: whether more rows follow at it. */
  const isOpen: boolean[] = [];
  for (const row of treeRows(roots, fits)) {
    const { depth, isLastChild } = row;
    isOpen[depth] = !isLastChild;
    const hidden = depth === 0 ? 0 : Math.floor((depth - 1) / INDENT_LEVELS) * INDENT_LEVELS;
    let guides = hidden > 0 ? `${hidden}+ ` : '';
    for (let level = hidden + 1; level < depth; level++) guides += isOpen[level] ? '│  ' : '   ';
    if (depth > 0) guides += isLastChild ? '└─ ' : '├─ ';
    const label =
      'token' in row
        ? formatToken(row.token, style)
        : row.chain.map((node) => formatNode(node, style)).join(style.dim(JOINER));
    yield style.dim(guides) + label;
  }
}

function formatNode(node: Branch, style: Style): string {
  return 'value' in node && node.value !== undefined
    ? `${node.name} = ${style.green(JSON.stringify(node.value))}`
    : node.name;
}

function formatToken(token: Token, style: Style): string {
  if (token.kind === 0) return style.cyan(tokenLabel(token));
  const position = style.dim(`${token.beginLine}:${token.beginColumn}`);
  return [style.cyan(tokenLabel(token)), style.green(quote(token.image)), position].filter(Boolean).join(' ');
}
