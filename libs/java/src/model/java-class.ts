import type { Block, Member, TypeDeclaration } from '../syntax/ast';
import { addImplicitMembers } from './implicit-members';
import { annotationOf, declareTypeVariables, Field, Method } from './members';
import { resolveType, type TypeScope, type Unit } from './type-scope';
import { type ClassType, type Type, type TypeVariable, UNKNOWN, type UnknownType } from './types';

export type Initialiser = Field | { isStatic: boolean; body: Block; unit: Unit };

export interface Enclosure {
  /** What names mean outside the class. */
  scope: TypeScope;
  outer?: JavaClass;
  /** For a class declared in a block: whether there is a `this` around it. */
  local?: { hasThis: boolean };
  /** For an anonymous class: what it extends or implements. */
  base?: Type;
}

/** What we cannot see of a class's ancestors. */
interface Gaps {
  types: UnknownType[];
  names: ReadonlySet<string>;
  isOpen: boolean;
}

export class JavaClass implements TypeScope {
  readonly unit: Unit;
  readonly name: string;
  readonly qualifiedName: string;
  readonly outer: JavaClass | undefined;
  readonly isInterface: boolean;
  readonly typeVariables: TypeVariable[];
  readonly rawType: ClassType = { kind: 'class', class: this, args: [] };
  readonly fields = new Map<string, Field>();
  readonly methods = new Map<string, Method[]>();
  readonly constructors: Method[] = [];
  readonly memberClasses = new Map<string, JavaClass>();
  /** Fields and blocks, in the order in which they run. */
  readonly initialisers: Initialiser[] = [];
  /** `@Base`: the JavaScript class that it extends. Its Java superclass is then mixed in. */
  jsBase: string | undefined;
  /** Set for the parser and the token manager, whose JavaScript classes the grammar's emitter writes. */
  role: 'parser' | 'tokenManager' | undefined;
  /** The name that the emitter gives such a class. */
  roleName: string | undefined;
  /** With STATIC, in a whole program: what JavaCC adds to the class belongs to one object, whichever a call names. */
  isShared = false;
  /** Supertypes that JavaCC adds. */
  readonly addedSupertypes: Type[] = [];
  private around: Field | undefined;
  private readonly initialiserMethods: (Method | undefined)[] = [];
  private resolvedSupertypes: Type[] | undefined;
  private resolvedAncestors: Set<JavaClass> | undefined;
  private resolvedGaps: Gaps | undefined;

  constructor(
    readonly declaration: TypeDeclaration,
    readonly enclosure: Enclosure,
  ) {
    this.unit = enclosure.scope.unit;
    this.name = declaration.name;
    this.outer = enclosure.outer;
    this.qualifiedName = [this.outer?.qualifiedName ?? this.unit.syntax.packageName, this.name]
      .filter(Boolean)
      .join('.');
    this.isInterface = declaration.form === 'interface';
    this.typeVariables = declareTypeVariables(declaration.typeParameters, this);
    this.jsBase = this.annotation('Base');
    addImplicitMembers(this, () => this.addMembers(declaration.members, this.unit));
  }

  get isLibrary(): boolean {
    return this.unit.isLibrary;
  }

  /** `@Foreign`: its instances are JavaScript values of another class, so its methods are called on them from outside. */
  get isForeign(): boolean {
    return this.annotation('Foreign') !== undefined;
  }

  /** Whether its JavaScript class extends one that is not Java's. */
  get hasOwnBase(): boolean {
    return this.jsBase !== undefined || this.role !== undefined;
  }

  /** That of the class or of a superclass. */
  get inheritedRole(): JavaClass['role'] {
    return this.role ?? this.superclass?.inheritedRole;
  }

  /** Whether each instance belongs to an instance of the outer class. */
  get isInner(): boolean {
    const { form, modifiers } = this.declaration;
    if (!this.outer || form !== 'class' || modifiers.keywords.includes('static')) return false;
    return this.enclosure.local?.hasThis ?? !this.outer.isInterface;
  }

  /** Whether its instances can see the variables of the block that declares it. */
  get captures(): boolean {
    return this.enclosure.local !== undefined && this.declaration.form === 'class';
  }

  /** `@Constants`: an interface that only holds constants, and so leaves no trace in the classes that implement it. */
  get isTraceless(): boolean {
    return this.annotation('Constants') !== undefined;
  }

  /** A stand-in need not declare a package, and is then in every one. */
  sharesPackageWith(other: JavaClass): boolean {
    const [own, theirs] = [this, other].map((it) => it.unit.syntax.packageName);
    return own === theirs || ((own === '' || theirs === '') && this.unit.table.hasPackage);
  }

  get isEnum(): boolean {
    return this.declaration.form === 'enum';
  }

  get topLevel(): JavaClass {
    return this.outer?.topLevel ?? this;
  }

  /** The field that leads to the outer instance, or to what a local class captures. */
  get aroundField(): Field | undefined {
    if (!this.outer || !(this.isInner || this.captures)) return undefined;
    const type = this.captures ? this.unit.table.object : this.outer.ownType;
    return (this.around ??= Field.synthetic('around', this, 'outer', type));
  }

  /** These two stand for its initialisers, as methods. */
  get staticInitialiser(): Method {
    return (this.initialiserMethods[0] ??= Method.synthetic(this, '<clinit>', ['private', 'static']));
  }

  get instanceInitialiser(): Method {
    return (this.initialiserMethods[1] ??= Method.synthetic(this, '<fields>', ['private']));
  }

