import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { implementationIn, matchIn } from '../model/overriding';
import { isObject, isString } from '../model/types';
import type { Program } from '../program';
import { walkSyntax } from '../syntax/walk';
import { braced, type Value } from '../translate/value';
import { ClassCode } from './class-code';
import { emitBridge, emitInitialisers, emitMethod, hasInitialisers, initialValueOf } from './emit-members';
import { type JsNames, KEPT_METHODS, keyOf } from './js-names';

/** Keeps track of what the code reaches, and emits just that: whoever asks for a name gets the thing emitted too. */
export class Linker {
  /** Supertypes come before their subtypes. */
  readonly classes = new Map<JavaClass, ClassCode>();
  usesSender = false;
  private readonly pending: (() => void)[] = [];
  private readonly done = new Set<unknown>();
  private readonly instantiated = new Set<JavaClass>();
  private readonly calledVirtually = new Set<Method>();
  private readonly constants = new Map<Field, Value | undefined>();

  constructor(
    private readonly program: Program,
    private readonly names: JsNames,
  ) {}

  /** The function that calls a method on a value that may be a string or an array. */
  get sender(): string {
    this.usesSender = true;
    const { string, object } = this.program.table;
    for (const type of [object, string]) this.instantiate(type.class);
    return '$send';
  }

  codeOf(type: JavaClass): ClassCode {
    let code = this.classes.get(type);
    if (!code) this.classes.set(type, (code = new ClassCode(this.program, type, this.names.ofClass(type))));
    return code;
  }

  classNamed(type: JavaClass): string {
    return this.codeOf(type).name;
  }

  /** An expression for the class, once its static initialisers have run. Its own code needs no such care. */
  staticsOf(type: JavaClass, from?: JavaClass): string {
    const code = this.codeOf(type);
    if (type === from || !this.hasStaticInitialisers(type)) return code.name;
    this.later(`statics ${code.name}`, () => {
      const parent =
        type.superclass && this.hasStaticInitialisers(type.superclass)
          ? `${this.staticsOf(type.superclass)};`
          : '';
      const lines = [
        `${code.name}.$ = () => ${code.name};`,
        parent,
        ...emitInitialisers(this.program, type, true),
        `return ${code.name};`,
      ];
      code.members.push(`static $() ${braced(lines)}`);
    });
    return `${code.name}.$()`;
  }

  /** An expression that `new` can be put before. */
  instantiate(type: JavaClass): string {
    if (!this.instantiated.has(type)) {
      this.instantiated.add(type);
      for (const method of this.calledVirtually) this.connect(type, method);
      for (const method of [...type.ancestors].flatMap((it) => [...it.methods.values()].flat())) {
        const isValues =
          method.name === 'values' && method.isStatic && method.owner.declaration.form === 'enum';
        if (isValues) this.methodNamed(method, 'exact');
        else if (KEPT_METHODS.has(keyOf(method)) && !method.isStatic && !isObject(method.owner.rawType))
          this.connect(type, method);
      }
    }
    const statics = this.staticsOf(type);
    return statics.endsWith(')') ? `(${statics})` : statics;
  }

  fieldNamed(field: Field): string {
    const name = this.names.ofField(field);
    if (!field.isStatic) return name;
    const code = this.codeOf(field.owner);
    // The library's static fields are made on first use, so that only the ones in use are emitted.
    if (field.unit.isLibrary && field.declaration.initialiser) {
      this.later(field, () =>
        code.after.push(
          `$.lazy(${code.name}, '${name}', () => ${initialValueOf(this.program, field)?.code});`,
        ),
      );
    }
    return name;
  }

  /** For a final field whose initialiser is a constant expression, as Java defines that. */
  constantOf(field: Field): Value | undefined {
    if (this.constants.has(field)) return this.constants.get(field);
    this.constants.set(field, undefined);
    const { initialiser } = field.declaration;
    let mayBe =
      field.isFinal &&
      field.template === undefined &&
      initialiser !== undefined &&
      (field.type.kind === 'primitive' || isString(field.type));
    if (mayBe)
      walkSyntax(
        initialiser,
        (node) => (mayBe &&= !['call', 'new', 'assign', 'step', 'index', 'switchValue'].includes(node.kind)),
      );
    const value = mayBe ? initialValueOf(this.program, field) : undefined;
    this.constants.set(field, value?.isConstant ? value : undefined);
    return this.constants.get(field);
  }

  /** An `exact` call reaches just this method, and a `virtual` one all that override it. */
  methodNamed(method: Method, dispatch: 'exact' | 'virtual'): string {
    if (dispatch === 'exact') {
      this.emit(method);
    } else if (!this.calledVirtually.has(method)) {
      this.calledVirtually.add(method);
      for (const type of this.instantiated) this.connect(type, method);
    }
    return this.names.ofMethod(method);
  }

