import { textOf } from '../syntax/literals';
import type { Block, MethodDeclaration, Modifiers, TypeParameter, Variable } from '../syntax/ast';
import type { JavaClass } from './java-class';
import { resolveType, type TypeScope, type Unit } from './type-scope';
import { keyOfType, type Type, type TypeVariable, UNKNOWN, VOID } from './types';

/** The string in an annotation such as `@Js("...")`, or an empty one. Only the library's annotations count. */
export function annotationOf(unit: Unit, { annotations }: Modifiers, name: string): string | undefined {
  const found = unit.isLibrary ? annotations.find((it) => it.name === name) : undefined;
  const literals = found?.values.flatMap((it) => (it.kind === 'literal' ? [textOf(it.text)] : []));
  return literals?.join('');
}

export function declareTypeVariables(parameters: readonly TypeParameter[], scope: TypeScope): TypeVariable[] {
  return parameters.map(({ name, bounds }) => {
    let resolved: Type[] | undefined;
    const resolve = (): Type[] =>
      bounds.length > 0 ? bounds.map((it) => resolveType(it, scope)) : [scope.unit.table.object];
    const resolveOnce = (): Type[] => {
      // A bound such as `Node<?>` asks for the bounds again while they are being resolved.
      resolved = [scope.unit.table.object];
      return (resolved = resolve());
    };
    return { kind: 'variable', name, bounds: () => resolved ?? resolveOnce() };
  });
}

abstract class Member {
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly isFinal: boolean;
  /** `@Js`: a JavaScript expression, in which `$0` is the receiver and `$1` the first argument. */
  template: string | undefined;

  constructor(
    readonly owner: JavaClass,
    /** That of the owner, except for members that JavaCC adds to a user's class. */
    readonly unit: Unit,
    readonly modifiers: Modifiers,
    isConstantOfInterface = false,
  ) {
    this.isStatic = isConstantOfInterface || modifiers.keywords.includes('static');
    this.isFinal = isConstantOfInterface || modifiers.keywords.includes('final');
    this.isPrivate = modifiers.keywords.includes('private');
    this.template = annotationOf(unit, modifiers, 'Js');
  }

  annotation(name: string): string | undefined {
    return annotationOf(this.unit, this.modifiers, name);
  }
}

export class Field extends Member {
  readonly name: string;
  /** Set for a field that no source declares: it leads to what is around an instance, or holds a captured variable. */
  synthetic: 'around' | 'captured' | undefined;
  private resolved: Type | undefined;

  constructor(
    owner: JavaClass,
    unit: Unit,
    modifiers: Modifiers,
    readonly declaration: Variable,
    /** Set for the constant of an enum. */
    readonly ordinal?: number,
  ) {
    super(owner, unit, modifiers, owner.isInterface);
    this.name = declaration.name;
  }

  static synthetic(kind: Field['synthetic'], owner: JavaClass, name: string, type: Type): Field {
    const modifiers = { keywords: ['final'], annotations: [] };
    const field = new Field(owner, owner.unit, modifiers, { name, start: 0, end: 0 });
    field.synthetic = kind;
    field.resolved = type;
    return field;
  }

  get type(): Type {
    const { type } = this.declaration;
    return (this.resolved ??= type ? resolveType(type, this.owner.scopeIn(this.unit)) : UNKNOWN);
  }
}

export class Method extends Member implements TypeScope {
  readonly name: string;
  readonly parameters: readonly Variable[];
  readonly typeVariables: TypeVariable[];
  readonly body: Block | undefined;
  readonly isConstructor: boolean;
  readonly isVarargs: boolean;
  /** Set for a production, whose method the grammar's emitter writes. */
  productionName: string | undefined;
  private erased: string | undefined;
  private resolved: { parameterTypes: Type[]; resultType: Type } | undefined;

  constructor(
    owner: JavaClass,
    unit: Unit,
    readonly declaration: MethodDeclaration,
  ) {
    super(owner, unit, declaration.modifiers);
    this.name = declaration.name;
    this.parameters = declaration.parameters ?? [];
    this.body = declaration.body;
    this.isConstructor = declaration.result === undefined;
    this.isVarargs = this.parameters.at(-1)?.isVarargs === true;
    this.typeVariables = declareTypeVariables(declaration.typeParameters, this);
  }

  /** A method that no source declares. The resolver knows its code. */
  static synthetic(owner: JavaClass, name: string, keywords: string[], parameterTypes: Type[] = []): Method {
    const { start, end } = owner.declaration;
    const method = new Method(owner, owner.unit, {
      ...{ kind: 'method', name, modifiers: { keywords, annotations: [] }, typeParameters: [], start, end },
      result: name === '<init>' ? undefined : { kind: 'primitive', name: 'void' },
      parameters: parameterTypes.map((_, i) => ({ name: `a${i}`, start, end })),
      body: { kind: 'block', statements: [], start, end },
    });
    method.resolved = { parameterTypes, resultType: VOID };
    return method;
  }

  /** Whether only its own package can see it. The library says little of access, and so has no such methods. */
  get isOfPackage(): boolean {
    const isOpen = this.modifiers.keywords.some(
      (it) => it === 'public' || it === 'protected' || it === 'private',
    );
    return !isOpen && !this.owner.isInterface && !this.unit.isLibrary && this.productionName === undefined;
  }

  get isValuesOfEnum(): boolean {
    return this.owner.isEnum && this.name === 'values' && this.parameters.length === 0;
  }

  get isAbstract(): boolean {
    return !this.body && this.template === undefined && this.productionName === undefined;
  }

  get parameterTypes(): Type[] {
    return this.resolve().parameterTypes;
  }

  get resultType(): Type {
    return this.resolve().resultType;
  }

  /** The name with the erased parameter types. */
  get signature(): string {
    return (this.erased ??= `${this.name}(${this.parameterTypes.map(keyOfType).join()})`);
  }

  findType(name: string): Type | undefined {
    return this.typeVariables.find((it) => it.name === name) ?? this.owner.scopeIn(this.unit).findType(name);
  }

  private resolve(): { parameterTypes: Type[]; resultType: Type } {
    const { result } = this.declaration;
    return (this.resolved ??= {
      parameterTypes: this.parameters.map(({ type }) => (type ? resolveType(type, this) : UNKNOWN)),
      resultType: result ? resolveType(result, this) : VOID,
    });
  }
}
