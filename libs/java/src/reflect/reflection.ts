// Works out which classes and members the program's reflective calls can concern, and reaches those.
import type { ClassTable } from '../model/class-table';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { classesOf, isClass, isString, type Type } from '../model/types';
import type { Resolver } from '../resolve/scope';
import { fitsPattern, type MemberKind, type NamePattern } from '../support/reflection';
import type { Expr, ExprOf, Node, Routine } from '../tree/tree';
import { walkTree } from '../tree/walk';
import { type Accessor, accessorOf, allows, type Use } from './accessors';
import { ClassNames } from './class-names';
import { BITS, membersOf, type Reflected } from './members';
import { ANY_NAME, Origins } from './origins';

type Call = ExprOf<'call'>;

/** What this needs of `Reach`. */
interface Reached {
  readonly classes: ReadonlySet<JavaClass>;
  readonly members: readonly (Method | Field)[];
  readonly routines: readonly Routine[];
  instancesBelow(type: JavaClass): readonly JavaClass[];
  targetsOf(call: Call): readonly { routine: Routine }[];
  addEntry(routine: Routine): void;
  addClassValue(type: Type): void;
  initialise(type: JavaClass): void;
}

export interface Row extends Reflected {
  isPrepared: boolean;
  accessors: Partial<Record<Use, Accessor>>;
}

const KINDS = { field: 'fields', method: 'methods', constructor: 'constructors' } as const;

/** One search makes at most this many methods or constructors callable. */
const MOST_CALLABLE = 3000;
/** A search by a computed name covers the JDK's classes only if it can concern so few. */
const MOST_OF_JDK = 3;
const MOST_LINKS = 4;

const wordsOf = new WeakMap<Method, readonly string[]>();

/** The words of `@Reflects`, which docs/reflection.md explains. */
function reflects(method: Method, word: string): boolean {
  if (!wordsOf.has(method)) wordsOf.set(method, method.annotation('Reflects')?.split(' ') ?? []);
  return wordsOf.get(method)?.includes(word) === true;
}

/** Such a method checks access, and so gets the caller's class after its arguments. */
export function takesCaller(method: Method): boolean {
  return ['run', 'set', 'access'].some((it) => reflects(method, it));
}

function kindOf({ method }: Call): MemberKind | undefined {
  return Object.entries(KINDS).find(([word]) => reflects(method, word))?.[1];
}

function isCallOf(node: Node, owner: string, ...names: string[]): boolean {
  return (
    node.kind === 'call' && names.includes(node.method.name) && node.method.owner.qualifiedName === owner
  );
}

function isGetClass(node: Node): boolean {
  return isCallOf(node, 'java.lang.Object', 'getClass');
}

function isOfJdk(type: JavaClass): boolean {
  return type.unit.source.origin === 'jdk';
}

/** What `Class<? extends T>` says of its class. */
function boundOf(type: Type): JavaClass[] {
  const [bound] = type.kind === 'class' && isClass(type, 'java.lang.Class') ? type.args : [];
  return !bound || (bound.kind === 'class' && bound.wildcard === 'super') ? [] : classesOf(bound);
}

function below(bounds: readonly JavaClass[], classes: readonly JavaClass[]): JavaClass[] {
  return classes.filter((type) =>
    bounds.every((it) => type.ancestors.has(it) || type.unknownSupertypes.length > 0),
  );
}

/** That of the member which a call searches for or runs, if the call shows it. */
function parameterCountOf({ method, args }: Call): number | undefined {
  if (reflects(method, 'constructor') && reflects(method, 'run')) return 0;
  const types = method.isVarargs ? args.at(-1) : undefined;
  return types?.kind === 'array' ? types.elements.length : undefined;
}

/** A bundle's class may have a locale after its name. */
function withLocales(pattern: NamePattern): NamePattern[] {
  return [pattern, [...pattern.slice(0, -1), `${pattern.at(-1)}_`, '']];
}

export class Reflection {
  readonly names: ClassNames;
  /** All the members of a class, once some search may ask it for that kind. */
  readonly tables = new Map<JavaClass, Partial<Record<MemberKind, Row[]>>>();
  /** The classes whose modifiers and supertypes can be asked for. */
  readonly described = new Set<JavaClass>();
  private readonly origins: Origins;
  private readonly calls: Call[] = [];
  /** Where a Class comes from that may get into a collection, or anywhere else that `Origins` does not follow. */
  private readonly escaping = new Set<Expr>();
  private readonly casts = new Map<Expr, Type>();
  private readonly found = new Map<Call, Set<Row>>();
  private readonly named = new Map<Call, JavaClass[]>();
  private readonly own = new Set<Routine>();
  private readonly indexed = { routines: 0, members: 0 };
  private escaped: JavaClass[] | undefined;
  private asksForShapes = false;
  private changes = 0;
  private settledAt = -1;

