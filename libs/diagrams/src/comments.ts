import type { Span, TokenBlock } from '@jjlab/grammar';
import {
  isLeaf,
  isLineMarker,
  lastStartingBefore,
  type Leaf,
  leavesBetween,
  type SyntaxTree,
} from '@jjlab/grammar/tree';
import { withoutControls } from './spelling';

const LINE_END = /[\r\n]/;

/** The prose of a comment: no delimiters, no margin of stars, no ruled lines and no common indentation. */
function proseOf(comment: string): string {
  const isBlock = comment.startsWith('/*');
  const body = isBlock ? comment.slice(2, -2).replace(/^\*+/, '') : comment;
  const lines = body.split(/\r\n?|\n/).map((line, index) => {
    const bare = !isBlock ? line.replace(/^\s*\/+/, '') : index > 0 ? line.replace(/^\s*\*+/, '') : line;
    const text = withoutControls(bare).replaceAll('\t', '    ').trimEnd();
    return /^[\s*=/#_~+-]*$/.test(text) ? '' : text.replace(/(?<![\s*])\s+\*+$/, '');
  });
  // The first line of a block has no margin to compare.
  const measured = lines.slice(isBlock ? 1 : 0).filter((line) => line !== '');
  const margin = measured.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines
    .map((line, index) => (isBlock && index === 0 ? line : line.slice(margin)))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

const isLineComment = (leaf: Leaf | undefined): boolean =>
  isLeaf(leaf, 'comment') && leaf.text.startsWith('//');

/** Line comments that follow one another count as one. */
function commentsAmong(leaves: Leaf[]): string[] {
  const comments: string[] = [];
  for (const [index, leaf] of leaves.entries()) {
    const { role, spaceBefore, written } = leaf;
    const goesOn =
      isLineComment(leaf) && isLineComment(leaves[index - 1]) && /^\r?\n[ \t]*$/.test(spaceBefore);
    if (goesOn) comments[comments.length - 1] += spaceBefore + written;
    else if (role === 'comment' && !isLineMarker(leaf)) comments.push(written);
  }
  return comments.map(proseOf).filter((prose) => prose !== '');
}

/** Hands out each comment between definitions once. The definitions must be asked about in file order. */
export class Comments {
  private position = 0;

  constructor(private readonly tree: SyntaxTree) {}

  /** Those that open the file. */
  leading(): string[] {
    return this.before(this.tree.groups.at(0)?.start ?? Infinity);
  }

  /** Those since the last definition, or since the class or the token manager's declarations. */
  before(offset: number): string[] {
    const leaves = leavesBetween(this.tree, this.position, offset);
    this.position = offset;
    return commentsAmong(leaves.slice(leaves.findLastIndex(({ role }) => role === 'code') + 1));
  }

  /** Those before a definition, and one that ends its last line. */
  around({ start, end }: Span): string[] {
    const { leaves } = this.tree;
    const before = this.before(start);
    const index = lastStartingBefore(leaves, end) + 1;
    const next = leaves.at(index);
    const isBeside = isLeaf(next, 'comment') && !LINE_END.test(next.spaceBefore + next.written);
    const endsLine = isBeside && LINE_END.test(leaves.at(index + 1)?.spaceBefore ?? '\n');
    this.position = endsLine ? next.end : end;
    return endsLine ? [...before, ...commentsAmong([next])] : before;
  }

  /** Those before a block of tokens and in its head. */
  beforeRules({ start, rules }: TokenBlock): string[] {
    const head = leavesBetween(this.tree, start, rules.at(0)?.start ?? start);
    return [...this.before(start), ...this.before(head.find(({ text }) => text === '{')?.start ?? start)];
  }

  skipTo(offset: number): void {
    this.position = Math.max(this.position, offset);
  }
}
