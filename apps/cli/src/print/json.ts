/** The JSON of plain data in pieces, for values of any depth and size. */
export function jsonPieces(value: unknown): Iterable<string> {
  try {
    return [JSON.stringify(value)];
  } catch (error) {
    // The stack overflowed, or the text is longer than a string can be.
    if (error instanceof RangeError) return piecesWithoutRecursion(value);
    throw error;
  }
}

interface Container {
  /** An array has none. */
  keys?: string[];
  values: unknown[];
  next: number;
}

function* piecesWithoutRecursion(root: unknown): Generator<string> {
  const open: Container[] = [];
  const begin = (value: unknown): string => {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
    if (Array.isArray(value)) {
      open.push({ values: value, next: 0 });
      return '[';
    }
    const entries: [string, unknown][] = Object.entries(value).filter(([, field]) => field !== undefined);
    open.push({ keys: entries.map(([key]) => key), values: entries.map(([, field]) => field), next: 0 });
    return '{';
  };

  yield begin(root);
  for (let container = open.at(-1); container; container = open.at(-1)) {
    const { keys, values } = container;
    const index = container.next++;
    if (index === values.length) {
      open.pop();
      yield keys ? '}' : ']';
    } else {
      yield (index > 0 ? ',' : '') + (keys ? `${JSON.stringify(keys[index])}:` : '') + begin(values[index]);
    }
  }
}
