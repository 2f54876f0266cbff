import type { Expression, Member, Statement } from './ast';

export type AnyNode = Expression | Statement | Member;

/** Visits each node at or under `root`, parents first. The children of a node for which `visit` gives false are left out. */
export function walkSyntax(root: unknown, visit: (node: AnyNode) => boolean | void): void {
  // No recursion, as a long sum leans to the left without end.
  for (const pending = [root]; pending.length > 0;) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null || ('kind' in next && visit(next as AnyNode) === false))
      continue;
    for (const child of Object.values(next).reverse()) pending.push(child);
  }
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
