import type { SettingPath } from '@jjlab/model';
import type { CompilationUnit, TypeSyntax } from '../syntax/ast';
import type { ClassTable } from './class-table';
import type { JavaClass } from './java-class';
import { PRIMITIVES, type Type, type UnknownType } from './types';

/** Where some Java was written. */
export interface Source {
  /** `javacc` is what JavaCC and JJTree would generate, and `file` a file that the user supplies. */
  origin: 'grammar' | 'file' | 'javacc' | 'jdk';
  name: string;
  text: string;
  /** For a file of the project: the position of its start in the `FileSet`. */
  base?: number;
  /** For Java in the settings: which one. */
  setting?: SettingPath;
}

export function isJdkPackage(name: string): boolean {
  return ['java', 'javax', 'jjlab'].includes(name.split('.', 1)[0]);
}

export interface TypeScope {
  readonly unit: Unit;
  findType(name: string): Type | undefined;
}

/** A compilation unit, as the outermost scope. */
export class Unit implements TypeScope {
  readonly unit = this;
  readonly isLibrary: boolean;
  private readonly found = new Map<string, Type | undefined>();
  private wildcards: ((name: string) => JavaClass | undefined)[] | undefined;

  constructor(
    readonly table: ClassTable,
    readonly source: Source,
    readonly syntax: CompilationUnit,
  ) {
    this.isLibrary = source.origin === 'jdk' || source.origin === 'javacc';
  }

  findType(name: string): Type | undefined {
    if (!this.found.has(name)) this.found.set(name, this.lookUp(name));
    return this.found.get(name);
  }

  /** The classes from which a static member of this name may be imported. Undefined stands for an unknown one. */
  staticImportsOf(name: string): (JavaClass | undefined)[] {
    return this.syntax.imports
      .filter((it) => it.isStatic && (it.isWildcard || it.names.at(-1) === name))
      .map((it) => this.table.findQualified(it.isWildcard ? it.names : it.names.slice(0, -1)));
  }

  /** For a name that no class here has. */
  unknownType(names: readonly string[]): UnknownType {
    const { imports, packageName } = this.syntax;
    const [className] = names;
    const single = imports.find((it) => !it.isWildcard && it.names.at(-1) === className);
    const unknown = (prefix: string | undefined, hasHome: boolean): UnknownType => ({
      kind: 'unknown',
      name: names[names.length - 1],
      qualifiedName: [...(prefix ? [prefix] : []), ...names].join('.'),
      ...(hasHome && { home: { className, ...(prefix && { packageName: prefix }) } }),
    });
    if (single) return unknown(single.names.slice(0, -1).join('.'), !single.isStatic);
    // What stands before the last dot may be a package or a class.
    if (names.length > 1) return unknown(undefined, false);
    const mayBeImported = imports.some((it) => it.isWildcard && !it.isStatic && !isJdkPackage(it.names[0]));
    return unknown(mayBeImported ? undefined : packageName, true);
  }

  private lookUp(name: string): Type | undefined {
    const { table, syntax, source } = this;
    const single = syntax.imports.find((it) => !it.isWildcard && it.names.at(-1) === name);
    const imported = single && table.findQualified(single.names);
    if (imported || (single && !single.isStatic)) return imported?.rawType ?? this.unknownType([name]);
    const isJdk = source.origin === 'jdk';
    const own =
      table.findInPackage(syntax.packageName, name) ?? (isJdk ? undefined : table.findStandIn(name));
    if (own) return own.rawType;
    this.wildcards ??= [
      ...syntax.imports.filter((it) => it.isWildcard).map((it) => it.names),
      ['java', 'lang'],
    ].map((names) => table.wildcardOf(names));
    for (const find of this.wildcards) {
      const found = find(name);
      // The JDK has classes of its own, with names such as Point, that a user's package may have too.
      const isOfJdk = found?.unit.source.origin === 'jdk' && !found.outer && !this.isLibrary;
      if (found && (!isOfJdk || found.declaration.modifiers.keywords.includes('public')))
        return found.rawType;
    }
    return isJdk ? undefined : table.findInProject(name, table.homeOf(syntax.packageName))?.rawType;
  }
}

export function resolveType(syntax: TypeSyntax, scope: TypeScope): Type {
  switch (syntax.kind) {
    case 'primitive':
      return PRIMITIVES[syntax.name];
    case 'array':
      return { kind: 'array', element: resolveType(syntax.element, scope) };
    case 'wildcard': {
      const bound = syntax.bound ? resolveType(syntax.bound, scope) : scope.unit.table.object;
      return bound.kind === 'class' ? { ...bound, wildcard: syntax.isSuper ? 'super' : 'extends' } : bound;
    }
    case 'named': {
      const type = findNamedType(syntax.names, scope) ?? scope.unit.unknownType(syntax.names);
      if (type.kind !== 'class' || !syntax.args) return type;
      const bounds = type.class.typeVariables;
      const args = syntax.args.map((it, i) =>
        it.kind === 'wildcard' && !it.bound && bounds[i] ? bounds[i].bounds()[0] : resolveType(it, scope),
      );
      return { ...type, args };
    }
  }
}

function findNamedType([first, ...rest]: readonly string[], scope: TypeScope): Type | undefined {
  const outer = scope.findType(first);
  if (rest.length === 0) return outer;
  if (!outer) return scope.unit.table.findQualified([first, ...rest])?.rawType;
  const start = outer.kind === 'class' ? outer.class : undefined;
  return rest.reduce((owner, name) => owner?.findMemberClass(name), start)?.rawType;
}
