import type { SettingValue } from '@jjlab/model';
import type { ClassTable } from '../model/class-table';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import type { Inference } from '../model/overloads';
import type { Source, TypeScope, Unit } from '../model/type-scope';
import type { Type } from '../model/types';
import type { Expression, ExpressionOf, Placed, Statement } from '../syntax/ast';
import type { Constant, Expr, JumpTarget, Local, Routine, Site, Stmt } from '../tree/tree';

export type FunctionSyntax = ExpressionOf<'lambda' | 'reference'>;

/** Of the call that a function is an argument of. */
export interface CallContext {
  inference: Inference;
  /** Puts in those type arguments that do not rest on inference. */
  certain(type: Type): Type;
}

/** The places where resolving recurs. The files below them get here through their scope, and so import one way. */
export interface Resolver {
  /** The settings' fixed answers, by their keys without spaces. */
  readonly answers: ReadonlyMap<string, { key: string; value: SettingValue; isUsed: boolean }>;
  /** How many statements and expressions lie around the one that is being resolved. */
  depth: number;
  expression(scope: Scope, node: Expression, expected?: Type): Expr;
  statement(scope: Scope, node: Statement): Stmt[];
  function(scope: Scope, node: FunctionSyntax, target: Type, context: CallContext): Expr;
  routineOf(member: Method | Field): Routine;
  /** Gives a synthetic method its code. */
  define(method: Method, routine: Routine): void;
  /** The value of a constant variable. */
  constantOf(field: Field): Constant | undefined;
}

/** The body of one method, lambda or production. */
export interface Frame {
  owner: JavaClass;
  isStatic: boolean;
  /** Gives the statements for a `return`, or for the `yield` of a switch expression. */
  leave(scope: Scope, site: Site, valueOf?: (expected: Type | undefined) => Expr): Stmt[];
}

/** A block of Java: the variables and classes that it declares, and where it stands. */
export class Scope implements TypeScope {
  readonly unit: Unit;
  source: Source;
  /** Set where the block is the body of a statement that a jump can name. */
  jumps: { target: JumpTarget; labels: readonly string[] } | undefined;
  private locals: Map<string, Local> | undefined;
  private classes: Map<string, JavaClass> | undefined;

  constructor(
    readonly resolver: Resolver,
    readonly frame: Frame,
    private readonly outerTypes: TypeScope,
    readonly parent?: Scope,
  ) {
    this.unit = outerTypes.unit;
    this.source = parent?.source ?? this.unit.source;
  }

  get table(): ClassTable {
    return this.unit.table;
  }

  /** `expected` is the type of the variable or parameter that it is for. The result is not yet converted to that. */
  resolve(node: Expression, expected?: Type): Expr {
    return this.resolver.expression(this, node, expected);
  }

  /** The statements declare their variables in this scope. */
  resolveAll(nodes: readonly Statement[]): Stmt[] {
    return nodes.flatMap((it) => this.resolver.statement(this, it));
  }

  /** The body of an `if`, a loop or the like. */
  resolveBody(node: Statement): Stmt[] {
    return this.nested().resolveAll(node.kind === 'block' ? node.statements : [node]);
  }

  nested(frame: Frame = this.frame): Scope {
    return new Scope(this.resolver, frame, this, this);
  }

  /** A nested scope in which these are known too. */
  with(locals: readonly Local[]): Scope {
    const scope = this.nested();
    for (const local of locals) scope.declare(local);
    return scope;
  }

  declare(local: Local): Local {
    (this.locals ??= new Map<string, Local>()).set(local.name, local);
    return local;
  }

  declareClass(type: JavaClass): void {
    (this.classes ??= new Map<string, JavaClass>()).set(type.name, type);
  }

  findType(name: string): Type | undefined {
    return this.classes?.get(name)?.rawType ?? this.outerTypes.findType(name);
  }

  /** Within the current method; that includes the blocks around a lambda. */
  findLocal(name: string): Local | undefined {
    return this.locals?.get(name) ?? this.parent?.findLocal(name);
  }

  findJump(test: (jumps: NonNullable<Scope['jumps']>) => boolean): JumpTarget | undefined {
    if (this.jumps && test(this.jumps)) return this.jumps.target;
    return this.parent?.frame === this.frame ? this.parent.findJump(test) : undefined;
  }

  /** Access is javac's to check, but the library's own members hand out values of JavaScript's, and so are hidden. */
  sees({ unit, owner, isPrivate, template, modifiers: { keywords } }: Field | Method): boolean {
    if (this.unit.isLibrary || !unit.isLibrary) return true;
    if (unit.source.origin === 'javacc') return !isPrivate || template === undefined;
    return owner.isInterface ? !isPrivate : keywords.includes('public') || keywords.includes('protected');
  }

  siteOf({ start, end }: Placed): Site {
    return { source: this.source, start, end };
  }

  textOf({ start, end }: Placed): string {
    return this.source.text.slice(start, end).replace(/\s+/g, '');
  }
}

/** The scope of code that stands in a class but in no method. */
export function classScope(
  resolver: Resolver,
  owner: JavaClass,
  isStatic: boolean,
  types: TypeScope = owner,
): Scope {
  return new Scope(resolver, { owner, isStatic, leave: (_, site) => [{ kind: 'return', site }] }, types);
}
