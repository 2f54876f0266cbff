import type { Catch, Local, Node, Stmt } from './tree';

const NONE: readonly Node[] = [];

/** In the order of evaluation. The body of a lambda counts as a child. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'field':
    case 'undeclared':
      return node.target ? [node.target] : [];
    case 'element':
      return [node.array, node.index];
    case 'length':
      return [node.array];
    case 'call':
      return node.receiver ? [node.receiver, ...node.args] : node.args;
    case 'invoke':
      return node.args;
    case 'closure':
      return node.entries.map((it) => it.value);
    case 'newArray':
      return node.sizes;
    case 'array':
      return node.elements;
    case 'unary':
    case 'convert':
    case 'cast':
    case 'instanceof':
    case 'present':
    case 'doubt':
      return [node.operand];
    case 'binary':
    case 'same':
    case 'logical':
      return [node.left, node.right];
    case 'concat':
      return node.parts;
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'assign':
      return [node.target, node.value];
    case 'let':
      return [node.value, node.body];
    case 'lambda':
    case 'switchValue':
      return node.routine.body;
    case 'missing':
      return node.operands;
    case 'block':
    case 'action':
      return node.body;
    case 'declare':
    case 'evaluate':
    case 'return':
    case 'throw':
    case 'require':
      return node.value ? [node.value] : [];
    case 'if':
      return [node.test, ...node.whenTrue, ...node.whenFalse];
    case 'loop':
      return [node.test, ...node.body, ...node.updates];
    case 'switch':
      return [node.subject, ...node.cases.flatMap((it) => it.body)];
    case 'try':
      return [...node.body, ...node.catches.flatMap((it: Catch) => it.body), ...(node.finalizer ?? [])];
    default:
      return NONE;
  }
}

/** Visits the nodes and all under them, parents first. It leaves out the children of one for which `visit` gives false. */
export function walkTree(nodes: readonly Node[], visit: (node: Node) => boolean | void): void {
  for (const node of nodes) if (visit(node) !== false) walkTree(childrenOf(node), visit);
}

export function someNode(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => test(node) || someNode(childrenOf(node), test));
}

/** The `break`, `continue` and `return` statements that leave these statements. */
export function jumpsOutOf(
  statements: readonly Stmt[],
): (Stmt & { kind: 'break' | 'continue' | 'return' })[] {
  const inner = new Set<unknown>();
  const jumps: ReturnType<typeof jumpsOutOf> = [];
  walkTree(statements, (node) => {
    if (node.kind === 'return') jumps.push(node);
    else if (node.kind === 'break' || node.kind === 'continue') {
      if (!node.target || !inner.has(node.target)) jumps.push(node);
    } else if (node.kind === 'loop' || node.kind === 'switch' || node.kind === 'block')
      inner.add(node.target);
    return !('type' in node);
  });
  return jumps;
}

/** Whether control can reach the end of these statements, by Java's rules. */
export function canComplete(statements: readonly Stmt[]): boolean {
  const last = statements.at(-1);
  const isLeft = (body: readonly Stmt[], target: unknown): boolean =>
    jumpsOutOf(body).some((it) => it.kind === 'break' && it.target === target);
  switch (last?.kind) {
    case 'break':
    case 'continue':
    case 'return':
    case 'throw':
      return false;
    case 'block':
      return canComplete(last.body) || (last.target !== undefined && isLeft(last.body, last.target));
    case 'if':
      return canComplete(last.whenTrue) || canComplete(last.whenFalse);
    case 'loop':
      return last.test.kind !== 'constant' || !last.test.value || isLeft(last.body, last.target);
    case 'switch': {
      const all = last.cases.flatMap((it) => it.body);
      return (
        (!last.isExhaustive && last.cases.every((it) => it.labels.length > 0)) ||
        canComplete(all) ||
        isLeft(all, last.target)
      );
    }
    case 'try':
      return canComplete(last.finalizer ?? []) && [last, ...last.catches].some((it) => canComplete(it.body));
    default:
      return true;
  }
}

/** The variables that a node itself brings into being. */
export function localsDeclaredBy(node: Node): readonly Local[] {
  if (node.kind === 'declare' || node.kind === 'let') return node.local ? [node.local] : [];
  if (node.kind === 'instanceof') return node.binding ? [node.binding] : [];
  if (node.kind === 'lambda') return node.routine.parameters;
  return node.kind === 'try' ? node.catches.map((it) => it.local) : [];
}
