import type { Settings } from '../options';
import { mapNodes, type Processor, type QueryNode } from './nodes';

/**
 * Marks what AND and the default operator require, and leaves a written sign as it is. Without precedence, all the
 * operands between two parentheses become one list, in which each operator has marked only its own.
 */
export function operators({ requiresAll }: Settings, hasPrecedence: boolean): Processor {
  return (tree) =>
    mapNodes(tree, (node) => {
      if (!('children' in node)) return node;
      const requires = node.kind === 'and' || (node.kind === 'list' && requiresAll);
      const children = node.children.flatMap((child): QueryNode | QueryNode[] => {
        if (!hasPrecedence && 'children' in child) return child.children;
        return requires && child.kind !== 'modifier'
          ? { kind: 'modifier', modifier: '+', child, implied: true }
          : child;
      });
      return { ...node, children };
    });
}

/** Where the analyser has left one operand, that stands alone, unless it has a written sign. */
export const singleOperands: Processor = (tree) =>
  mapNodes(tree, (node) => {
    if (!('children' in node) || node.children.length > 1) return node;
    const [child] = node.children;
    if (child.kind !== 'modifier') return child;
    return child.implied ? child.child : node;
  });
