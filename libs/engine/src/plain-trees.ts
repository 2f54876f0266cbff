import { describeToken, type SimpleNode, type Token as LiveToken, type TreeRecorder } from '@jjlab/runtime';
import { plainValue } from './plain-value';
import { textOf } from './text-of';
import type { AstNode, Node, Token } from '@jjlab/model';

// Trees can be deeper than the stack, so nothing here recurses.

export function isNode(child: Node | Token): child is Node {
  return 'children' in child;
}

/** Takes a parse tree in input order, to keep it in a form of its own. */
export interface TreeSink {
  open(name: string): void;
  token(token: LiveToken, name: string): void;
  /** Ends the innermost open node. It spans its tokens. One without any is empty, and sits after the token before it. */
  close(offset: number, length: number): void;
}

export function replayTree(
  recorder: TreeRecorder,
  tokenNames: readonly string[],
  rootName: string | undefined,
  sink: TreeSink,
): void {
  /** Of the open nodes that have a token yet, which are the outer ones. */
  const offsets: number[] = [];
  let depth = 0;
  let end = 0;
  recorder.replay(
    (name) => sink.open(depth++ === 0 ? (rootName ?? name) : name),
    (token) => {
      sink.token(token, tokenNames[token.kind] ?? describeToken(token, tokenNames).name);
      const { beginOffset, endOffset } = token;
      // A token that an action made has no place in the input.
      if (endOffset === 0) return;
      end = endOffset;
      while (offsets.length < depth) offsets.push(beginOffset);
    },
    () => {
      const offset = (offsets.length === depth-- ? offsets.pop() : undefined) ?? end;
      sink.close(offset, Math.max(0, end - offset));
    },
  );
}

/** Passes on all but the outermost node. */
export function withoutRoot(sink: TreeSink): TreeSink {
  let depth = 0;
  return {
    open: (name) => depth++ > 0 && sink.open(name),
    token: (token, name) => depth > 1 && sink.token(token, name),
    close: (offset, length) => --depth > 0 && sink.close(offset, length),
  };
}

export class PlainTree implements TreeSink {
  root: Node | undefined;
  private readonly path: Node[] = [];

  constructor(private readonly tokenNames: readonly string[]) {}

  open(name: string): void {
    const node = { name, offset: 0, length: 0, children: [] };
    this.root ??= node;
    this.path.at(-1)?.children.push(node);
    this.path.push(node);
  }

  token(token: LiveToken): void {
    this.path[this.path.length - 1].children.push(describeToken(token, this.tokenNames));
  }

  close(offset: number, length: number): void {
    const node = this.path.pop() as Node;
    node.offset = offset;
    node.length = length;
  }
}

/** A node that actions have put in two places shows its children only in the first. */
export function plainAst(roots: readonly SimpleNode[]): AstNode[] {
  const seen = new Set<SimpleNode>();
  // The children that are still to be described, and beside them the node that gets them.
  const pending: SimpleNode[][] = [];
  const parents: AstNode[] = [];
  const describe = (source: SimpleNode): AstNode => {
    const offset = source.jj_offset ?? 0;
    const length = (source.jj_endOffset ?? 0) - offset;
    const node: AstNode = { name: textOf(source), offset, length, children: [] };
    if (source.value !== undefined && source.value !== null) node.value = plainValue(source.value);
    if (source.jj_origin !== undefined) node.grammarOffset = source.jj_origin;
    if (source.children?.length && seen.size < seen.add(source).size) {
      pending.push(source.children);
      parents.push(node);
    }
    return node;
  };
  // `map` makes an array of just the size that is needed, where `push` leaves room for 16.
  const describeAll = (sources: readonly SimpleNode[]): AstNode[] =>
    (sources.findIndex((it) => !it) < 0 ? sources : sources.filter(Boolean)).map(describe);
  const ast = describeAll(roots);
  for (let i = 0; i < pending.length; i++) parents[i].children = describeAll(pending[i]);
  return ast;
}
