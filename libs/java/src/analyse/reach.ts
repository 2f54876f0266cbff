import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { implementationIn } from '../model/overriding';
import {
  erasure,
  isObject,
  isSubtype,
  isUnknownType,
  keyOfType,
  type Type,
  type UnknownType,
} from '../model/types';
import { Reflection } from '../reflect/reflection';
import type { Resolver } from '../resolve/scope';
import type { Catch, ExprOf, MissingMember, Node, Remark, Routine, Site } from '../tree/tree';
import { walkTree } from '../tree/walk';

/** Methods that the runtime or the engine calls by name. They are reached for every class that has them. */
export const KEPT_METHODS: ReadonlyMap<string, number> = new Map([
  ...['toString', 'toJSON', 'jj_iterate', 'jj_piece', 'getMessage', 'jjtOpen', 'jjtClose'].map(
    (it) => [it, 0] as const,
  ),
  ...['jjtSetParent', 'jjtSetFirstToken', 'jjtSetLastToken'].map((it) => [it, 1] as const),
  ['jjtAddChild', 2],
]);

export function isKept({ name, parameters, isStatic }: Method): boolean {
  return !isStatic && KEPT_METHODS.get(name) === parameters.length;
}

/** What a call of `method` runs on an instance of `type`. */
export interface Dispatch {
  type: JavaClass;
  method: Method;
  implementation: Method;
}

/** Code that a call may run. `type` is the class of its receiver, and is absent for a lambda. */
export interface Target {
  routine: Routine;
  type?: JavaClass;
}

/** A type whose supertypes are not all known, and the classes that would tell. */
export interface Doubt {
  type: Type;
  gaps: readonly UnknownType[];
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** All that a program can run, found from its entries on. A virtual call reaches only classes that are instantiated. */
export class Reach {
  /** Supertypes come before their subtypes. */
  readonly classes = new Set<JavaClass>();
  /** The methods, and the library's static fields, that have code. */
  readonly members: (Method | Field)[] = [];
  /** Those of the members and of the entries, without lambdas. */
  readonly routines: Routine[] = [];
  readonly dispatches: Dispatch[] = [];
  readonly fields = new Set<Field>();
  /** The parser and the token manager, if static code names them. */
  readonly singletons = new Set<JavaClass>();
  readonly caughtTypes = new Set<JavaClass>();
  readonly remarks: Remark[] = [];
  /** By cause, each with its first use. */
  readonly missing = new Map<string, { member: MissingMember; site: Site }>();
  /** Whether any value can be unknown. */
  hasUnknowns = false;
  /** Set once the program uses reflection. */
  reflection: Reflection | undefined;
  private visited = 0;
  private readonly seen = new Set<Method | Field>();
  private readonly instantiated = new Set<JavaClass>();
  private readonly withUnknownSupertypes: JavaClass[] = [];
  private readonly doubtfulArrays = new Map<string, Doubt>();
  private readonly instancesOf = new Map<JavaClass, JavaClass[]>();
  private readonly virtualsOf = new Map<JavaClass, Method[]>();
  private readonly dispatchesOf = new Map<Method, Dispatch[]>();
  private readonly virtualTargets = new Map<Method, Target[]>();
  private readonly calledVirtually = new Set<Method>();
  private readonly lambdasOf = new Map<Method, Routine[]>();
  private readonly initialisations = new Map<JavaClass, JavaClass[] | undefined>();

  constructor(private readonly resolver: Resolver) {}

  addEntry(routine: Routine): void {
    this.routines.push(routine);
  }

  /** Follows all that has been added. */
  close(): void {
    do {
      while (this.visited < this.routines.length) {
        const routine = this.routines[this.visited++];
        walkTree(routine.body, (it) => this.visit(it, routine));
      }
      this.virtualTargets.clear();
    } while (this.reflection?.extend());
  }

  addClass(type: JavaClass): void {
    if (this.classes.has(type)) return;
    for (const it of type.supertypes)
      if (it.kind === 'class' && !it.class.isTraceless) this.addClass(it.class);
    if (type.supertypes.length > 0) this.addClass(type.unit.table.object.class);
    this.classes.add(type);
  }

  addType(type: Type): void {
    const erased = erasure(type);
    if (erased.kind === 'array') this.addType(erased.element);
    else if (erased.kind === 'class') this.addClass(erased.class);
  }

  /** For a type that may become a value of the type Class. */
  addClassValue(type: Type): void {
    const erased = erasure(type);
    if (erased.kind === 'array') return this.addClassValue(erased.element);
    if (erased.kind !== 'class') return;
    if (erased.class.isEnum) this.addValuesOf(erased.class);
    this.addClass(erased.class);
  }

