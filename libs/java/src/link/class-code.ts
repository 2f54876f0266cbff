import type { JavaClass } from '../model/java-class';
import type { Field } from '../model/members';
import { isObject, isString } from '../model/types';
import type { Program } from '../program';
import { braced, defaultOf } from '../translate/value';

/** The JavaScript of one Java class, as far as it is reached. */
export class ClassCode {
  readonly members: string[] = [];
  /** Statements that follow the class. */
  readonly after: string[] = [];
  private readonly parent: string | undefined;
  /** The supertypes that JavaScript's `extends` does not give, and the names of those that are not known. */
  private readonly mixins: string[];

  constructor(
    private readonly program: Program,
    readonly type: JavaClass,
    readonly name: string,
  ) {
    const { linker, table } = program;
    const superclass =
      type.supertypes.length === 0 || type.isForeign ? undefined : (type.superclass ?? table.object.class);
    this.parent = type.hasOwnBase ? type.jsBase : superclass && linker.classNamed(superclass);
    // An interface that only holds constants leaves no trace.
    const others = type.supertypes
      .slice(1)
      .flatMap((it) =>
        it.kind === 'class' && it.class.annotation('Constants') === undefined ? [it.class] : [],
      );
    const needsSuperclass = superclass && type.hasOwnBase && !(type.role && isObject(superclass.rawType));
    const unknown = type.supertypes.flatMap((it) => (it.kind === 'unknown' ? [it.name] : []));
    this.mixins = [
      ...(type.isForeign ? [] : [...(needsSuperclass ? [superclass] : []), ...others]).map((it) =>
        linker.classNamed(it),
      ),
      ...[...unknown, ...(type.isOpen ? ['*'] : [])].map((it) => program.quote(it)),
    ];
  }

  /** The declarations of its fields, with those of the superclasses that are only mixed in. */
  fields(typed = false): string[] {
    const { type } = this;
    const { linker } = this.program;
    const inherited = type.hasOwnBase
      ? [...type.ancestors]
          .slice(1)
          .flatMap((it) => [...it.fields.values()].filter((field) => !field.isStatic))
      : [];
    const isStored = (field: Field): boolean =>
      field.template === undefined &&
      !(field.isStatic && field.unit.isLibrary && field.declaration.initialiser) &&
      !linker.constantOf(field);
    // TypeScript would infer `null` from a reference's first value.
    const annotation = ({ type }: Field): string =>
      !typed || type.kind === 'primitive' ? '' : isString(type) ? ': string | null' : ': any';
    return [...inherited, ...type.fields.values()]
      .filter(isStored)
      .map(
        (field) =>
          `${field.isStatic ? 'static ' : ''}${this.program.names.ofField(field)}${annotation(field)} = ${defaultOf(field.type)};`,
      );
  }

  /** Arguments for `$.define`, after the class. */
  definition(): string {
    const { qualifiedName, outer, unit } = this.type;
    const prefix = unit.syntax.packageName ? unit.syntax.packageName.length + 1 : 0;
    const binaryName = outer
      ? qualifiedName.slice(0, prefix) + qualifiedName.slice(prefix).replaceAll('.', '$')
      : qualifiedName;
    return [this.program.quote(this.type.name ? binaryName : `${binaryName}$1`), ...this.mixins].join(', ');
  }

  get hasMixins(): boolean {
    return this.mixins.length > 0;
  }

  expression(): string {
    const head = this.parent ? `class extends ${this.parent}` : 'class';
    return `$.define(${head} ${braced([...this.fields(), ...this.members])}, ${this.definition()})`;
  }
}
