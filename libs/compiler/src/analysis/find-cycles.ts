/** Cycles of a graph, no two of which share a node. Each is the list of its edges. */
export function findCycles<Node, Edge>(
  nodes: Iterable<Node>,
  edgesFrom: (node: Node) => Edge[],
  targetOf: (edge: Edge) => Node | undefined,
): Edge[][] {
  const cycles: Edge[][] = [];
  const seen = new Set<Node>();
  const inCycle = new Set<Node>();
  const depthOf = new Map<Node, number>();
  // No recursion, as a chain of calls can be as long as the grammar.
  const path: { node: Node; edges: Edge[]; taken: number }[] = [];
  const enter = (node: Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    depthOf.set(node, path.push({ node, edges: edgesFrom(node), taken: -1 }) - 1);
  };
  for (const root of nodes) {
    enter(root);
    for (let top; (top = path.at(-1));) {
      if (++top.taken === top.edges.length) {
        depthOf.delete(top.node);
        path.pop();
        continue;
      }
      const target = targetOf(top.edges[top.taken]);
      if (target === undefined) continue;
      const cycle = path.slice(depthOf.get(target) ?? path.length);
      if (cycle.length > 0 && !cycle.some(({ node }) => inCycle.has(node))) {
        cycles.push(cycle.map(({ edges, taken }) => edges[taken]));
        for (const { node } of cycle) inCycle.add(node);
      }
      enter(target);
    }
  }
  return cycles;
}
