import { blaming, type Place } from '../errors';
import type { NumericType } from '../query/ranges';

interface Leaf {
  /** Null where the query names none, until the default fields are put in. */
  field: string | null;
}

/** The syntax tree of the standard parser. Texts have no escapes. `place` is what an error points at. */
export type QueryNode = { place?: Place } & (
  | { kind: 'list'; children: QueryNode[] }
  | { kind: 'and'; children: QueryNode[] }
  | { kind: 'or'; children: QueryNode[] }
  /** `implied` if it comes from an operator, and was not written. */
  | { kind: 'modifier'; modifier: '+' | '-'; child: QueryNode; implied?: boolean }
  | { kind: 'group'; child: QueryNode }
  | { kind: 'boost'; boost: number; child: QueryNode }
  | (Leaf & { kind: 'term'; text: string })
  | (Leaf & { kind: 'phrase'; text: string; slop?: number })
  /** The text of a prefix ends with its `*`. */
  | (Leaf & { kind: 'prefix'; text: string })
  | (Leaf & { kind: 'wildcard'; text: string })
  | (Leaf & { kind: 'fuzzy'; text: string; similarity: number })
  | (Leaf & { kind: 'regexp'; text: string })
  | (Leaf & {
      kind: 'range';
      lower: string | null;
      upper: string | null;
      includeLower: boolean;
      includeUpper: boolean;
    })
  // Only processors make the rest.
  | (Leaf & { kind: 'pointRange'; type: NumericType; lower: number | bigint; upper: number | bigint })
  | (Leaf & { kind: 'analyzedPhrase'; terms: string[][]; positions: number[]; slop: number })
  | { kind: 'matchAll' }
  | { kind: 'matchNone' }
);

export type LeafNode = Extract<QueryNode, { field: string | null }>;

/** A step from the syntax tree towards the one that is built. */
export type Processor = (tree: QueryNode) => QueryNode;

/**
 * Rebuilds a tree from the leaves up. `change` gives what is to stand for a node, or null to remove it, and with it
 * any parent that it leaves empty. If nothing remains, the result is a `matchNone`.
 */
export function mapNodes(tree: QueryNode, change: (node: QueryNode) => QueryNode | null): QueryNode {
  function visit(node: QueryNode): QueryNode | null {
    if ('children' in node) {
      const children: QueryNode[] = [];
      for (const child of node.children) {
        const changed = visit(child);
        if (changed) children.push(changed);
      }
      return children.length > 0 ? change({ ...node, children }) : null;
    }
    if (!('child' in node)) return within(node, () => change(node));
    const child = visit(node.child);
    return child && change({ ...node, child });
  }
  return visit(tree) ?? { kind: 'matchNone' };
}

export function within<T>({ place }: QueryNode, work: () => T): T {
  return place ? blaming(place, work) : work();
}

export function fieldOf({ kind, field }: LeafNode): string {
  if (field === null) throw new TypeError(`A ${kind} node has no field, and no later processor gives it one`);
  return field;
}
