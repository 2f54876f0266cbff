/** The first of the items with the lowest score. */
export function least<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score < lowest) [best, lowest] = [item, score];
  }
  return best;
}
