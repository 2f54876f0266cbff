import { isChangeable } from '../analyse/declared-effects';
import { binaryNameOf } from '../model/binary-name';
import type { JavaClass } from '../model/java-class';
import type { Field } from '../model/members';
import { isObject, isString } from '../model/types';
import type { Resolver } from '../resolve/scope';
import * as js from './js';
import { type Js, type JsMember, type JsStatement, literal } from './js';
import { linksOf, lowerLazyField, lowerMethod } from './members';
import { defaultOf, type JsModule } from './module';
import { mirrorOf } from './reflection';

/** The JavaScript of the classes, as far as they are reached. */
export class ClassLowering {
  private readonly members = new Map<JavaClass, JsMember[]>();
  private readonly lazyFields: JsStatement[] = [];
  private readonly mirrors = new Map<JavaClass, Js>();
  private readonly linked = new Set<string>();
  private readonly done = { members: 0, dispatches: 0 };

  /** `isTyped` asks for TypeScript's annotations on the parser's fields. */
  constructor(
    private readonly module: JsModule,
    private readonly resolver: Resolver,
    private readonly isTyped: boolean,
  ) {}

  add(owner: JavaClass, member: JsMember): void {
    (this.members.get(owner) ?? this.members.set(owner, []).get(owner))?.push(member);
  }

  /** Lowers all that is reached. That can reach more of the library, for the checks that the JVM would make. */
  finish(): void {
    const { module, done } = this;
    const { reach, names } = module.input;
    const isDone = (): boolean => {
      reach.close();
      return done.members === reach.members.length && done.dispatches === reach.dispatches.length;
    };
    const describe = (): boolean => {
      for (const type of reach.reflection?.described ?? []) this.mirrors.set(type, mirrorOf(module, type));
      return isDone();
    };
    while (!isDone() || !describe()) {
      for (const member of reach.members.slice(done.members)) {
        done.members++;
        const routine = this.resolver.routineOf(member);
        if ('parameters' in member) this.add(member.owner, lowerMethod(module, member, routine));
        else this.lazyFields.push(lowerLazyField(module, member, routine));
      }
      for (const dispatch of reach.dispatches.slice(done.dispatches)) {
        done.dispatches++;
        for (const link of linksOf(module, dispatch)) {
          const key = `${names.ofClass(link.holder)} ${link.name}`;
          if (!this.linked.has(key)) this.add(link.holder, link.make());
          this.linked.add(key);
        }
      }
    }
  }

  methodsOf(type: JavaClass): JsMember[] {
    return this.members.get(type) ?? [];
  }

  /** With those of the superclasses that are only mixed in. */
  fieldsOf(type: JavaClass): JsMember[] {
    const inherited = type.hasOwnBase
      ? [...type.ancestors]
          .slice(1)
          .flatMap((it) => [...it.fields.values()].filter((field) => !field.isStatic))
      : [];
    const isStored = (field: Field): boolean =>
      field.template === undefined &&
      !(field.isStatic && field.unit.isLibrary && field.declaration.initialiser) &&
      this.resolver.constantOf(field) === undefined;
    // TypeScript would infer `null` from a reference's first value.
    const annotationOf = (field: Field): string =>
      !this.isTyped || type.roleName !== type.name || field.type.kind === 'primitive'
        ? ''
        : isString(field.type)
          ? ': string | null'
          : ': any';
    return [...inherited, ...type.fields.values()]
      .filter(isStored)
      .map((it) =>
        js.field(this.module.input.names.of(it), defaultOf(it.type), it.isStatic, annotationOf(it)),
      );
  }

  /** The statements that follow the parser's and the token manager's own classes. */
  definitions(): JsStatement[] {
    const { reach, names } = this.module.input;
    // A parser that does nothing with objects needs no support.
    const isBare =
      !this.module.namesClasses && [...reach.classes].every((it) => it.role || isObject(it.rawType));
    const classes = [...(isBare ? [] : reach.classes)].map((type) => {
      const name = js.id(names.ofClass(type));
      if (!type.role) return js.declare('const', [name], this.define(type, this.classOf(type)));
      // Options can leave out either class.
      const exists = js.binary(js.unary('typeof', name), '===', literal('function'));
      return js.branch(exists, [js.evaluate(this.define(type, name))]);
    });
    return [...classes, ...this.lazyFields];
  }

  private superclassOf(type: JavaClass): JavaClass | undefined {
    return type.supertypes.length === 0
      ? undefined
      : (type.superclass ?? this.module.input.table.object.class);
  }

  private classOf(type: JavaClass): Js {
    const superclass = this.superclassOf(type);
    const superClass =
      type.jsBase === undefined
        ? superclass && this.module.classNamed(superclass)
        : js.verbatim('Tight', type.jsBase);
    return {
      type: 'ClassExpression',
      superClass,
      body: { type: 'ClassBody', body: [...this.fieldsOf(type), ...this.methodsOf(type)] },
    };
  }

  /** The supertypes that JavaScript's `extends` does not give, and the names of those that are not known. */
  private mixinsOf(type: JavaClass): Js[] {
    const superclass = type.hasOwnBase ? this.superclassOf(type) : undefined;
    const interfaces = type.supertypes
      .slice(1)
      .flatMap((it) => (it.kind === 'class' && !it.class.isTraceless ? it.class : []));
    const unknown = type.supertypes.flatMap((it) => (it.kind === 'unknown' ? it.name : []));
    return [
      ...[...(superclass ? [superclass] : []), ...interfaces].map((it) => this.module.classNamed(it)),
      ...[...unknown, ...(type.isOpen ? ['*'] : [])].map(literal),
    ];
  }

  private define(type: JavaClass, value: Js): Js {
    const mixins = this.mixinsOf(type);
    const hasCanonicalName = (it: JavaClass): boolean =>
      !it.enclosure.local && (!it.outer || hasCanonicalName(it.outer));
    const facts = Object.entries({
      mixins: mixins.length > 0 && js.array(mixins),
      simpleName: type.outer && literal(type.name),
      canonicalName: type.outer && hasCanonicalName(type) && literal(type.qualifiedName),
      isInterface: type.isInterface && literal(true),
      mirror: this.mirrors.get(type),
      isChangeable:
        this.module.input.reach.hasUnknowns &&
        type.isLibrary &&
        !type.isInterface &&
        isChangeable(type) &&
        literal(true),
    }).flatMap(([name, it]) => (it ? [[name, it] as const] : []));
    return this.module.support(
      'define',
      value,
      literal(binaryNameOf(type)),
      ...(facts.length > 0 ? [js.object(facts)] : []),
    );
  }
}