  /** The classes that are instantiated. */
  instancesBelow(type: JavaClass): readonly JavaClass[] {
    return this.instancesOf.get(type) ?? [];
  }

  addMember(member: Method | Field): void {
    if (this.seen.has(member)) return;
    this.seen.add(member);
    if ('parameters' in member && (member.isAbstract || member.productionName !== undefined)) return;
    this.addClass(member.owner);
    if (member.isStatic) this.initialise(member.owner);
    this.members.push(member);
    this.routines.push(this.resolver.routineOf(member));
  }

  instantiate(type: JavaClass): void {
    if (this.instantiated.has(type)) return;
    this.instantiated.add(type);
    if (type.unknownSupertypes.length > 0) this.withUnknownSupertypes.push(type);
    this.addClass(type);
    if (!type.isInterface) this.initialise(type);
    for (const ancestor of type.ancestors) {
      append(this.instancesOf, ancestor, type);
      for (const method of this.virtualsOf.get(ancestor) ?? []) this.connect(type, method);
      if (ancestor.isEnum) this.addValuesOf(ancestor);
      if (isObject(ancestor.rawType)) continue;
      for (const name of KEPT_METHODS.keys()) {
        for (const method of ancestor.methods.get(name) ?? [])
          if (isKept(method) && !this.calledVirtually.has(method)) this.connect(type, method);
      }
    }
  }

  /** The supertypes that are initialised before the class. Nothing if neither they nor the class have anything to do. */
  initialisationOf(type: JavaClass): readonly JavaClass[] | undefined {
    if (type.isLibrary) return undefined;
    if (this.initialisations.has(type)) return this.initialisations.get(type);
    const comesFirst = (it: JavaClass): boolean =>
      !it.isInterface ||
      it.isOpen ||
      [...it.methods.values()].flat().some((method) => !method.isStatic && !method.isAbstract);
    const before = (it: JavaClass): JavaClass[] =>
      it.supertypes.flatMap((parent) => {
        if (parent.kind !== 'class') return [];
        return [
          ...(parent.class.isInterface ? before(parent.class) : []),
          ...(comesFirst(parent.class) ? [parent.class] : []),
        ];
      });
    const first = type.isInterface
      ? []
      : [...new Set(before(type))].filter((it) => this.initialisationOf(it));
    const hasWork = first.length > 0 || this.resolver.routineOf(type.staticInitialiser).body.length > 0;
    this.initialisations.set(type, hasWork ? first : undefined);
    return hasWork ? first : undefined;
  }

  initialise(type: JavaClass): void {
    if (this.seen.has(type.staticInitialiser)) return;
    const first = this.initialisationOf(type);
    if (!first) return;
    this.addMember(type.staticInitialiser);
    for (const it of first) this.initialise(it);
  }

  /** The types of the objects that may be instances of the target by way of a class that is not known. */
  possibleSubtypes({ kind, operand, target }: ExprOf<'cast' | 'instanceof'>): Doubt[] {
    if (target.kind === 'array' && kind === 'instanceof')
      return [...this.doubtfulArrays.values()].filter((it) => !isSubtype(it.type, target));
    if (
      target.kind !== 'class' ||
      target.class.isForeign ||
      target.class.declaration.modifiers.keywords.includes('final')
    )
      return [];
    const { ancestors, isInterface, unknownAncestors } = target.class;
    const sure = operand.erasedType ?? operand.type;
    const leadsThere = (it: JavaClass): boolean =>
      !ancestors.has(it) &&
      it.supertypes.some(
        (type, i) => type.kind === 'unknown' && (isInterface || i === 0) && !unknownAncestors.has(type.name),
      );
    return this.withUnknownSupertypes
      .filter(
        (it) =>
          !it.ancestors.has(target.class) &&
          (isUnknownType(sure) || isSubtype(it.rawType, sure)) &&
          [...it.ancestors].some(leadsThere),
      )
      .map((it) => ({ type: it.rawType, gaps: it.unknownSupertypes }));
  }

  /** Gives the classes that hide the supertypes of the type, or of its elements. */
  private noteArray(type: Type): readonly UnknownType[] {
    const erased = erasure(type);
    if (erased.kind === 'class') return erased.class.unknownSupertypes;
    if (erased.kind !== 'array') return erased.kind === 'unknown' && erased.name !== '' ? [erased] : [];
    const gaps = this.noteArray(erased.element);
    if (gaps.length > 0) this.doubtfulArrays.set(keyOfType(erased), { type: erased, gaps });
    this.hasUnknowns ||= gaps.length > 0;
    return gaps;
  }