  constructor(
    private readonly reach: Reached,
    private readonly resolver: Resolver,
    private readonly table: ClassTable,
  ) {
    this.names = new ClassNames(table);
    this.origins = new Origins((call) =>
      call.method.productionName === undefined ? reach.targetsOf(call).map((it) => it.routine) : [],
    );
  }

  /** A call that is itself made by reflection has operands of which nothing is known, so nothing is prepared for it. */
  note(call: Call, routine: Routine): void {
    if (reflects(call.method, 'shape')) this.asksForShapes = true;
    else if (!this.own.has(routine)) this.calls.push(call);
  }

  /** Reaches what the calls so far may need, and tells whether any of that is new. */
  extend(): boolean {
    const { changes, reach } = this;
    const progress = changes + reach.routines.length + reach.classes.size;
    if (progress === this.settledAt) return false;
    this.settledAt = progress;
    if (this.calls.length > 0) this.index();
    for (const call of this.calls)
      if (['class', 'bundle', 'service'].some((it) => reflects(call.method, it))) this.prepareClasses(call);
    this.escaped = undefined;
    for (const call of this.calls) this.prepareMembers(call);
    for (const call of this.calls)
      for (const use of ['run', 'set'] as const) if (reflects(call.method, use)) this.prepareCode(call, use);
    for (const type of this.asksForShapes ? reach.classes : []) {
      if (this.described.has(type)) continue;
      this.described.add(type);
      this.changes++;
      for (const it of [...type.supertypes, ...(type.outer ? [type.outer.rawType] : [])])
        reach.addClassValue(it);
    }
    return this.changes > changes;
  }

  private index(): void {
    const { reach, origins, indexed } = this;
    for (const member of reach.members.slice(indexed.members))
      if ('parameters' in member) origins.noteMethod(member.name, this.resolver.routineOf(member));
    origins.forget();
    const usedUp = new Set<Node | undefined>();
    const visit = (node: Node): void => {
      origins.note(node);
      if (node.kind === 'cast') this.casts.set(node.operand, node.target);
      else if (node.kind === 'same') usedUp.add(node.left).add(node.right);
      else if (node.kind === 'call') usedUp.add(node.receiver);
      const givesClass =
        node.kind === 'classLiteral' ||
        isGetClass(node) ||
        (node.kind === 'call' && reflects(node.method, 'class'));
      if (givesClass && !usedUp.has(node)) this.escaping.add(node as Expr);
    };
    for (const routine of reach.routines.slice(indexed.routines))
      if (routine.source.origin !== 'jdk' && !this.own.has(routine)) walkTree(routine.body, visit);
    Object.assign(indexed, { routines: reach.routines.length, members: reach.members.length });
  }

  private classesNamedBy({ method, args }: Call): JavaClass[] {
    const { reach, names } = this;
    if (reflects(method, 'service'))
      return this.classesIn(args[0]).flatMap((it) => names.find(['', ''], reach.classes, it));
    const patterns = this.origins.patternsOf(args[0]);
    const isBundle = reflects(method, 'bundle');
    return (isBundle ? patterns.flatMap(withLocales) : patterns).flatMap((it) =>
      names.find(it, reach.classes, isBundle ? method.owner : undefined),
    );
  }

  private prepareClasses(call: Call): void {
    const { reach } = this;
    const classes = [...new Set(this.classesNamedBy(call))];
    if (classes.length !== (this.named.get(call)?.length ?? 0)) this.changes++;
    this.named.set(call, classes);
    for (const type of classes) {
      reach.addClassValue(type.rawType);
      reach.initialise(type);
    }
  }

  /** The classes that a value of the type Class may be. `path` holds the calls whose receivers are being followed. */
  private classesIn(value: Expr, path: readonly Expr[] = []): JavaClass[] {
    const all = this.origins.of(value).flatMap((it) => {
      if (path.includes(it)) return [];
      const isCast = isCallOf(it, 'java.lang.Class', 'asSubclass');
      const isAbove = isCallOf(it, 'java.lang.Class', 'getSuperclass', 'getInterfaces');
      const { receiver } = it as Partial<Call>;
      if (!receiver || !(isCast || isAbove) || path.length > MOST_LINKS)
        return this.classesGivenBy(it) ?? below(boundOf(it.type), this.escapedClasses);
      const classes = this.classesIn(receiver, [...path, it]);
      return isCast ? below(boundOf(it.type), classes) : classes.flatMap((type) => [...type.ancestors]);
    });
    return [...new Set(all)];
  }

