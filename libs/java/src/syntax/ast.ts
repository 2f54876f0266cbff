// The syntax tree that grammars/java/Java.jj builds. Offsets count in the text that was parsed.

export interface Placed {
  start: number;
  end: number;
}

export type PrimitiveName =
  'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

export interface NamedType extends Placed {
  kind: 'named';
  names: string[];
  /** Those of the last name. Empty for `<>`. */
  args?: TypeSyntax[];
}

export type TypeSyntax =
  | NamedType
  | { kind: 'primitive'; name: PrimitiveName }
  | { kind: 'array'; element: TypeSyntax }
  | { kind: 'wildcard'; bound?: TypeSyntax; isSuper?: boolean };

export interface TypeParameter {
  name: string;
  bounds: TypeSyntax[];
}

export interface Modifiers {
  keywords: string[];
  annotations: { name: string; values: Expression[] }[];
}

export interface Variable extends Placed {
  name: string;
  /** With any brackets that follow the name. Absent for a lambda's untyped parameter. */
  type?: TypeSyntax;
  initialiser?: Expression;
  isVarargs?: boolean;
}

export type LiteralType = 'integer' | 'floating' | 'character' | 'string' | 'boolean' | 'null';

export interface SwitchCase {
  /** Empty for `default`. */
  labels: Expression[];
  isArrow: boolean;
  body: Statement[];
}

export type ExpressionShape =
  | { kind: 'literal'; type: LiteralType; text: string }
  | { kind: 'name'; name: string }
  | { kind: 'this' | 'super'; qualifier?: Expression }
  | { kind: 'field'; target: Expression; name: string }
  /** The name is `this` or `super` where a constructor calls another. */
  | { kind: 'call'; target?: Expression; name: string; typeArgs?: TypeSyntax[]; args: Expression[] }
  | { kind: 'index'; target: Expression; index: Expression }
  | { kind: 'new'; outer?: Expression; type: NamedType; args: Expression[]; body?: TypeDeclaration }
  | { kind: 'newArray'; type: TypeSyntax; sizes: Expression[]; initialiser?: Expression }
  | { kind: 'arrayInitialiser'; elements: Expression[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'step'; operator: '+' | '-'; isPrefix: boolean; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  /** `operator` is empty for `=`, and `+` for `+=`. */
  | { kind: 'assign'; operator: string; target: Expression; value: Expression }
  | { kind: 'conditional'; test: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: 'cast'; type: TypeSyntax; operand: Expression }
  | { kind: 'instanceof'; operand: Expression; type: TypeSyntax; binding?: Variable }
  | { kind: 'lambda'; parameters: Variable[]; body: Expression | Block }
  | { kind: 'reference'; target: Expression | TypeSyntax; name: string }
  | { kind: 'classLiteral'; type: TypeSyntax }
  | { kind: 'switchValue'; subject: Expression; cases: SwitchCase[] };

export type Expression = Placed & ExpressionShape;

export interface Block extends Placed {
  kind: 'block';
  statements: Statement[];
}

export interface CatchParameter extends Variable {
  types: TypeSyntax[];
}

export type StatementShape =
  | { kind: 'block'; statements: Statement[] }
  | { kind: 'variables'; variables: Variable[]; isFinal: boolean }
  | { kind: 'localType'; declaration: TypeDeclaration }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'if'; test: Expression; whenTrue: Statement; whenFalse?: Statement }
  | { kind: 'while' | 'do'; test: Expression; body: Statement }
  | { kind: 'for'; setup: Statement[]; test?: Expression; updates: Expression[]; body: Statement }
  | { kind: 'forEach'; variable: Variable; source: Expression; body: Statement }
  | { kind: 'switch'; subject: Expression; cases: SwitchCase[] }
  | { kind: 'labelled'; label: string; body: Statement }
  | { kind: 'break' | 'continue'; label?: string }
  | { kind: 'return'; value?: Expression }
  | { kind: 'throw'; value: Expression }
  | { kind: 'yield'; value: Expression }
  | {
      kind: 'try';
      resources: (Variable | Expression)[];
      body: Block;
      catches: { parameter: CatchParameter; body: Block }[];
      finalizer?: Block;
    }
  | { kind: 'synchronized'; lock: Expression; body: Block }
  /** Assertions are off, as they are by default in a JVM. */
  | { kind: 'empty' | 'assert' };

export type Statement = Placed & StatementShape;

export interface MethodDeclaration extends Placed {
  kind: 'method';
  modifiers: Modifiers;
  typeParameters: TypeParameter[];
  /** Absent for a constructor. */
  result?: TypeSyntax;
  name: string;
  /** Absent for a record's compact constructor. */
  parameters?: Variable[];
  body?: Block;
}

export interface EnumConstant extends Placed {
  name: string;
  args: Expression[];
  body?: TypeDeclaration;
}

export interface TypeDeclaration extends Placed {
  kind: 'type';
  form: 'class' | 'interface' | 'enum' | 'record';
  modifiers: Modifiers;
  /** Empty for an anonymous class. */
  name: string;
  typeParameters: TypeParameter[];
  superclass?: TypeSyntax;
  interfaces: TypeSyntax[];
  constants: EnumConstant[];
  components: Variable[];
  members: Member[];
}

export type Member =
  | MethodDeclaration
  | TypeDeclaration
  | { kind: 'fields'; modifiers: Modifiers; variables: Variable[] }
  | { kind: 'initialiser'; isStatic: boolean; body: Block };

export interface Import {
  names: string[];
  isStatic: boolean;
  isWildcard: boolean;
}

export interface CompilationUnit {
  packageName: string;
  imports: Import[];
  types: TypeDeclaration[];
}

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { kind: Kind };
export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };
