import type { Token } from './token';

/** A node named Add goes to `visitAdd`, or else to `visit`. */
export type Visitor<Result = unknown, Data = unknown, Node = SimpleNode> = {
  visit?(node: Node, data: Data): Result;
} & object;

export function dispatch<Result, Data>(
  node: object,
  name: string,
  visitor: Visitor<Result, Data, never>,
  data?: Data,
): Result {
  const methods = visitor as Record<string, ((node: object, data?: Data) => Result) | undefined>;
  const visit = methods[`visit${name.replaceAll('.', '_')}`] ?? methods.visit;
  if (!visit) throw new Error(`The visitor has neither visit${name} nor visit`);
  return visit.call(visitor, node, data);
}

/** JJTree's node. */
export class SimpleNode {
  readonly id: number;
  readonly jj_name: string;
  /** Set with NODE_USES_PARSER. */
  readonly parser: unknown;
  parent: SimpleNode | null = null;
  children: SimpleNode[] = [];
  value: unknown = undefined;
  /** Set with TRACK_TOKENS. */
  firstToken: Token | null = null;
  lastToken: Token | null = null;
  jj_offset = 0;
  jj_endOffset = 0;
  /** In a parser that records a tree: the offset in the grammar of what made the node. */
  jj_origin: number | undefined;

  constructor(id: number, name: string = String(id), parser?: unknown) {
    this.id = id;
    this.jj_name = name;
    this.parser = parser;
  }

  /** The stretch of the input that the node and its children cover. The end is the offset after it. */
  get beginOffset(): number {
    return this.jj_offset;
  }

  get endOffset(): number {
    return this.jj_endOffset;
  }

  jjtOpen(): void {
    // For subclasses: called before the children are parsed.
  }

  jjtClose(): void {
    // For subclasses: called once the children are added.
  }

  jjtSetParent(parent: SimpleNode | null): void {
    this.parent = parent;
  }

  jjtGetParent(): SimpleNode | null {
    return this.parent;
  }

  jjtAddChild(child: SimpleNode, index: number): void {
    this.children[index] = child;
  }

  jjtGetChild(index: number): SimpleNode {
    return this.children[index];
  }

  jjtGetNumChildren(): number {
    return this.children.length;
  }

  jjtSetValue(value: unknown): void {
    this.value = value;
  }

  jjtGetValue(): unknown {
    return this.value;
  }

  jjtSetFirstToken(token: Token): void {
    this.firstToken = token;
  }

  jjtGetFirstToken(): Token | null {
    return this.firstToken;
  }

  jjtSetLastToken(token: Token): void {
    this.lastToken = token;
  }

  jjtGetLastToken(): Token | null {
    return this.lastToken;
  }

  jjtAccept<Result, Data = void>(visitor: Visitor<Result, Data>, data?: Data): Result {
    return dispatch(this, this.jj_name, visitor, data);
  }

  childrenAccept<Data>(visitor: Visitor<unknown, Data>, data: Data): Data {
    for (const child of this.children) child.jjtAccept(visitor, data);
    return data;
  }

  getId(): number {
    return this.id;
  }

  toString(): string {
    return this.jj_name;
  }

  /** The tree below this node, a line for each node. */
  dump(prefix = ''): string {
    return [prefix + this.toString(), ...this.children.map((child) => child.dump(`${prefix} `))].join('\n');
  }
}

/** JJTree's node stack, which actions know as `jjtree`. */
export class JJTreeState<Root = SimpleNode> {
  readonly nodes: SimpleNode[] = [];
  /** For each open scope: the height of the stack, and the last token consumed, when it opened. */
  private readonly scopes: { height: number; before: Token }[] = [];
  private created = false;
  private readonly parser: { token: Token };

  constructor(parser: { token: Token }) {
    this.parser = parser;
  }

  reset(): void {
    this.nodes.length = this.scopes.length = 0;
  }

  /** Whether the scope closed last made its node. */
  nodeCreated(): boolean {
    return this.created;
  }

  rootNode(): Root {
    return this.nodes[0] as Root;
  }

  pushNode(node: SimpleNode): void {
    this.nodes.push(node);
  }

  popNode(): SimpleNode {
    const node = this.peekNode();
    this.nodes.pop();
    // As in JJTree, taking a node from before the innermost scope gives up that scope's mark.
    if (this.nodeArity() < 0) this.scopes.pop();
    return node;
  }

  peekNode(): SimpleNode {
    if (this.nodes.length === 0) throw new Error("JJTree's stack has no node to take");
    return this.nodes[this.nodes.length - 1];
  }

  /** The number of nodes made in the innermost scope. */
  nodeArity(): number {
    return this.nodes.length - (this.scopes.at(-1)?.height ?? 0);
  }

  openNodeScope(node: SimpleNode, origin?: number): void {
    this.scopes.push({ height: this.nodes.length, before: this.parser.token });
    node.jj_origin = origin;
    node.jjtOpen();
  }

  clearNodeScope(): void {
    this.nodes.length -= Math.max(0, this.nodeArity());
    this.leaveScope();
  }

  /** Gives the last token before the scope. JJTree fails too once `popNode` has given up its marks. */
  private leaveScope(): Token {
    const scope = this.scopes.pop();
    if (scope) return scope.before;
    throw new Error(
      'JJTree has lost a node scope: an inner #Name(n) or popNode() took a node from before the scope around it',
    );
  }

  /** A number is how many children to take. True takes the scope's nodes; false leaves them and makes no node. */
  closeNodeScope(node: SimpleNode, rule: number | boolean): void {
    const count = typeof rule === 'number' ? rule : this.nodeArity();
    const before = this.leaveScope();
    this.created = rule !== false;
    if (!this.created) return;
    const last = this.parser.token;
    const first = before === last ? null : before.next;
    node.jj_endOffset = last.endOffset;
    node.jj_offset = Math.min(node.jj_endOffset, first?.beginOffset ?? Infinity);
    for (let i = count - 1; i >= 0; i--) {
      const child = this.popNode();
      child.jjtSetParent(node);
      node.jjtAddChild(child, i);
      if (!(child.jj_offset < child.jj_endOffset)) continue;
      node.jj_offset = Math.min(node.jj_offset, child.jj_offset);
      node.jj_endOffset = Math.max(node.jj_endOffset, child.jj_endOffset);
    }
    node.jjtClose();
    this.pushNode(node);
  }
}
