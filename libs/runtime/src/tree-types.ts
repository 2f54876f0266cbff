import type { TokenData } from './token';

/** A call of a production, with the calls that it made and the tokens that it consumed. */
export interface TreeNode {
  readonly name: string;
  readonly children: (TreeNode | TokenData)[];
}

/** For each production: the names of the nodes and tokens that can be its children, and of those that always are. */
type TreeShape<Shape> = Record<keyof Shape, { nodes: keyof Shape; tokens: string; always: string }>;

/** The node of a production, or of any of several, which `name` then tells apart. */
export type NodeOf<Shape extends TreeShape<Shape>, Name extends keyof Shape> = Name extends string
  ? ShapedNode<Shape, Name>
  : never;

type TokenNamed<Name extends string> = Name extends string ? TokenData<Name> : never;

type ChildOf<Shape extends TreeShape<Shape>, Name extends keyof Shape, Wanted = string> =
  NodeOf<Shape, Shape[Name]['nodes'] & Wanted> | TokenNamed<Shape[Name]['tokens'] & Wanted>;

interface ShapedNode<Shape extends TreeShape<Shape>, Name extends keyof Shape & string> {
  readonly name: Name;
  readonly children: ChildOf<Shape, Name>[];
  /** The stretch of the input that its tokens cover. The end is the offset after it. */
  readonly beginOffset: number;
  readonly endOffset: number;
  /** The first child of that name. */
  child<Wanted extends Shape[Name]['nodes' | 'tokens']>(
    name: Wanted,
  ): ChildOf<Shape, Name, Wanted> | (Wanted extends Shape[Name]['always'] ? never : undefined);
  childrenNamed<Wanted extends Shape[Name]['nodes' | 'tokens']>(name: Wanted): ChildOf<Shape, Name, Wanted>[];
  /** Calls the visitor's method for this node, or else its `visit`, or else `childrenAccept`. */
  accept<Result, Data = void>(visitor: TreeVisitor<Shape, Result, Data>, data?: Data): Result;
  /** Visits the children in order, and gives the last result that is not undefined. */
  childrenAccept<Result, Data = void>(visitor: TreeVisitor<Shape, Result, Data>, data?: Data): Result;
}

/** A node named Sum goes to `visitSum`, and a token to `token`. */
export type TreeVisitor<Shape extends TreeShape<Shape>, Result, Data> = {
  [Name in keyof Shape & string as `visit${Name}`]?: (node: NodeOf<Shape, Name>, data: Data) => Result;
} & {
  visit?(node: NodeOf<Shape, keyof Shape>, data: Data): Result;
  token?(token: TokenNamed<Shape[keyof Shape]['tokens']>, data: Data): Result | undefined;
};