  /** An abstract method that no class implements has none. */
  targetsOf({ method, isVirtual }: Pick<ExprOf<'call'>, 'method' | 'isVirtual'>): Target[] {
    if (!isVirtual)
      return method.template === undefined && !method.isAbstract
        ? [{ routine: this.resolver.routineOf(method), type: method.owner }]
        : [];
    const known = this.virtualTargets.get(method);
    if (known) return known;
    const targets = (this.dispatchesOf.get(method) ?? []).flatMap(({ type, implementation }): Target[] =>
      implementation.isAbstract
        ? (this.lambdasOf.get(implementation) ?? []).map((routine) => ({ routine }))
        : [{ routine: this.resolver.routineOf(implementation), type }],
    );
    this.virtualTargets.set(method, targets);
    return targets;
  }

  private addValuesOf(type: JavaClass): void {
    for (const method of type.methods.get('values') ?? []) if (method.isValuesOfEnum) this.addMember(method);
  }

  private callVirtually(method: Method): void {
    if (this.calledVirtually.has(method)) return;
    this.calledVirtually.add(method);
    const { owner } = method;
    const { object, string } = owner.unit.table;
    this.addClass(owner);
    append(this.virtualsOf, owner, method);
    for (const type of this.instancesOf.get(owner) ?? []) this.connect(type, method);
    // Strings and arrays are made by nobody.
    if (isSubtype(string, owner.rawType)) for (const it of [object, string]) this.instantiate(it.class);
  }

  private connect(type: JavaClass, method: Method): void {
    const dispatch = { type, method, implementation: implementationIn(type, method) };
    this.addMember(dispatch.implementation);
    this.dispatches.push(dispatch);
    append(this.dispatchesOf, method, dispatch);
  }

  addMissing(member: MissingMember | undefined, site: Site | undefined): void {
    if (member && site && !this.missing.has(member.cause)) this.missing.set(member.cause, { member, site });
  }

  private visit(node: Node, routine: Routine): void {
    if (node.remark) this.remarks.push(node.remark);
    switch (node.kind) {
      case 'call':
        if (node.method.annotation('Reflects')) {
          // The first entry is the grammar's. The JDK's classes may belong to a table that all grammars share.
          this.reflection ??= new Reflection(this, this.resolver, this.routines[0].owner.unit.table);
          this.reflection.note(node, routine);
        }
        if (node.isVirtual) this.callVirtually(node.method);
        else if (node.method.template === undefined) this.addMember(node.method);
        else if (node.method.resultType.kind === 'array') this.addType(node.method.resultType);
        return;
      case 'field':
        return this.visitField(node.field);
      case 'singleton':
        return void this.singletons.add(node.class);
      case 'allocate':
        return this.instantiate(node.class);
      case 'lambda':
        append(this.lambdasOf, node.method, node.routine);
        this.instantiate(node.class);
        return this.callVirtually(node.method);
      case 'newArray':
      case 'array':
        this.noteArray(node.type);
        return this.addType(node.type);
      case 'classLiteral':
        return this.addClassValue(node.of);
      case 'cast':
      case 'instanceof': {
        const { target } = node;
        this.addMissing(node.member, node.site);
        this.hasUnknowns ||= node.member !== undefined;
        // The runtime makes tokens and errors of its own, unless the Java class is reached for another reason.
        const isOfRuntime =
          target.kind === 'class' && target.class.unit.source.origin === 'javacc' && target.class.jsBase;
        return node.site || !isOfRuntime ? this.addType(target) : undefined;
      }
      case 'missing':
      case 'undeclared':
      case 'doubt':
        this.hasUnknowns = true;
        return this.addMissing(node.member, node.site);
      case 'try':
        return node.catches.forEach((it) => this.visitCatch(it));
      default:
        return;
    }
  }

  private visitCatch({ types, site }: Catch): void {
    for (const { type, member } of types) {
      this.addMissing(member, site);
      this.hasUnknowns ||= member !== undefined;
      this.addType(type);
      if (type.kind === 'class') this.caughtTypes.add(type.class);
    }
  }

  private visitField(field: Field): void {
    this.fields.add(field);
    if (!field.isStatic || field.template !== undefined) return;
    this.addClass(field.owner);
    if (field.unit.isLibrary && field.declaration.initialiser) this.addMember(field);
    else this.initialise(field.owner);
  }
}
