import type { CompilationUnit } from '../syntax/ast';
import { parseJava } from '../syntax/parse';
import { parseLibraryFile } from '../syntax/parse-library';
import { JavaClass } from './java-class';
import { type Source, Unit } from './type-scope';
import { boxNameOf, type ClassType, type Type } from './types';

const JDK_FILES = import.meta.glob<string>(['../../jdk/java/**/*.java', '../../jdk/jjlab/*.java'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Each start of a name is looked up, so an endless one would take time by the square of its length. */
const MOST_PACKAGE_PARTS = 100;
const JDK_ROOTS = ['java', 'javax', 'jjlab'];

/** The JDK's files are parsed when first named, and then kept for all grammars. */
const jdkSyntax = new Map<string, CompilationUnit>();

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
      this.userNames.add(declared.name).add(declared.qualifiedName);
      if (!this.userClasses.has(declared.qualifiedName))
        this.userClasses.set(declared.qualifiedName, declared);
    }
    return unit;
  }

  /** A class that the translator itself relies on. */
  jdk(qualifiedName: string): JavaClass {
    const found = this.findInJdk(qualifiedName);
    if (!found) throw new Error(`The JDK lacks ${qualifiedName}`);
    return found;
  }

  findInJdk(qualifiedName: string): JavaClass | undefined {
    if (this.jdkClasses.has(qualifiedName)) return this.jdkClasses.get(qualifiedName);
    const text = JDK_FILES[`../../jdk/${qualifiedName.replaceAll('.', '/')}.java`] as string | undefined;
    let found: JavaClass | undefined;
    if (text !== undefined) {
      const syntax = jdkSyntax.get(qualifiedName) ?? parseLibraryFile(text);
      jdkSyntax.set(qualifiedName, syntax);
      found = new JavaClass(syntax.types[0], {
        scope: new Unit(this, { origin: 'jdk', name: qualifiedName, text }, syntax),
      });
    }
    this.jdkClasses.set(qualifiedName, found);
    return found;
  }

  /** A stand-in need not declare a package: it is then found in every one. */
  findUserClass(name: string, packages: readonly string[] = this.homes): JavaClass | undefined {
    if (!this.userNames.has(name)) return undefined;
    return [...packages.map((it) => `${it}.${name}`), name]
      .map((it) => this.userClasses.get(it))
      .find(Boolean);
  }

  /** A user's class takes the place of a generated one, as JavaCC keeps a file that it finds. */
  findInProject(name: string, packageName = ''): JavaClass | undefined {
    return this.findIfNamed(name, packageName) ?? this.findGenerated(name);
  }

  /** As `findInProject`, but it generates nothing. */
  findIfNamed(name: string, packageName = ''): JavaClass | undefined {
    const own = this.userNames.has(name)
      ? (this.findUserClass(name, [packageName]) ?? this.findUserClass(name))
      : undefined;
    return own ?? this.generated.get(name);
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
    if (names.some((it) => /^\p{Lu}/u.test(it))) return () => undefined;
    const packageName = names.join('.');
    if (JDK_ROOTS.includes(names[0])) return (name) => this.findInJdk(`${packageName}.${name}`);
    return (name) => this.findInProject(name, packageName);
  }

  findQualified(names: readonly string[]): JavaClass | undefined {
    const isJdk = JDK_ROOTS.includes(names[0]);
    for (let i = 0; i < Math.min(names.length, MOST_PACKAGE_PARTS); i++) {
      const top = isJdk
        ? this.findInJdk(names.slice(0, i + 1).join('.'))
        : this.findInProject(names[i], names.slice(0, i).join('.'));
      if (top)
        return names
          .slice(i + 1)
          .reduce((owner: JavaClass | undefined, name) => owner?.findMemberClass(name), top);
      // What follows the name of an unknown class is a member of that class.
      if (/^\p{Lu}/u.test(names[i])) return undefined;
    }
    return undefined;
  }
}
