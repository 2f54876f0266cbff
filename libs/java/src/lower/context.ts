import { identifierOf } from '@jjlab/compiler';
import type * as ES from 'estree';
import type { Flow } from '../analyse/flow-state';
import type { JavaClass } from '../model/java-class';
import type { Expr, JumpTarget, Local, Routine, Stmt } from '../tree/tree';
import { someNode } from '../tree/walk';
import { assign, declare, id, type Js, type JsStatement, sequence } from './js';
import type { JsModule } from './module';

/** Names that JavaScript reserves, or that generated code relies on. */
const TAKEN = new Set(
  `arguments await debugger delete eval export function in let typeof var with yield undefined NaN Infinity jj console
   jjtThis matchedToken Array BigInt Boolean Date Error JSON Map Math Number Object RegExp Set String Symbol WeakMap
   parseInt parseFloat isNaN isFinite`.split(/\s+/),
);

/** The places where lowering recurs. The files below them get here through their context, and so import one way. */
export interface Lowerer {
  expression(context: Context, node: Expr): Js;
  statements(context: Context, nodes: readonly Stmt[]): JsStatement[];
}

/** One function of JavaScript, while it is made. No two variables of a method, or of its lambdas, have one name. */
export class Context {
  /** The code is the JDK's, which gives up where it needs an unknown value. */
  readonly isJdk: boolean;
  /** It is the library's, which is known to stay within its arrays and leaves null to the engine. */
  readonly isTrusted: boolean;
  readonly flow: Flow;
  /** The variables of the functions around that change while it lives, so that it must take along their values. */
  readonly pinned = new Set<ES.Identifier>();
  /** The statements that a jump can leave, the innermost last. Each gets a label once a jump needs one. */
  readonly jumps: { target: JumpTarget; label?: ES.Identifier }[] = [];
  /** The class that is sure to be initialised here, as in its static methods. An instance can outlive a failed initialiser. */
  initialisedClass: JavaClass | undefined;
  /** What a `return` without a value gives. */
  result: Js | undefined;
  /** What the generated parser's own expressions stand for. */
  holeOf: ((args: Js[]) => Js) | undefined;
  private temporaries: ES.Identifier[] = [];
  private readonly names: {
    of: Map<Local, { name: ES.Identifier; home: Context }>;
    taken: Set<string>;
    count: number;
  };

  constructor(
    readonly module: JsModule,
    private readonly lowerer: Lowerer,
    readonly routine: Routine,
    private readonly parent?: Context,
  ) {
    this.isJdk = routine.source.origin === 'jdk';
    this.isTrusted = this.isJdk || routine.source.origin === 'javacc';
    this.flow = module.input.flow;
    this.names = parent?.names ?? { of: new Map(), taken: new Set(), count: 0 };
  }

  lower(node: Expr): Js {
    return this.lowerer.expression(this, node);
  }

  lowerAll(nodes: readonly Stmt[]): JsStatement[] {
    return this.lowerer.statements(this, nodes);
  }

  staticsOf(type: JavaClass): Js {
    return type === this.initialisedClass ? this.module.classNamed(type) : this.module.initialised(type);
  }

  nested(routine: Routine): Context {
    return new Context(this.module, this.lowerer, routine, this);
  }

  /** The whole body of the routine. */
  body(): JsStatement[] {
    return this.withTemporaries(this.lowerAll(this.routine.body));
  }

  /** Puts first the declaration of the temporaries that have been asked for since the last call. */
  withTemporaries(statements: JsStatement[]): JsStatement[] {
    const names = this.temporaries;
    this.temporaries = [];
    return names.length > 0 ? [declare('var', names), ...statements] : statements;
  }

  freshName(): ES.Identifier {
    return id(`$${++this.names.count}`);
  }

  temporary(): ES.Identifier {
    const name = this.freshName();
    this.temporaries.push(name);
    return name;
  }

  nameOf(local: Local): ES.Identifier {
    if (local.given !== undefined) return id(local.given);
    let known = this.names.of.get(local);
    if (!known) {
      this.names.of.set(local, (known = { name: this.spell(local.name), home: this }));
      if (local.isTemporary) this.temporaries.push(known.name);
    }
    if (local.isTemporary) this.pin(known.name, known.home);
    return known.name;
  }

  /** Evaluates the operands once and in order, for code that uses them twice, late or not at all. */
  once(operands: readonly Expr[], build: (values: Js[]) => Js): Js {
    const steps: Js[] = [];
    const values = operands.map((operand, i) => {
      const value = this.lower(operand);
      const isAssigned = (local: Local): boolean =>
        someNode(
          operands.slice(i + 1),
          (it) => it.kind === 'assign' && it.target.kind === 'local' && it.target.local === local,
        );
      const isStable =
        operand.kind === 'local'
          ? !isAssigned(operand.local)
          : ['constant', 'null', 'this'].includes(operand.kind);
      if (isStable) return value;
      const name = this.temporary();
      steps.push(assign(name, value));
      return name;
    });
    return sequence(...steps, build(values));
  }

  private pin(name: ES.Identifier, home: Context): void {
    if (this.parent === home) this.pinned.add(name);
    else if (this !== home) this.parent?.pin(name, home);
  }

  private spell(name: string): ES.Identifier {
    if (name === '') return this.freshName();
    const { taken } = this.names;
    const isTaken = TAKEN.has(name) || /\$|^jj_/.test(name) || name.startsWith(this.module.input.parserName);
    let spelt = identifierOf(name) + (isTaken ? '$_' : '');
    for (let i = 2; taken.has(spelt); i++) spelt = `${identifierOf(name)}$${i}_`;
    taken.add(spelt);
    return id(spelt);
  }
}