  private classesGivenBy(value: Expr): JavaClass[] | undefined {
    if (value.kind === 'classLiteral') return classesOf(value.of);
    if (value.kind !== 'call') return undefined;
    if (!isGetClass(value) || !value.receiver) return this.named.get(value);
    const { type } = value.receiver;
    const classes = type.kind === 'unknown' ? [this.table.object.class] : classesOf(type);
    return classes.flatMap((it) => [it, ...this.reach.instancesBelow(it)]);
  }

  private get escapedClasses(): JavaClass[] {
    return (this.escaped ??= [...new Set([...this.escaping].flatMap((it) => this.classesGivenBy(it) ?? []))]);
  }

  private prepareMembers(call: Call): void {
    const kind = kindOf(call);
    if (!kind) return;
    const isNamed = kind !== 'constructors' && call.method.parameterTypes.some(isString);
    const patterns = isNamed ? this.origins.patternsOf(call.args[0]) : [ANY_NAME];
    const isDeclared = reflects(call.method, 'declared');
    const count = parameterCountOf(call);
    const classes = call.receiver ? this.classesIn(call.receiver) : (this.named.get(call) ?? []);
    // Any member of any object would be the whole JDK.
    const isVague = patterns.some((it) => it.length > 1) && classes.filter(isOfJdk).length > MOST_OF_JDK;
    const subjects = isVague ? classes.filter((it) => !isOfJdk(it) || !it.superclass) : classes;
    const owners =
      isDeclared || kind === 'constructors' ? subjects : subjects.flatMap((it) => [...it.ancestors]);
    const found = this.found.get(call) ?? new Set();
    this.found.set(call, found);
    for (const owner of new Set(owners)) {
      for (const row of this.tableOf(owner, kind)) {
        const isVisible = isDeclared || (row.modifiers & BITS.public) !== 0;
        if (found.has(row) || !isVisible || !patterns.some((it) => fitsPattern(it, row.name))) continue;
        if ((count ?? row.parameterTypes.length) === row.parameterTypes.length) found.add(row);
        if (row.isPrepared) continue;
        row.isPrepared = true;
        this.changes++;
        for (const type of [row.type, ...row.parameterTypes]) this.reach.addClassValue(type);
      }
    }
  }

  private tableOf(type: JavaClass, kind: MemberKind): Row[] {
    const tables = this.tables.get(type) ?? {};
    this.tables.set(type, tables);
    if (tables[kind]) return tables[kind];
    this.changes++;
    this.reach.addClassValue(type.rawType);
    return (tables[kind] = membersOf(type, kind).map((it) => ({ ...it, isPrepared: false, accessors: {} })));
  }

  /** The searches that may have found the member on which this call is made. */
  private searchesBehind(call: Call): Call[] {
    if (kindOf(call)) return [call];
    const ends = call.receiver ? this.origins.of(call.receiver) : [];
    if (ends.every((it) => it.kind === 'call' && this.found.has(it))) return ends as Call[];
    const givesSuch = ({ method: { resultType: type } }: Call): boolean =>
      classesOf(type.kind === 'array' ? type.element : type).includes(call.method.owner);
    return [...this.found.keys()].filter(givesSuch);
  }

  private prepareCode(call: Call, use: Use): void {
    const { reach, resolver } = this;
    const cast = this.casts.get(call);
    const count = parameterCountOf(call);
    const bounds = cast ? classesOf(cast) : [];
    for (const search of this.searchesBehind(call)) {
      const kind = kindOf(search);
      const rows = [...(this.found.get(search) ?? [])].filter(
        ({ member, parameterTypes: { length } }) =>
          (count ?? length) === length &&
          (kind !== 'constructors' || below(bounds, [member.owner]).length > 0),
      );
      if (rows.length > MOST_CALLABLE && kind !== 'fields') continue;
      for (const row of rows) {
        if (row.accessors[use] || !allows(resolver, row, use)) continue;
        const accessor = accessorOf(resolver, this.table.jdk('jjlab.Access'), row, use);
        row.accessors[use] = accessor;
        this.own.add(accessor.routine);
        this.changes++;
        reach.addEntry(accessor.routine);
        if (row.modifiers & BITS.static) reach.initialise(row.member.owner);
      }
    }
  }
}
