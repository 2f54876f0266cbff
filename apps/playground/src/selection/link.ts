import type { Outline, Span } from '@jjlab/model';
import { NO_ROW, type Forest } from '../run/forest';
import type { Run } from '../run/model';
import { productionAt, ruleAt, spanOfRule } from './rules';
import type { Links, Rule, Selection, ViewMarks, ViewName } from './selection';

const UNMARKED: ViewMarks = { current: NO_ROW };

function ruleOfRow(forest: Forest, row: number): Rule | undefined {
  if (row === NO_ROW) return undefined;
  return { type: forest.isNode(row) ? 'production' : 'token', name: forest.name(row) };
}

function marksWhere(
  forest: Forest | undefined,
  includes: (forest: Forest, row: number) => boolean,
): ViewMarks {
  if (!forest) return UNMARKED;
  const test = (row: number): boolean => includes(forest, row);
  return { current: forest.find(test), includes: test };
}

/** The row that stands for a span. Of several with that very span, one of the given name is best. */
function counterpart(forest: Forest | undefined, span: Span, name?: string): ViewMarks {
  if (!forest) return UNMARKED;
  const namesake = forest.find(
    (row) => forest.start(row) === span.start && forest.end(row) === span.end && forest.name(row) === name,
  );
  return { current: namesake === NO_ROW ? forest.covering(span) : namesake };
}

function tokensWithin(tokens: Forest, spans: Span[]): ViewMarks {
  const isWithin = new Uint8Array(tokens.size);
  for (const { start, end } of spans) {
    for (let row = tokens.firstEndingAfter(start); row < tokens.size && tokens.start(row) < end; row++) {
      isWithin[row] = 1;
    }
  }
  return { current: isWithin.indexOf(1), includes: (row) => isWithin[row] === 1 };
}

function consumerOf(tree: Forest, row: number): Rule | undefined {
  return row === NO_ROW || tree.isNode(row) ? undefined : ruleOfRow(tree, tree.parent(row));
}

function fromRow(run: Run, view: ViewName, row: number): Links | undefined {
  const forest = run[view];
  if (!forest) return undefined;
  const span = forest.span(row);
  const offset = forest.grammarOffset(row);
  const maker = offset === undefined ? undefined : productionAt(run.compilation.outline, offset);
  const rule = maker ?? ruleOfRow(forest, row);
  const tree = view === 'tree' ? { current: row } : counterpart(run.tree, span, rule?.name);
  return {
    from: view,
    inputSpans: [span],
    rule,
    consumer: forest.isNode(row) ? undefined : consumerOf(run.tree, tree.current),
    annotationOffset: offset,
    tree,
    tokens: forest.isNode(row) ? tokensWithin(run.tokens, [span]) : counterpart(run.tokens, span, rule?.name),
    ast: counterpart(run.ast, span, rule?.name),
    [view]: { current: row },
  };
}

/** A caret means the token after it, or else the one before it. A range is cut down to its tokens. */
function snapToTokens(tokens: Forest, { start, end }: Span): Span {
  const first = tokens.firstEndingAfter(start);
  if (start === end) {
    if (first < tokens.size && tokens.start(first) <= start) return { start, end: start + 1 };
    const followsToken = tokens.covering({ start: start - 1, end }) !== NO_ROW;
    return followsToken ? { start: start - 1, end } : { start, end: start + 1 };
  }
  let last = tokens.firstEndingAfter(end - 1);
  if (last === tokens.size || tokens.start(last) >= end) last--;
  while (last >= first && tokens.start(last) === tokens.end(last)) last--;
  if (last < first) return { start, end };
  return { start: Math.max(start, tokens.start(first)), end: Math.min(end, tokens.end(last)) };
}

function fromInput(run: Run, selected: Span): Links | undefined {
  const span = snapToTokens(run.tokens, selected);
  const inTree = run.tree.covering(span);
  const inTokens = run.tokens.covering(span);
  // The tree's token goes first: a parser that switches lexical states sees other tokens than the list has.
  const isTreeBetter = inTree !== NO_ROW && (inTokens === NO_ROW || !run.tree.isNode(inTree));
  if (!isTreeBetter && inTokens === NO_ROW) return undefined;
  const links = isTreeBetter ? fromRow(run, 'tree', inTree) : fromRow(run, 'tokens', inTokens);
  return links && { ...links, from: 'input' };
}

/** The spans of the marked rows, without those that lie inside another. */
function outermostSpans(forest: Forest, { includes }: ViewMarks): Span[] {
  const spans: Span[] = [];
  for (let row = 0; row < forest.size;) {
    const isIncluded = includes?.(row);
    if (isIncluded) spans.push(forest.span(row));
    row = isIncluded ? forest.after(row) : row + 1;
  }
  return spans;
}

function fromRule(run: Run, rule: Rule): Links {
  const isProduction = rule.type === 'production';
  const isInstance = (forest: Forest, row: number): boolean =>
    forest.isNode(row) === isProduction && forest.name(row) === rule.name;
  const tree = marksWhere(run.tree, isInstance);
  const definition = isProduction ? spanOfRule(run.compilation.outline, rule) : undefined;
  const ast = marksWhere(run.ast, (forest, row) => {
    const offset = forest.grammarOffset(row) ?? -1;
    return definition !== undefined && definition.start <= offset && offset < definition.end;
  });
  if (!isProduction) {
    const tokens = marksWhere(run.tokens, isInstance);
    return { from: 'grammar', rule, inputSpans: outermostSpans(run.tokens, tokens), tree, tokens, ast };
  }
  const inputSpans = outermostSpans(run.tree, tree);
  const tokens = tokensWithin(run.tokens, inputSpans);
  return { from: 'grammar', rule, inputSpans, tree, tokens, ast };
}

/** `outline` is that of the grammar as it now stands, which may be newer than the run's. */
export function link(selection: Selection, run: Run, outline: Outline | undefined): Links | undefined {
  if (selection.from === 'input') return fromInput(run, selection.span);
  if (selection.from === 'grammar') {
    const rule = outline && ruleAt(outline, selection.offset);
    return rule && fromRule(run, rule);
  }
  return selection.run === run ? fromRow(run, selection.from, selection.row) : undefined;
}
