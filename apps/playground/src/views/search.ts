import type { Forest } from '../run/forest';

/** The rows, in order, whose name, token text or AST value holds the query. Case counts only if it has a capital. */
export function matchingRows(forest: Forest, query: string): number[] {
  if (query === '') return [];
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), /\p{Lu}/u.test(query) ? '' : 'i');
  const rows: number[] = [];
  for (let row = 0; row < forest.size; row++) {
    const text = forest.isNode(row) ? forest.value(row) : forest.text(row);
    if (pattern.test(forest.name(row)) || (text !== undefined && pattern.test(text))) rows.push(row);
  }
  return rows;
}

/** The match after or before a row, going round at the ends. */
export function nextMatch(matches: number[], row: number, step: 1 | -1): number | undefined {
  return step === 1
    ? (matches.find((match) => match > row) ?? matches.at(0))
    : (matches.findLast((match) => match < row) ?? matches.at(-1));
}
