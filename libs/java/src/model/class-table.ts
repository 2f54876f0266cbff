import type { CompilationUnit } from '../syntax/ast';
import { parseJava } from '../syntax/parse';
import { parseLibraryFile } from '../syntax/parse-library';
import { JavaClass } from './java-class';
import { isJdkPackage, type Source, Unit } from './type-scope';
import { boxNameOf, type ClassType, PRIMITIVES, type Type } from './types';

const JDK_FILES = import.meta.glob<string>(['../../jdk/java/**/*.java', '../../jdk/jjlab/*.java'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Each start of a name is looked up, so an endless one would take time by the square of its length. */
const MOST_PACKAGE_PARTS = 100;

/** The translator gives these their meaning, so no source can take their place. */
const BUILT_IN = new Set([
  ...['Object', 'String', 'Class', 'Enum', 'Record', 'Throwable', 'Number'].map((it) => `java.lang.${it}`),
  ...Object.values(PRIMITIVES).map(boxNameOf),
  'jjlab.Operations',
]);

function jdkFileOf(qualifiedName: string): string | undefined {
  return JDK_FILES[`../../jdk/${qualifiedName.replaceAll('.', '/')}.java`];
}

/** Holds the JDK for all the grammars that replace none of its classes, so that each is parsed and resolved once. */
let sharedTable: ClassTable | undefined;

/** Most of what JavaCC would generate stays the same while a grammar is edited. The oldest comes first. */
const generatedSyntax = new Map<string, CompilationUnit>();
const GENERATED_LIMIT = 200;

function parseGenerated(text: string): CompilationUnit {
  const syntax = generatedSyntax.get(text) ?? parseJava('CompilationUnit', text);
  generatedSyntax.delete(text);
  generatedSyntax.set(text, syntax);
  if (generatedSyntax.size > GENERATED_LIMIT)
    generatedSyntax.delete(generatedSyntax.keys().next().value ?? '');
  return syntax;
}

/** All the classes that one grammar can name. */
export class ClassTable {
  /** The user's top-level classes, by qualified name. */
  readonly userClasses = new Map<string, JavaClass>();
  /** Their simple and qualified names. Most names that are looked up are not among them. */
  private readonly userNames = new Set<string>();
  /** Classes that are given again. `used` is absent where jjlab's own must stay. */
  readonly duplicates: { ignored: JavaClass; used?: JavaClass }[] = [];
  private replacesJdk = false;
  private readonly generated = new Map<string, JavaClass | undefined>();
  private readonly jdkClasses = new Map<string, JavaClass | undefined>();

  /**
   * `generate` gives the source of a class that JavaCC or JJTree would write, by its simple name.
   * `homes` are the packages that they would write into.
   */
  constructor(
    private readonly generate: (name: string) => string | undefined,
    private readonly homes: readonly string[] = [],
  ) {}

  /** Whether the parser has one. */
  get hasPackage(): boolean {
    return Boolean(this.homes[0]);
  }

  get object(): ClassType {
    return this.jdk('java.lang.Object').rawType;
  }

  get string(): ClassType {
    return this.jdk('java.lang.String').rawType;
  }

  boxed(type: Type): Type {
    return type.kind !== 'primitive' ? type : (this.findInJdk(boxNameOf(type))?.rawType ?? this.object);
  }

  addUserUnit(source: Source, syntax: CompilationUnit): Unit {
    const unit = new Unit(this, source, syntax);
    for (const type of syntax.types) {
      const declared = new JavaClass(type, { scope: unit });
      const { name, qualifiedName } = declared;
      const used = this.userClasses.get(qualifiedName);
      if (used || BUILT_IN.has(qualifiedName)) {
        this.duplicates.push({ ignored: declared, used });
        continue;
      }
      this.userNames.add(name).add(qualifiedName);
      this.userClasses.set(qualifiedName, declared);
      this.replacesJdk ||= jdkFileOf(qualifiedName) !== undefined;
    }
    return unit;
  }

  /** A class that the translator itself relies on. */
  jdk(qualifiedName: string): JavaClass {
    const found = this.findInJdk(qualifiedName);
    if (!found) throw new Error(`The JDK lacks ${qualifiedName}`);
    return found;
  }

  /** A user's class of that name wins. */
  findInJdk(qualifiedName: string): JavaClass | undefined {
    if (!this.jdkClasses.has(qualifiedName))
      this.jdkClasses.set(
        qualifiedName,
        this.userClasses.get(qualifiedName) ?? this.loadJdkClass(qualifiedName),
      );
    return this.jdkClasses.get(qualifiedName);
  }

  private loadJdkClass(name: string): JavaClass | undefined {
    const text = jdkFileOf(name);
    if (text === undefined) return undefined;
    sharedTable ??= new ClassTable(() => undefined);
    if (this !== sharedTable && !this.replacesJdk) return sharedTable.findInJdk(name);
    const syntax = parseLibraryFile(text);
    return new JavaClass(syntax.types[0], { scope: new Unit(this, { origin: 'jdk', name, text }, syntax) });
  }

  /** A stand-in need not declare a package: it is then found in every one. */
  findUserClass(name: string): JavaClass | undefined {
    if (!this.userNames.has(name)) return undefined;
    return [...this.homes.map((it) => `${it}.${name}`), name]
      .map((it) => this.userClasses.get(it))
      .find(Boolean);
  }

  findInPackage(packageName: string, name: string): JavaClass | undefined {
    if (isJdkPackage(packageName)) return this.findInJdk(`${packageName}.${name}`);
    const own = this.userClasses.get(packageName ? `${packageName}.${name}` : name);
    return (
      own ??
      (packageName === this.homes[0] || (packageName && this.homes.includes(packageName))
        ? this.findInProject(name)
        : undefined)
    );
  }

  /** A class beside the parser. A user's takes the place of a generated one, as JavaCC keeps a file that it finds. */
  findInProject(name: string): JavaClass | undefined {
    return this.findUserClass(name) ?? this.findGenerated(name);
  }

  /** As `findInProject`, but it generates nothing. */
  findIfNamed(name: string): JavaClass | undefined {
    return this.findUserClass(name) ?? this.generated.get(name);
  }

  private findGenerated(name: string): JavaClass | undefined {
    if (this.generated.has(name)) return this.generated.get(name);
    const text = this.generate(name);
    const unit = text === undefined ? undefined : this.generatedUnit(name, text);
    const found = unit && new JavaClass(unit.syntax.types[0], { scope: unit });
    this.generated.set(name, found);
    return found;
  }

  generatedUnit(name: string, text: string): Unit {
    return new Unit(this, { origin: 'javacc', name, text }, parseGenerated(text));
  }

  /** What `import names.*` finds. Many names are tried against each such import, so its path is resolved once. */
  wildcardOf(names: readonly string[]): (name: string) => JavaClass | undefined {
    const owner = this.findQualified(names);
    if (owner) return (name) => owner.findMemberClass(name);
    const packageName = names.join('.');
    return (name) => this.findInPackage(packageName, name);
  }

  /** A class by its package, and then its members. */
  findQualified(names: readonly string[]): JavaClass | undefined {
    const isJdk = isJdkPackage(names[0] ?? '');
    const search = (find: (name: string, index: number) => JavaClass | undefined): JavaClass | undefined => {
      for (let i = 0; i < Math.min(names.length, MOST_PACKAGE_PARTS); i++) {
        const top = find(names[i], i);
        if (top)
          return names
            .slice(i + 1)
            .reduce((owner: JavaClass | undefined, it) => owner?.findMemberClass(it), top);
      }
      return undefined;
    };
    const nameUpTo = (index: number): string => names.slice(0, index + 1).join('.');
    return (
      search((_, i) => (isJdk ? this.findInJdk(nameUpTo(i)) : this.userClasses.get(nameUpTo(i)))) ??
      // A stand-in need not have its package, and a generated class may be named by any.
      search((name, i) => {
        // Only convention tells a missing class, whose member this would be, from a package.
        if (names.slice(0, i).some((it) => /^\p{Lu}/u.test(it))) return undefined;
        return isJdk ? this.userClasses.get(name) : this.findInProject(name);
      })
    );
  }
}
