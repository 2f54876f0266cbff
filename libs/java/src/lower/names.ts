import { identifierOf, methodNameOf } from '@jjlab/compiler';
import { isKept, KEPT_METHODS, type Reach } from '../analyse/reach';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { keyOfType, nameOfType, type Type } from '../model/types';

const OF_EVERY_OBJECT = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  'then',
  ...KEPT_METHODS.keys(),
]);
const OF_EVERY_CLASS = new Set([
  'prototype',
  'name',
  'length',
  'call',
  'apply',
  'bind',
  'caller',
  'arguments',
]);
/** What the runtime's parser, token manager, tokens and errors have of their own. */
const OF_THE_RUNTIME = new Set(
  `token token_source getToken getNextToken ReInit generateParseException jjtree input_stream curLexState defaultLexState
   image lengthOfMatch SwitchTo parser kind next specialToken beginLine beginColumn endLine endColumn
   beginOffset endOffset jjtAccept childrenAccept
   name message stack cause reason line column offset length expected currentToken`.split(/\s+/),
);

/** Gives each key its own name, the plain one to the first that asks. */
class Numbering<Key> {
  private readonly names = new Map<Key, string>();
  private readonly taken = new Set<string>();

  nameOf(key: Key, spell: (suffix: string) => string): string {
    let name = this.names.get(key);
    if (name !== undefined) return name;
    for (let i = 1; name === undefined || this.taken.has(name); i++) name = spell(i > 1 ? `${i}` : '');
    this.names.set(key, name);
    this.taken.add(name);
    return name;
  }
}

/** A name that we make up has a `$` before its end or a type, so one of the user's that has the same must be told from it. */
function escaped(name: string): string {
  return identifierOf(
    name.replace(/\$(?![a-z])|\$(?=boolean|byte|short|char|int|long|float|double)/g, () => '$_'),
  );
}

/** Chooses JavaScript names. The user's members keep their own where nothing clashes, so that a host can reach them. */
export class JsNames {
  private readonly classes = new Numbering<JavaClass>();
  private readonly types = new Numbering<string>();
  private readonly members = new Map<Method | Field, string>();
  /** For each plain name that a method has taken, that method's full one. */
  private readonly claims = new Map<string, string>();
  /** For each class that is reached: itself and those below it. */
  private readonly families = new Map<JavaClass, JavaClass[]>();

  constructor(
    reach: Reach,
    private readonly productions: ReadonlySet<string>,
  ) {
    for (const type of reach.classes) {
      for (const it of type.ancestors)
        (this.families.get(it) ?? this.families.set(it, []).get(it))?.push(type);
    }
  }

  ofClass(type: JavaClass): string {
    return (
      type.roleName ?? this.classes.nameOf(type, (suffix) => `${escaped(type.name) || 'Anonymous'}$${suffix}`)
    );
  }

  of(member: Method | Field): string {
    let name = this.members.get(member);
    if (name === undefined)
      this.members.set(
        member,
        (name = 'parameters' in member ? this.ofMethod(member) : this.ofField(member)),
      );
    return name;
  }

  private familyOf(type: JavaClass): JavaClass[] {
    return this.families.get(type) ?? [type];
  }

  private ofField({ name, owner, isStatic, synthetic }: Field): string {
    if (synthetic) return synthetic === 'around' ? `outer$${this.ofClass(owner)}` : `${escaped(name)}$`;
    const runsOnRuntime = (): boolean =>
      this.familyOf(owner).some((it) => [...it.ancestors].some((type) => type.hasOwnBase));
    const clashes = isStatic
      ? OF_EVERY_CLASS.has(name)
      : (this.productions.has(name) && !owner.isLibrary) ||
        [...owner.ancestors].some((it) => it !== owner && it.fields.get(name)?.isStatic === false) ||
        (OF_THE_RUNTIME.has(name) && runsOnRuntime());
    const isReserved = OF_EVERY_OBJECT.has(name) || (name.startsWith('jj_') && !owner.isLibrary);
    return clashes || isReserved ? `${escaped(name)}$$${this.ofClass(owner)}` : escaped(name);
  }

  private ofType(type: Type): string {
    return this.types.nameOf(
      keyOfType(type),
      (suffix) => escaped(nameOfType(type).replaceAll('[]', '_')) + suffix,
    );
  }

  private ofMethod(method: Method): string {
    const { name, owner, unit, productionName, isStatic } = method;
    if (productionName !== undefined) return methodNameOf(productionName);
    if (method === owner.staticInitialiser) return '$';
    if (method === owner.instanceInitialiser) return `fields$$${this.ofClass(owner)}`;
    if (isKept(method) || (unit.isLibrary && name.startsWith('jj_') && !isStatic)) return name;
    if (method.isValuesOfEnum) return 'jj_values';
    const types = method.parameterTypes.map((it) => this.ofType(it)).join('$');
    if (method.isConstructor) return `new$${this.ofClass(owner)}${types}`;
    const full = `${escaped(name)}$${types}`;
    // Nothing overrides a private method, and another package does not override one that it cannot see.
    const isPassedOver = (): boolean =>
      this.familyOf(owner).some((it) => !it.sharesPackageWith(owner) && it.methods.has(name));
    if (!isStatic && !owner.role && (method.isPrivate || (method.isOfPackage && isPassedOver())))
      return `${full}$$${this.ofClass(owner)}`;
    const isReserved = [OF_EVERY_OBJECT, OF_EVERY_CLASS, OF_THE_RUNTIME, this.productions].some((it) =>
      it.has(name),
    );
    const isField = (): boolean =>
      this.familyOf(owner).some((type) => [...type.ancestors].some((it) => it.fields.has(name)));
    if (unit.isLibrary || isReserved || name.startsWith('jj_') || isField()) return full;
    if (!this.claims.has(name)) this.claims.set(name, full);
    return this.claims.get(name) === full ? escaped(name) : full;
  }
}
