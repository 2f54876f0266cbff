// The typed tree: Java with every name resolved and every conversion spelt out. It is plain data that depends on the
// classes alone, and knows nothing of JavaScript or of what a program reaches.
import type { DiagnosticCode, Missing } from '@jjlab/model';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import type { Source } from '../model/type-scope';
import type { Type } from '../model/types';
import type { Placed } from '../syntax/ast';

export interface Site extends Placed {
  source: Source;
  /** For a call: where the method's name stands. */
  focus?: number;
}

/** A variable or a parameter. The object is its identity. */
export interface Local {
  name: string;
  type: Type;
  /** For a constant variable. */
  constant?: Constant;
  /** No statement declares it: it is a pattern's variable, or one that the resolver made up. */
  isTemporary?: boolean;
  /** The generated parser declares it, under this name. */
  given?: string;
}

/** A `long` is a bigint, and a `char` a number. */
export type Constant = boolean | number | bigint | string;

/** A class or member that is not available. `cause` is how an unknown value names it. */
export interface MissingMember extends Missing {
  cause: string;
}

/** The `new` of an unknown class, a `method` of the first operand, or a call that may be `inherited`. */
export type MissingForm = 'new' | 'method' | 'inherited';

/** It is reported if its node is reached. */
export interface Remark {
  code: DiagnosticCode;
  text: string;
  site: Site;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type ComparisonOperator = '<' | '>' | '<=' | '>=' | '==' | '!=';

type VariableShape =
  | { kind: 'local'; local: Local }
  /** A static field has no target. */
  | { kind: 'field'; field: Field; target?: Expr; site?: Site }
  | { kind: 'element'; array: Expr; index: Expr }
  /** A field that no known class declares. What is written to it reads back. */
  | { kind: 'undeclared'; name: string; target?: Expr; member: MissingMember; site: Site };

type ExprShape =
  | VariableShape
  | { kind: 'constant'; value: Constant }
  | { kind: 'null' }
  | { kind: 'this'; class: JavaClass }
  /** With STATIC: the parser or the token manager that was made last. */
  | { kind: 'singleton'; class: JavaClass }
  | { kind: 'length'; array: Expr }
  /** An object whose constructor is still to run. A constructor is called like a method, and gives its receiver. */
  | { kind: 'allocate'; class: JavaClass }
  | { kind: 'call'; method: Method; receiver?: Expr; args: Expr[]; isVirtual: boolean; site: Site }
  /** What a local class captures. */
  | { kind: 'closure'; entries: readonly { field: Field; value: Expr }[] }
  | { kind: 'newArray'; sizes: Expr[] }
  | { kind: 'array'; elements: Expr[] }
  | { kind: 'classLiteral'; of: Type }
  /** The operands of these two are primitives of one type, except that a shift's count is an int. */
  | { kind: 'unary'; operator: '-' | '~' | '!'; operand: Expr }
  | { kind: 'binary'; operator: ArithmeticOperator | ComparisonOperator; left: Expr; right: Expr }
  | { kind: 'same'; left: Expr; right: Expr }
  | { kind: 'logical'; operator: '&&' | '||'; left: Expr; right: Expr; site: Site }
  /** Each part is a String, null, a primitive, or of an unknown type. */
  | { kind: 'concat'; parts: Expr[] }
  /** Between primitives, or from an unknown type. */
  | { kind: 'convert'; operand: Expr }
  /** It throws unless the operand is null or a `target`. */
  | { kind: 'cast'; operand: Expr; target: Type; site?: Site; member?: MissingMember }
  | { kind: 'instanceof'; operand: Expr; target: Type; binding?: Local; site: Site; member?: MissingMember }
  /** It throws if the operand is null. */
  | { kind: 'present'; operand: Expr }
  | { kind: 'conditional'; test: Expr; whenTrue: Expr; whenFalse: Expr; site: Site }
  | { kind: 'assign'; target: Variable; value: Expr; site: Site }
  /** It evaluates `value`, keeps that in `local` if there is one, and gives `body`. */
  | { kind: 'let'; local?: Local; value: Expr; body: Expr }
  | { kind: 'lambda'; class: JavaClass; method: Method; routine: Routine; isReference: boolean }
  /** `yield` is the routine's `return`. */
  | { kind: 'switchValue'; routine: Routine }
  /**
   * The result of code that is not available, whose operands are still evaluated. Without a `member` it is an
   * operation on values of unknown types.
   */
  | { kind: 'missing'; member?: MissingMember; operands: Expr[]; form?: MissingForm; site: Site }
  /** The operand, which might mean something else if `member` were available. */
  | { kind: 'doubt'; member: MissingMember; operand: Expr; site: Site }
  /** The generated parser's own expression for the token that it consumes. */
  | { kind: 'token' }
  /** Its own call of a production. */
  | { kind: 'invoke'; method: Method; args: Expr[] };

interface Typed {
  type: Type;
  /** For a generic member: its declared type, which is all that is sure at run time. */
  erasedType?: Type;
  /** For a generic call: some of its type arguments could only come from where its result goes. */
  isUnsettled?: boolean;
  remark?: Remark;
}

export type Expr = Typed & ExprShape;
export type Variable = Typed & VariableShape;
export type ExprOf<Kind extends Expr['kind']> = Expr & { kind: Kind };

/** What a `break` or `continue` names. The object is its identity. */
export interface JumpTarget {
  kind: 'loop' | 'switch' | 'block';
}

export interface Catch {
  /** `member` is set for a class that is not known. */
  types: { type: Type; member?: MissingMember }[];
  local: Local;
  body: Stmt[];
  site: Site;
}

type StmtShape =
  | { kind: 'block'; body: Stmt[]; target?: JumpTarget }
  | { kind: 'declare'; local: Local; value?: Expr }
  | { kind: 'evaluate'; value: Expr }
  | { kind: 'if'; test: Expr; whenTrue: Stmt[]; whenFalse: Stmt[]; testSite: Site }
  | { kind: 'loop'; test: Expr; isTestLast: boolean; updates: Expr[]; body: Stmt[]; target: JumpTarget }
  /** The subject is an int or a String. A case without labels is the default. */
  | {
      kind: 'switch';
      subject: Expr;
      cases: { labels: Constant[]; body: Stmt[] }[];
      target: JumpTarget;
      isExhaustive: boolean;
    }
  /** Without a target, it goes to a loop or a choice of the grammar. */
  | { kind: 'break' | 'continue'; target?: JumpTarget }
  | { kind: 'return'; value?: Expr }
  /** `isRethrow`: it only passes on what the resolver's own handler has caught. */
  | { kind: 'throw'; value: Expr; isRethrow?: boolean }
  | { kind: 'try'; body: Stmt[]; catches: Catch[]; finalizer?: Stmt[] }
  /** A value on which the parse depends. If it is unknown, the run assumes that `subject` took this `course`. */
  | { kind: 'require'; value: Expr; subject: string; course: string }
  /** Code of a grammar. Unless it `isLast`, its production goes on after it, so that a `return` steers the parse. */
  | { kind: 'action'; body: Stmt[]; isLast: boolean };

export type Stmt = StmtShape & { site: Site; remark?: Remark };
export type StmtOf<Kind extends Stmt['kind']> = Stmt & { kind: Kind };
export type Node = Expr | Stmt;

/** The code of a method, a constructor, a lambda, a class's initialisers or a production. */
export interface Routine {
  owner: JavaClass;
  source: Source;
  /** A constructor of an inner or local class first takes what is around its instance. */
  parameters: Local[];
  resultType: Type;
  body: Stmt[];
}
