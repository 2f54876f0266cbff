import { codeLexemes } from '@jjlab/grammar';
import { type Group, groupAt, isLeaf, isMark, type Leaf, touching } from '@jjlab/grammar/tree';
import type { TextEdit } from 'vscode-languageserver-types';
import type { GrammarDocument } from '../document';
import { blanks, indentOf, lineBefore, type Style, styleOf, widthOf } from './style';

/** After one of these, the line that it is on may need another indentation. */
export const INDENT_TRIGGERS = ['\n', '|', ')', ']', '}', '>'];

/** The column at which a bracket's contents count as starting their line: past any bars and brackets that hang. */
function baseOf(text: string, offset: number, style: Style): number {
  return widthOf(/^(?:\s|[|([](?=\s))*/.exec(lineBefore(text, offset))?.[0] ?? '', style);
}

function columnInCode(
  document: GrammarDocument,
  code: Leaf | undefined,
  opener: number | undefined,
  offset: number,
  style: Style,
): number | undefined {
  const { text, grammar } = document;
  const unit = widthOf(style.unit, style);
  const start = code?.start ?? offset;
  /** For each open bracket: where it stands, and the column of the last statement that started a line in it. */
  const open: { at: number | undefined; column?: number }[] = [{ at: opener }];
  let previous = '{';
  for (const lexeme of codeLexemes(text.slice(start, offset), 0, grammar.language)) {
    if (lexeme.type === 'unclosed' && lexeme.to === offset - start) return undefined;
    const inner = open[open.length - 1];
    if (/^[;{}]$/.test(previous) && lexeme.type !== 'end') {
      const before = lineBefore(text, start + lexeme.from);
      if (before.trim() === '') inner.column = widthOf(before, style);
    }
    if (/^[([{]$/.test(lexeme.text)) open.push({ at: start + lexeme.from });
    else if (/^[)\]}]$/.test(lexeme.text) && open.length > 1) open.pop();
    previous = lexeme.text;
  }
  const { at, column } = open[open.length - 1];
  if (at === undefined) return column ?? 0;
  const base = baseOf(text, at, style);
  return /[)\]}]/.test(text.charAt(offset)) ? base : (column ?? base + unit);
}

function columnInGroup(
  { text }: GrammarDocument,
  { start, open, close, children }: Group,
  offset: number,
  style: Style,
): number {
  if (!open) return 0;
  const base = baseOf(text, start, style);
  if (close?.start === offset) return base;
  const isBar = text[offset] === '|';
  // The lines above show the way, whatever it is.
  const above = children
    .filter((it) => it.start < offset && isMark(it, '|') === isBar && !isLeaf(it, 'comment'))
    .map((it) => lineBefore(text, it.start))
    .findLast((before) => /^\s*(\|\s*)?$/.test(before));
  if (above !== undefined) return widthOf(above, style);
  return isBar ? base : base + widthOf(style.unit, style);
}

/** The edit that indents a line, counted from 0, once `typed` has been typed on it. */
export function indentLine(document: GrammarDocument, line: number, typed: string): TextEdit[] {
  const { text, tree, lines } = document;
  const content = lines.lineText(line + 1);
  const indent = indentOf(content);
  if (typed !== '\n' && content.trim() !== typed) return [];
  const start = lines.offsetAt(line + 1, 1);
  const offset = start + indent.length;
  const around = touching(tree.leaves, offset).find(
    (it) => it.start < offset && (offset < it.end || it.role === 'code'),
  );
  if (around?.role === 'comment') return [];
  const style = styleOf(text, tree);
  const group = groupAt(tree, offset);
  const isCode = group.zone === 'code' || around?.role === 'code';
  if (isCode && (typed === '|' || typed === '>')) return [];
  const column = isCode
    ? columnInCode(document, around, group.open?.start, offset, style)
    : columnInGroup(document, group, offset, style);
  const newText = column === undefined ? indent : blanks(column, style);
  return newText === indent ? [] : [{ range: document.rangeOf({ start, end: offset }), newText }];
}