  /** The type of `this`. */
  get ownType(): ClassType {
    return { kind: 'class', class: this, args: this.typeVariables };
  }

  /** The superclass, which is Object for an interface, and then the interfaces. Empty for Object. */
  get supertypes(): readonly Type[] {
    if (this.resolvedSupertypes) return this.resolvedSupertypes;
    // While they are being resolved there are none, which also ends a class that inherits from itself.
    this.resolvedSupertypes = [];
    const types = this.resolveSupertypes();
    const isSound = (type: Type): boolean => type.kind !== 'class' || !type.class.ancestors.has(this);
    this.resolvedSupertypes = types.map((type) => (isSound(type) ? type : UNKNOWN));
    this.resolvedAncestors = this.resolvedGaps = undefined;
    return this.resolvedSupertypes;
  }

  get superclass(): JavaClass | undefined {
    const [first] = this.supertypes;
    return first?.kind === 'class' ? first.class : undefined;
  }

  /** Itself, its superclasses from the nearest on, and then the interfaces. */
  get ancestors(): ReadonlySet<JavaClass> {
    if (this.resolvedAncestors) return this.resolvedAncestors;
    const inherited = this.supertypes.flatMap((it) => (it.kind === 'class' ? [...it.class.ancestors] : []));
    const all = [...inherited, ...(this.supertypes.length > 0 ? [this.unit.table.object.class] : [])];
    const ancestors = new Set([this, ...all.filter((it) => !it.isInterface), ...all]);
    if (this.supertypes.length > 0) this.resolvedAncestors = ancestors;
    return ancestors;
  }

  private get gaps(): Gaps {
    if (this.resolvedGaps) return this.resolvedGaps;
    const ancestors = [...this.ancestors];
    const types = ancestors.flatMap((it) => it.supertypes.filter((type) => type.kind === 'unknown'));
    const isOpen = types.length > 0 || ancestors.some((it) => it.annotation('Open') !== undefined);
    const gaps = { types, names: new Set(types.map((it) => it.name)), isOpen };
    if (this.resolvedAncestors) this.resolvedGaps = gaps;
    return gaps;
  }

  get unknownAncestors(): ReadonlySet<string> {
    return this.gaps.names;
  }

  /** Its own and those of its ancestors. */
  get unknownSupertypes(): UnknownType[] {
    return this.gaps.types;
  }

  /** Whether it may have members that we cannot see: by an unknown supertype, or (`@Open`) as people edit such a class. */
  get isOpen(): boolean {
    return this.gaps.isOpen;
  }

  annotation(name: string): string | undefined {
    return annotationOf(this.unit, this.declaration.modifiers, name);
  }

  /** A field that the class already has is not added again. */
  addMembers(members: readonly Member[], unit: Unit): void {
    for (const member of members) {
      if (member.kind === 'type') {
        this.memberClasses.set(
          member.name,
          new JavaClass(member, { scope: this.scopeIn(unit), outer: this }),
        );
      } else if (member.kind === 'method') {
        this.addMethod(new Method(this, unit, member));
      } else if (member.kind === 'initialiser') {
        this.initialisers.push({ ...member, unit });
      } else {
        for (const variable of member.variables)
          this.addField(new Field(this, unit, member.modifiers, variable));
      }
    }
  }

  addField(field: Field): void {
    if (this.fields.has(field.name)) return;
    this.fields.set(field.name, field);
    this.initialisers.push(field);
  }

  addMethod(method: Method): void {
    if (method.isConstructor) this.constructors.push(method);
    else this.methods.set(method.name, [...(this.methods.get(method.name) ?? []), method]);
  }

  findField(name: string): Field | undefined {
    for (const ancestor of this.ancestors) {
      const field = ancestor.fields.get(name);
      if (field) return field.isPrivate && ancestor !== this ? undefined : field;
    }
    return undefined;
  }

  findMemberClass(name: string): JavaClass | undefined {
    const own = this.memberClasses.get(name);
    if (own) return own;
    for (const ancestor of this.ancestors) {
      const inherited = ancestor.memberClasses.get(name);
      if (inherited) return inherited;
    }
    return undefined;
  }

  findType(name: string): Type | undefined {
    return this.findOwnType(name) ?? this.enclosure.scope.findType(name);
  }

  /** The scope of a member that was written in `unit`. */
  scopeIn(unit: Unit): TypeScope {
    return unit === this.unit
      ? this
      : { unit, findType: (name) => this.findOwnType(name) ?? unit.findType(name) };
  }

  private findOwnType(name: string): Type | undefined {
    return this.typeVariables.find((it) => it.name === name) ?? this.findMemberClass(name)?.rawType;
  }

  private resolveSupertypes(): Type[] {
    const { table } = this.unit;
    const { superclass, interfaces, form } = this.declaration;
    const { base, scope } = this.enclosure;
    if (this.qualifiedName === 'java.lang.Object') return [];
    if (base) return base.kind === 'class' && base.class.isInterface ? [table.object, base] : [base];
    const header: TypeScope = {
      unit: this.unit,
      findType: (name) => this.typeVariables.find((it) => it.name === name) ?? scope.findType(name),
    };
    let parent: Type = superclass ? resolveType(superclass, header) : table.object;
    if (form === 'enum') parent = { kind: 'class', class: table.jdk('java.lang.Enum'), args: [this.rawType] };
    if (form === 'record') parent = table.jdk('java.lang.Record').rawType;
    return [parent, ...interfaces.map((it) => resolveType(it, header)), ...this.addedSupertypes];
  }
}
