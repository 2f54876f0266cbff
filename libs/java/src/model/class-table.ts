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

/** The place into which JavaCC and JJTree would write the classes of one grammar. */
export interface Home {
  /** The parser's package, and perhaps that of the nodes. */
  packages: readonly string[];
  /** The source of a generated class, by its simple name. */
  sourceOf(name: string): string | undefined;
  /** False for a class that only another version or other options would write. Such a one hides no import. */
  writes(name: string): boolean;
  /** The simple names for which `sourceOf` may have a class. */
  readonly names: readonly string[];
}

function qualify(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}

/** All the classes that one program can name. */
export class ClassTable {
  /** The first is that of the grammar in question, and the others are those of the program's other grammars. */
  readonly homes: Home[] = [];
  /** The user's top-level classes that have been read, by qualified name. */
  readonly userClasses = new Map<string, JavaClass>();
  /** Classes that are given again. `used` is absent where jjlab's own must stay. */
  readonly duplicates: { ignored: JavaClass; used?: JavaClass }[] = [];
  /** The dotted names in the program's resources, which may be those of classes. */
  namesInResources: ReadonlySet<string> = new Set();
  /** False once a class comes from a project, which may hold more than were found. */
  isWhole = true;
  /** What adds the unit of each class that is still unread. */
  private readonly unread = new Map<string, () => void>();
  /** Unlike a class that was found in a project, a given one needs no package. It is then in every one. */
  private readonly standIns = new Map<string, JavaClass>();
  /** The simple names of all the user's classes. Most names that are looked up are not among them. */
  private readonly userNames = new Set<string>();
  private replacesJdk = false;
  /** By qualified name, since grammars in one package share their boilerplate. */
  private readonly generated = new Map<string, JavaClass>();
  private readonly lookedUp = new Map<Home, Map<string, JavaClass | undefined>>();
  private readonly jdkClasses = new Map<string, JavaClass | undefined>();

  /** Whether the parser has one. */
  get hasPackage(): boolean {
    return Boolean(this.homes[0]?.packages[0]);
  }

  get object(): ClassType {
    return this.jdk('java.lang.Object').rawType;
  }

  get string(): ClassType {
    return this.jdk('java.lang.String').rawType;
  }

  /** The qualified names of the user's top-level classes, read or not. */
  get sourcePathNames(): string[] {
    return [...new Set([...this.userClasses.keys(), ...this.unread.keys()])];
  }

  boxed(type: Type): Type {
    return type.kind !== 'primitive' ? type : (this.findInJdk(boxNameOf(type))?.rawType ?? this.object);
  }

  addUserUnit(source: Source, syntax: CompilationUnit, mayStandIn = true): Unit {
    const unit = new Unit(this, source, syntax);
    for (const type of syntax.types) {
      const declared = new JavaClass(type, { scope: unit });
      const { name, qualifiedName } = declared;
      const used = this.userClasses.get(qualifiedName);
      if (used || BUILT_IN.has(qualifiedName)) {
        this.duplicates.push({ ignored: declared, used });
        continue;
      }
      this.noteName(qualifiedName);
      this.userClasses.set(qualifiedName, declared);
      if (mayStandIn && name === qualifiedName) this.standIns.set(name, declared);
    }
    return unit;
  }

  /** `read` is called when the class is first looked for. */
  addUnread(qualifiedName: string, read: () => void): void {
    this.noteName(qualifiedName);
    this.unread.set(qualifiedName, read);
    this.isWhole = false;
  }

  private noteName(qualifiedName: string): void {
    this.userNames.add(qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1));
    this.replacesJdk ||= jdkFileOf(qualifiedName) !== undefined;
  }

  private userClass(qualifiedName: string): JavaClass | undefined {
    const read = this.userClasses.has(qualifiedName) ? undefined : this.unread.get(qualifiedName);
    if (read && this.unread.delete(qualifiedName)) read();
    return this.userClasses.get(qualifiedName);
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
      this.jdkClasses.set(qualifiedName, this.userClass(qualifiedName) ?? this.loadJdkClass(qualifiedName));
    return this.jdkClasses.get(qualifiedName);
  }

  private loadJdkClass(name: string): JavaClass | undefined {
    const text = jdkFileOf(name);
    if (text === undefined) return undefined;
    sharedTable ??= new ClassTable();
    if (this !== sharedTable && !this.replacesJdk) return sharedTable.findInJdk(name);
    const syntax = parseLibraryFile(text);
    return new JavaClass(syntax.types[0], { scope: new Unit(this, { origin: 'jdk', name, text }, syntax) });
  }

  findStandIn(name: string): JavaClass | undefined {
    return this.standIns.get(name);
  }

  /** The user's class beside a parser. */
  findUserClass(name: string, home = this.homes.at(0)): JavaClass | undefined {
    if (!this.userNames.has(name)) return undefined;
    for (const packageName of home?.packages ?? []) {
      const found = this.userClass(qualify(packageName, name));
      if (found) return found;
    }
    return this.findStandIn(name);
  }

  findInPackage(packageName: string, name: string): JavaClass | undefined {
    if (isJdkPackage(packageName)) return this.findInJdk(`${packageName}.${name}`);
    const own = this.userNames.has(name) ? this.userClass(qualify(packageName, name)) : undefined;
    if (own) return own;
    for (const home of this.homes) {
      if (!home.packages.includes(packageName)) continue;
      const found = home.writes(name) ? this.findInProject(name, home) : this.findUserClass(name, home);
      if (found) return found;
    }
    return undefined;
  }

  /** The home in that package, or else the first. */
  homeOf(packageName: string): Home | undefined {
    return this.homes.find((it) => it.packages.includes(packageName)) ?? this.homes.at(0);
  }

  /** A class beside a parser. A user's takes the place of a generated one, as JavaCC keeps a file that it finds. */
  findInProject(name: string, home = this.homes.at(0)): JavaClass | undefined {
    return this.findUserClass(name, home) ?? (home && this.findGenerated(name, home));
  }

  /** As `findInProject`, but it generates nothing. */
  findIfNamed(name: string, home: Home): JavaClass | undefined {
    return (
      this.findUserClass(name, home) ??
      home.packages.map((it) => this.generated.get(qualify(it, name))).find(Boolean)
    );
  }

  private findGenerated(name: string, home: Home): JavaClass | undefined {
    const known = this.lookedUp.get(home) ?? new Map<string, JavaClass | undefined>();
    this.lookedUp.set(home, known);
    if (known.has(name)) return known.get(name);
    const text = home.sourceOf(name);
    const unit = text === undefined ? undefined : this.generatedUnit(name, text);
    const qualifiedName = qualify(unit?.syntax.packageName ?? '', name);
    if (unit && !this.generated.has(qualifiedName))
      this.generated.set(qualifiedName, new JavaClass(unit.syntax.types[0], { scope: unit }));
    known.set(name, unit && this.generated.get(qualifiedName));
    return known.get(name);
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
      search((_, i) => (isJdk ? this.findInJdk(nameUpTo(i)) : this.userClass(nameUpTo(i)))) ??
      // A stand-in need not have its package, and a generated class may be named by any.
      search((name, i) => {
        // Only convention tells a missing class, whose member this would be, from a package.
        if (names.slice(0, i).some((it) => /^\p{Lu}/u.test(it))) return undefined;
        if (isJdk) return this.findStandIn(name);
        const packageName = nameUpTo(i - 1);
        return this.findInPackage(packageName, name) ?? this.findInProject(name, this.homeOf(packageName));
      })
    );
  }
}
