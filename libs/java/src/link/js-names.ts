import { identifierOf, methodNameOf } from '@jjlab/compiler';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { nameOfType } from '../model/types';

/** Methods that the runtime or the engine calls by name. They are emitted for every class that has them. */
export const KEPT_METHODS: ReadonlySet<string> = new Set([
  'toString/0',
  'toJSON/0',
  'jj_iterate/0',
  'getMessage/0',
  'jjtOpen/0',
  'jjtClose/0',
  'jjtSetParent/1',
  'jjtAddChild/2',
  'jjtSetFirstToken/1',
  'jjtSetLastToken/1',
]);

const OF_EVERY_OBJECT = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  'then',
  ...[...KEPT_METHODS].map((it) => it.slice(0, -2)),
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

export function keyOf({ name, parameters }: Method): string {
  return `${name}/${parameters.length}`;
}

/** Chooses JavaScript names. The user's members keep their own where nothing clashes, so that a host can reach them. */
export class JsNames {
  private readonly classes = new Map<JavaClass, string>();
  private readonly classNames = new Set<string>();
  /** For each plain name that a method has taken, that method's signature. */
  private readonly claims = new Map<string, string>();

  /** `taken` are the names of the user's fields and of the productions. */
  constructor(
    private readonly taken: ReadonlySet<string>,
    private readonly productions: ReadonlySet<string>,
    private readonly runsOnRuntime: (owner: JavaClass) => boolean,
  ) {}

  ofClass(type: JavaClass): string {
    if (type.role) return type.name;
    let name = this.classes.get(type);
    for (let i = 1; name === undefined; i++) {
      const candidate = `${identifierOf(type.name) || 'Anonymous'}$${i > 1 ? i : ''}${type.enclosure.local ? '$' : ''}`;
      if (!this.classNames.has(candidate)) name = candidate;
    }
    this.classNames.add(name);
    this.classes.set(type, name);
    return name;
  }

  ofField({ name, owner, isStatic }: Field): string {
    const clashes = isStatic
      ? OF_EVERY_CLASS.has(name)
      : this.productions.has(name) ||
        owner.superclass?.findField(name) ||
        (OF_THE_RUNTIME.has(name) && this.runsOnRuntime(owner));
    const isReserved = OF_EVERY_OBJECT.has(name) || (name.startsWith('jj_') && !owner.isLibrary);
    return identifierOf(clashes || isReserved ? `${name}$${this.ofClass(owner)}` : name);
  }

  ofMethod(method: Method): string {
    return identifierOf(this.chooseFor(method));
  }

  private chooseFor(method: Method): string {
    const { name, owner, unit, productionName } = method;
    if (productionName !== undefined) return methodNameOf(productionName);
    if (
      (KEPT_METHODS.has(keyOf(method)) && !method.isStatic) ||
      (unit.isLibrary && name.startsWith('jj_') && !method.isStatic)
    )
      return name;
    const mangled = `${name}$${method.parameterTypes.map((it) => nameOfType(it).replaceAll('[]', '_')).join('$')}`;
    if (method.isConstructor) return `new$${this.ofClass(owner)}${mangled.slice(name.length + 1)}`;
    if (name === 'values' && method.isStatic && owner.declaration.form === 'enum') return 'jj_values';
    // A private method overrides nothing, and nothing overrides it.
    if (method.isPrivate && !method.isStatic && !owner.role) return `${mangled}$${this.ofClass(owner)}`;
    const isReserved = [OF_EVERY_OBJECT, OF_EVERY_CLASS, OF_THE_RUNTIME, this.taken].some((names) =>
      names.has(name),
    );
    if (unit.isLibrary || isReserved || name.startsWith('jj_') || owner.findField(name)) return mangled;
    if (!this.claims.has(name)) this.claims.set(name, mangled);
    return this.claims.get(name) === mangled ? name : mangled;
  }
}
