import { identifierOf } from '@jjlab/compiler';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import type { Inference } from '../model/overloads';
import type { Source, TypeScope, Unit } from '../model/type-scope';
import type { Type } from '../model/types';
import type { Program } from '../program';
import type { Expression, ExpressionOf, Placed, Statement } from '../syntax/ast';
import type { Slot } from '../unknown/flow';
import type { Value } from './value';

export interface Local {
  jsName: string;
  type: Type;
  slots: readonly Slot[];
}

/** The body of one method, lambda, switch expression or action. */
export interface Frame {
  owner: JavaClass;
  isStatic: boolean;
  /** Gives the statement for `return` (or `yield`), which may have no value. */
  leave(scope: Scope, value: ((expected: Type | undefined) => Value) | undefined): string;
  resultType?: Type;
  /** The whole body. Absent in an action after which the production goes on, since a `return` there steers the parse. */
  body?: unknown;
  /** Declarations that the current statement needs before it. */
  hoisted: string[];
}

/** Of the call that a function is an argument of: what is inferred so far, and where its parameters may come from. */
export interface CallContext {
  inference?: Inference;
  inputs?: readonly Slot[];
  /** Puts in those type arguments that do not rest on inference. */
  certain?: (type: Type) => Type;
}

/** The places where translation recurs. The files below them get here through their scope, and so import one way. */
export interface Translator {
  expression(scope: Scope, node: Expression, expected?: Type): Value;
  statement(scope: Scope, node: Statement): string;
  function(
    scope: Scope,
    node: ExpressionOf<'lambda' | 'reference'>,
    target: Type,
    context: CallContext,
  ): Value;
  callMethod(scope: Scope, receiver: Value, name: string, args: readonly Value[]): Value;
  callStatic(scope: Scope, owner: JavaClass, name: string, args: readonly Value[]): Value;
}

/** Names that JavaScript reserves, or that generated code relies on. */
const TAKEN = new Set(
  `arguments await debugger delete eval export function in let typeof var with yield undefined NaN Infinity jj console
   Array BigInt Boolean Date Error JSON Map Math Number Object RegExp Set String Symbol parseInt parseFloat isNaN isFinite`.split(
    /\s+/,
  ),
);

/** A block of Java: the variables and classes that it declares, and where it stands. */
export class Scope implements TypeScope {
  readonly locals = new Map<string, Local>();
  readonly classes = new Map<string, JavaClass>();
  unit: Unit;
  source: Source;
  /** The innermost loop or switch of this frame. */
  breakable: Statement | undefined;

  constructor(
    readonly program: Program,
    readonly frame: Frame,
    private readonly outerTypes: TypeScope,
    readonly parent?: Scope,
  ) {
    this.unit = outerTypes.unit;
    this.source = parent?.source ?? this.unit.source;
    this.breakable = parent?.frame === frame ? parent.breakable : undefined;
  }

  /** Library code is known to be right, and gets no checks. */
  get isTrusted(): boolean {
    return this.unit.isLibrary;
  }

  get translator(): Translator {
    return this.program.translator;
  }

  /** Access is javac's to check, but the library's own members hand out values of JavaScript's, and so are hidden. */
  sees({ unit, isPrivate, template, modifiers }: Field | Method): boolean {
    if (this.isTrusted || !unit.isLibrary) return true;
    if (unit.source.origin === 'javacc') return !isPrivate || template === undefined;
    return !isPrivate && (template === undefined || modifiers.keywords.includes('public'));
  }

  /** `expected` is the type that the context wants, where that helps. The result is not yet converted to it. */
  translate(node: Expression, expected?: Type): Value {
    return this.translator.expression(this, node, expected);
  }

  nested(frame: Frame = this.frame): Scope {
    return new Scope(this.program, frame, this, this);
  }

  findType(name: string): Type | undefined {
    return this.classes.get(name)?.rawType ?? this.outerTypes.findType(name);
  }

  /** Within the current method; that includes the blocks around a lambda. */
  findLocal(name: string): Local | undefined {
    return this.locals.get(name) ?? this.parent?.findLocal(name);
  }

  /** `isUnique` is for a declaration that stands further out in JavaScript than in Java. */
  declare(name: string, type: Type, slots: readonly Slot[], isUnique = false): Local {
    const { parserName } = this.program;
    const isTaken = TAKEN.has(name) || /\$|^jj_/.test(name) || name.startsWith(parserName);
    // A method of a local class may hide a captured variable, which JavaScript would hide from the start of the block.
    const mayHide = this.frame.owner.enclosure.local !== undefined || this.findLocal(name) !== undefined;
    const local = {
      jsName: isUnique || isTaken || mayHide ? this.program.temporary(name) : identifierOf(name),
      type,
      slots,
    };
    this.locals.set(name, local);
    return local;
  }

  /** In the project's `FileSet`. */
  positionOf(node: Placed): number {
    const { base } = this.source;
    return base === undefined ? this.program.entryOffset : base + node.start;
  }

  /** The slots of the local variable that is declared at `node`. */
  slotsAt(node: Placed): Slot[] {
    return [`${this.source.name} ${node.start}`];
  }

  textOf({ start, end }: Placed): string {
    return this.source.text.slice(start, end).replace(/\s+/g, '');
  }

  mayBeUnknown({ type, from }: Value): boolean {
    return !this.isTrusted && (type.kind === 'unknown' || this.program.flow.mayBeUnknown(from));
  }

  /** Notes that `value` is stored in `slots`. */
  pass(value: Value, slots: readonly Slot[]): void {
    if (this.isTrusted) return;
    const { flow } = this.program;
    // Whoever else holds an array or a collection sees what is put into it from here.
    const isShared =
      value.type.kind === 'array' || (value.type.kind === 'class' && isContainer(value.type.class));
    for (const slot of slots) {
      flow.pass(value.from, slot);
      if (isShared) for (const source of value.from) flow.pass([slot], source);
    }
  }
}

export function isContainer({ unit, qualifiedName, name }: JavaClass): boolean {
  return (
    unit.source.origin === 'jdk' &&
    (/^java\.(util|io)\./.test(qualifiedName) || /StringBu|^Iterable$/.test(name))
  );
}
