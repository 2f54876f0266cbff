import { codeLexemes, type Span } from '@jjlab/grammar';
import { isLeaf, type Leaf } from '@jjlab/grammar/tree';
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver-types';
import type { GrammarDocument } from './document';

/** Items, brackets, the blocks of embedded code, and comments. A closing bracket that starts its line stays in sight. */
export function foldingRanges(document: GrammarDocument): FoldingRange[] {
  const { lines, tree, text, grammar } = document;
  /** By first line: an editor can fold only one range there, and the outermost comes first. */
  const ranges = new Map<number, FoldingRange>();
  const startsLine = (offset: number): boolean =>
    text.slice(offset - lines.columnAt(offset) + 1, offset).trim() === '';
  const add = ({ start, end }: Span, kind?: FoldingRangeKind): void => {
    const [startLine, last] = [lines.lineAt(start) - 1, lines.lineAt(end - 1) - 1];
    if (last === startLine) return;
    const endLine = /[)\]}>]/.test(text[end - 1]) && !kind && startsLine(end - 1) ? last - 1 : last;
    if (endLine > startLine && !ranges.has(startLine))
      ranges.set(startLine, { startLine, endLine, ...(kind && { kind }) });
  };

  function addCode(leaf: Leaf): void {
    const opened: number[] = [];
    let gapStart = 0;
    const code = leaf.written;
    for (const { text: lexeme, from, to } of codeLexemes(code, 0, grammar.language)) {
      const gap = code.slice(gapStart, from);
      if (gap.includes('/'))
        addComment({
          start: leaf.start + gapStart + gap.indexOf('/'),
          end: leaf.start + gapStart + gap.trimEnd().length,
        });
      gapStart = to;
      if (lexeme === '{') opened.push(leaf.start + from);
      const start = lexeme === '}' ? opened.pop() : undefined;
      if (start !== undefined) add({ start, end: leaf.start + to });
    }
  }

  function addComment(span: Span): void {
    if (startsLine(span.start)) add(span, FoldingRangeKind.Comment);
  }

  for (const group of tree.groups) {
    const isBody = group.parent?.parent === tree.root && group === group.parent.children.at(-1);
    if (!group.open || (group.close && !isBody)) add(group);
  }
  let run: Span | undefined;
  for (const leaf of tree.leaves) {
    const isNext = run && isLeaf(leaf, 'comment') && lines.lineAt(leaf.start) === lines.lineAt(run.end) + 1;
    if (run && !isNext) addComment(run);
    if (leaf.role === 'comment' && startsLine(leaf.start))
      run = { start: run && isNext ? run.start : leaf.start, end: leaf.end };
    else run = undefined;
    if (leaf.role === 'code' && /[\n\r]/.test(leaf.text)) addCode(leaf);
  }
  if (run) addComment(run);
  return [...ranges.values()].sort((a, b) => a.startLine - b.startLine);
}
