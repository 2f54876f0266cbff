import type { Sample } from '../generate/model';

type Tree = Record<string, unknown>;

const OPTIONAL = new Set(
  'jjtree label isPrivate code next states ignoreCase isLate negated lookahead amount scanned condition target annotation'.split(
    ' ',
  ),
);
const NEVER_EMPTY = new Set(['parts', 'rules', 'handlers', 'productions', 'states', 'lookahead']);
const FILLER = { type: 'terminal', regex: { type: 'string', text: 'x' } };

const sizeOf = (value: unknown): number => JSON.stringify(value).length;

/** The ways to make this value smaller, without looking inside its parts. */
function reductionsOf(value: unknown, key: string): unknown[] {
  if (typeof value === 'string')
    return key === 'text' || key === 'inputs'
      ? withoutRuns(value.split(''))
          .map((it) => it.join(''))
          .filter((it) => it || key === 'inputs')
      : [];
  if (Array.isArray(value)) return withoutRuns(value).filter((it) => it.length > 0 || !NEVER_EMPTY.has(key));
  if (typeof value !== 'object' || value === null) return [];
  const tree = value as Tree;
  const parts =
    'type' in tree ? ((tree.parts as unknown[] | undefined) ?? (tree.body ? [tree.body] : [])) : [];
  const thinned = Object.keys(tree)
    .filter((it) => OPTIONAL.has(it))
    .map((it) => ({ ...tree, [it]: undefined }));
  return [
    ...(['call', 'choice', 'sequence', 'repetition'].includes(tree.type as string) ? [FILLER] : []),
    ...parts,
    ...thinned.filter((it) => !NEVER_EMPTY.has(key) || sizeOf(it) > 2),
  ];
}

/** Without all, without each half, without each quarter, and so on. */
function withoutRuns<Item>(items: Item[]): Item[][] {
  const results: Item[][] = [];
  for (let length = items.length; length > 0; length >>= 1)
    for (let start = 0; start < items.length; start += length) results.push(items.toSpliced(start, length));
  return results;
}

/** Makes a sample as small as it can while `stillFails` holds, asking at most `budget` times. */
export async function shrink(
  sample: Sample,
  stillFails: (sample: Sample) => Promise<boolean>,
  budget: number,
): Promise<Sample> {
  const root: Tree = { grammar: structuredClone(sample.grammar), inputs: [...sample.inputs] };
  const rejected = new Set<string>();
  const holds = async (): Promise<boolean> => {
    const text = JSON.stringify(root);
    const candidate = JSON.parse(text) as Sample;
    if (rejected.has(text) || candidate.grammar.productions[0].name !== 'Start' || budget-- <= 0)
      return false;
    return (await stillFails(candidate)) || (rejected.add(text), false);
  };
  const visit = async (owner: Tree, slot: string, key: string): Promise<void> => {
    for (let isReduced = true; isReduced;) {
      const original = owner[slot];
      isReduced = false;
      for (const smaller of reductionsOf(original, key)) {
        owner[slot] = structuredClone(smaller);
        if ((isReduced = (smaller === FILLER || sizeOf(smaller) < sizeOf(original)) && (await holds())))
          break;
        owner[slot] = original;
      }
    }
    const value = owner[slot];
    if (typeof value !== 'object' || value === null) return;
    for (const inner of Object.keys(value).reverse())
      await visit(value as Tree, inner, Array.isArray(value) ? key : inner);
  };
  for (let before = ''; before !== JSON.stringify(root);) {
    before = JSON.stringify(root);
    for (const slot of ['inputs', 'grammar']) await visit(root, slot, slot);
  }
  return JSON.parse(JSON.stringify(root)) as Sample;
}
