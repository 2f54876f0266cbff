// How trees and tokens are spelled, in test files and on the terminal alike.
import type { AstNode, Node, Token } from '@jjlab/model';

/** A JSON string, in which characters that cannot be seen or that editors treat as line ends are escaped too. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u00a0\u00ad\u200b-\u200f\u2028-\u202f\u2060-\u2069\ufeff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `<NUMBER>`, or nothing for a token without a label: its kind would change whenever one is added before it. */
export function tokenLabel({ name }: Token): string {
  return /^["<]/.test(name) ? '' : `<${name}>`;
}

export function tokenRange({ beginLine, beginColumn, endLine, endColumn }: Token): string {
  return `${beginLine}:${beginColumn}-${endLine}:${endColumn}`;
}

export type Branch = Node | AstNode;

/** A token, or a chain of nodes in which each is the only child of the one before. */
export type TreeRow = { depth: number; isLastChild: boolean } & ({ token: Token } | { chain: Branch[] });

/**
 * The rows of a tree from top to bottom, without recursion. A chain grows while `canJoin` agrees, which keeps the
 * precedence levels of an expression on one row.
 */
export function* treeRows(
  roots: readonly Branch[],
  canJoin: (chain: readonly Branch[], next: Branch, depth: number) => boolean,
): Generator<TreeRow> {
  const stack: { siblings: readonly (Branch | Token)[]; next: number }[] = [{ siblings: roots, next: 0 }];
  while (stack.length > 0) {
    const depth = stack.length - 1;
    const level = stack[depth];
    if (level.next === level.siblings.length) {
      stack.pop();
      continue;
    }
    const item = level.siblings[level.next++];
    const isLastChild = level.next === level.siblings.length;
    if (!('children' in item)) {
      yield { depth, isLastChild, token: item };
      continue;
    }
    const chain = [item];
    let children: readonly (Branch | Token)[] = item.children;
    while (children.length === 1 && 'children' in children[0] && canJoin(chain, children[0], depth)) {
      chain.push(children[0]);
      children = children[0].children;
    }
    yield { depth, isLastChild, chain };
    stack.push({ siblings: children, next: 0 });
  }
}