  /** The method that runs the instance initialisers of just this class, if it has any. */
  fieldInitialiserOf(type: JavaClass): string | undefined {
    if (!hasInitialisers(this.program, type, false)) return undefined;
    const code = this.codeOf(type);
    const name = `fields$${code.name}`;
    this.later(name, () =>
      code.members.push(
        `${name}() ${braced([...emitInitialisers(this.program, type, false), 'return this;'])}`,
      ),
    );
    return name;
  }

  /**
   * For the parser and the token manager, whose own constructors the host would choose: calls that run a
   * superclass's constructor without parameters, or else just its initialisers, and then their own initialisers.
   */
  initialisationOf(type: JavaClass): string[] {
    const { superclass } = type;
    const plain = superclass?.constructors.find((it) => it.parameters.length === 0);
    const own = this.fieldInitialiserOf(type);
    let inherited: string[] = [];
    if (superclass?.superclass)
      inherited = plain ? [`this.${this.methodNamed(plain, 'exact')}()`] : this.initialisationOf(superclass);
    return own ? [...inherited, `this.${own}()`] : inherited;
  }

  /** An expression for the instance around `self`, which is one of the inner class `type`. */
  outerInstanceOf(type: JavaClass, self: string): string {
    const name = this.names.ofClass(type);
    return type.enclosure.local ? `$around${name}` : `${self}.outer$${name}`;
  }

  /**
   * An expression for a class that is declared in a block. It captures variables, so it is emitted in place and whole,
   * with its member classes.
   */
  localClass(type: JavaClass): string {
    const waiting = this.pending.splice(0);
    const family = new Set([type]);
    for (const member of family) {
      for (const nested of member.memberClasses.values()) family.add(nested);
      this.instantiate(member);
      this.fieldInitialiserOf(member);
      for (const method of [...member.constructors, ...[...member.methods.values()].flat()])
        this.emit(method);
      for (const method of [...member.ancestors].flatMap((it) => [...it.methods.values()].flat())) {
        if (member.methods.has(method.name) && !method.isStatic && !method.isPrivate)
          this.connect(member, method);
      }
    }
    this.finish();
    this.pending.push(...waiting);
    const [own, ...nested] = [...family].map((it) => this.codeOf(it));
    const lines = [
      `const ${own.name} = ${own.expression()};`,
      ...nested.map((it) => `const ${it.name} = ${it.expression()};`),
      `return ${own.name};`,
    ];
    return `((${this.outerInstanceOf(type, '')}) => ${braced(lines)})(${type.isInner ? 'this' : ''})`;
  }

  /** Emits all that has been asked for, and all that this reaches. */
  finish(): void {
    for (let i = 0; i < this.pending.length; i++) this.pending[i]();
    this.pending.length = 0;
  }

  private later(key: unknown, work: () => void): void {
    if (!this.done.has(key)) this.pending.push(work);
    this.done.add(key);
  }

  private hasStaticInitialisers(type: JavaClass): boolean {
    if (type.isLibrary) return false;
    return (
      hasInitialisers(this.program, type, true) ||
      (type.superclass !== undefined && this.hasStaticInitialisers(type.superclass))
    );
  }

  private emit(method: Method): void {
    if (method.isAbstract || method.productionName !== undefined) return;
    const code = this.codeOf(method.owner);
    this.later(method, () =>
      code.members.push(emitMethod(this.program, method, this.names.ofMethod(method))),
    );
  }

  /** Makes a call of `method` on an instance of `type` reach its implementation, through a bridge if the names differ. */
  private connect(type: JavaClass, method: Method): void {
    if (!type.ancestors.has(method.owner)) return;
    const implementation = implementationIn(type, method);
    this.emit(implementation);
    const [called, actual] = [method, implementation].map((it) => this.names.ofMethod(it));
    this.settleDefault(type, implementation);
    if (called === actual) return;
    const holder = implementation.owner.ancestors.has(method.owner) ? implementation.owner : type;
    const code = this.codeOf(holder);
    this.later(`bridge ${code.name} ${called}`, () =>
      code.members.push(emitBridge(this.program, holder, method, implementation)),
    );
  }

  /** A class takes the first default method that it is offered. Where there are rivals, it must be told the right one. */
  private settleDefault(type: JavaClass, implementation: Method): void {
    const { owner } = implementation;
    if (!owner.isInterface || owner === type || implementation.isAbstract) return;
    const isRival = (it: Method): boolean =>
      it !== implementation && !it.isAbstract && matchIn(type, it, implementation);
    if (![...type.ancestors].some((it) => it.methods.get(implementation.name)?.some(isRival))) return;
    const [code, name] = [this.codeOf(type), this.names.ofMethod(implementation)];
    const call = `return ${this.classNamed(owner)}.prototype.${name}.call(this, ...args);`;
    this.later(`bridge ${code.name} ${name}`, () => code.members.push(`${name}(...args) ${braced([call])}`));
  }
}
