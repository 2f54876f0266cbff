import { dispatch, type Visitor } from './jjtree';
import type { Token } from './token';

/** A JJTree node of a Java grammar, as a program sees it. */
export interface AstNode {
  readonly id: number;
  /** The stretch of the input that the node and its children cover. The end is the offset after it. */
  readonly beginOffset: number;
  readonly endOffset: number;
  jjtGetParent(): AstNode | null;
  jjtGetChild(index: number): AstNode;
  jjtGetNumChildren(): number;
  jjtGetValue(): unknown;
  /** Set with TRACK_TOKENS. */
  jjtGetFirstToken(): Token | null;
  jjtGetLastToken(): Token | null;
  jjtAccept<Result, Data = void>(visitor: Visitor<Result, Data, AstNode>, data?: Data): Result;
  childrenAccept<Data>(visitor: Visitor<unknown, Data, AstNode>, data: Data): Data;
  toString(): string;
}

/** The fields of JJTree's own SimpleNode.java, and those that `JJTreeState` adds. */
interface JavaNodeFields extends AstNode {
  parent: AstNode | null;
  children: AstNode[] | null;
  value: unknown;
  firstToken?: Token | null;
  lastToken?: Token | null;
  jj_offset?: number;
  jj_endOffset?: number;
}

/** Gives translated Java classes the members of `AstNode` that they lack. `names` is indexed by id. */
export function equipNodes(names: readonly string[], ...classes: { prototype: object }[]): void {
  const members: Omit<AstNode, 'id' | 'toString'> & ThisType<JavaNodeFields> = {
    get beginOffset() {
      return this.jj_offset ?? 0;
    },
    get endOffset() {
      return this.jj_endOffset ?? 0;
    },
    jjtGetParent() {
      return this.parent;
    },
    jjtGetChild(index) {
      return (this.children ?? [])[index];
    },
    jjtGetNumChildren() {
      return this.children?.length ?? 0;
    },
    jjtGetValue() {
      return this.value;
    },
    jjtGetFirstToken() {
      return this.firstToken ?? null;
    },
    jjtGetLastToken() {
      return this.lastToken ?? null;
    },
    jjtAccept(visitor, data) {
      return dispatch(this, names[this.id], visitor, data);
    },
    childrenAccept(visitor, data) {
      for (const child of this.children ?? []) child.jjtAccept(visitor, data);
      return data;
    },
  };
  for (const { prototype } of classes) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
      if (!(name in prototype)) Object.defineProperty(prototype, name, { ...member, enumerable: false });
  }
}
