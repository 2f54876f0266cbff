import type { Expression, Member, Statement } from './ast';

export type AnyNode = Expression | Statement | Member;

/** Visits each node at or under `root`, parents first. The children of a node for which `visit` gives false are left out. */
export function walkSyntax(root: unknown, visit: (node: AnyNode) => boolean | void): void {
  // No recursion, as a long sum leans to the left without end.
  const pending = isBranch(root) ? [root] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!Array.isArray(next) && 'kind' in next && visit(next as AnyNode) === false) continue;
    const children: unknown[] = Array.isArray(next) ? next : Object.values(next);
    for (let i = children.length - 1; i >= 0; i--) {
      const child = children[i];
      if (isBranch(child)) pending.push(child);
    }
  }
}

function isBranch(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** What Java has gained since JavaCC 7's own Java grammar was written. */
export function newerFeatureOf(node: AnyNode): string | undefined {
  switch (node.kind) {
    case 'lambda':
      return 'a lambda';
    case 'reference':
      return 'a method reference';
    case 'switchValue':
      return 'a switch expression';
    case 'switch':
      return node.cases.some((it) => it.isArrow || it.labels.length > 1) ? 'this form of case' : undefined;
    case 'instanceof':
      return node.binding && 'a pattern in instanceof';
    case 'literal':
      return node.text.startsWith('"""') ? 'a text block' : undefined;
    case 'type':
      return node.form === 'record' ? 'a record' : undefined;
    case 'method':
      return node.modifiers.keywords.includes('default') ? 'a default method' : undefined;
    default:
      return undefined;
  }
}
