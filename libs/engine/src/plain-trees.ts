import type { SimpleNode, TreeNode } from '@jjlab/runtime';
import { plainValue } from './plain-value';
import type { AstNode, Node, Token } from './results';

// Trees can be deeper than the stack, so nothing here recurses.

export function isNode(child: Node | Token): child is Node {
  return 'children' in child;
}

/** A node spans its tokens. One without any is empty, and sits after the token before it. */
export function plainTree(root: TreeNode): Node {
  const start = (view: TreeNode): { node: Node; rest: Iterator<TreeNode | Token, undefined> } => ({
    node: { name: view.name, offset: -1, length: 0, children: [] },
    rest: view.children.values(),
  });
  const path = [start(root)];
  const tree = path[0].node;
  let end = 0;
  while (path.length > 0) {
    const { node, rest } = path[path.length - 1];
    const child = rest.next().value;
    if (child === undefined) {
      if (node.offset < 0) node.offset = end;
      node.length = Math.max(0, end - node.offset);
      path.pop();
    } else if ('children' in child) {
      path.push(start(child));
      node.children.push(path[path.length - 1].node);
    } else {
      node.children.push(child);
      // A token that an action made has no place in the input.
      if (child.offset + child.length === 0) continue;
      end = child.offset + child.length;
      for (let i = path.length - 1; i >= 0 && path[i].node.offset < 0; i--)
        path[i].node.offset = child.offset;
    }
  }
  return tree;
}

/** A node that actions have put in two places shows its children only in the first. */
export function plainAst(roots: readonly SimpleNode[]): AstNode[] {
  const ast: AstNode[] = [];
  const seen = new Set<SimpleNode>();
  const pending = [{ sources: roots, into: ast }];
  for (const { sources, into } of pending) {
    for (const source of sources) {
      if (!source) continue;
      const offset = source.jj_offset ?? 0;
      const node: AstNode = {
        name: String(source),
        offset,
        length: (source.jj_endOffset ?? 0) - offset,
        children: [],
      };
      if (source.value !== undefined && source.value !== null) node.value = plainValue(source.value);
      if (source.jj_origin !== undefined) node.grammarOffset = source.jj_origin;
      into.push(node);
      if (!seen.has(source)) pending.push({ sources: source.children ?? [], into: node.children });
      seen.add(source);
    }
  }
  return ast;
}
