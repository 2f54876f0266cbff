import { binaryNameOf } from '../model/binary-name';
import type { ClassTable } from '../model/class-table';
import type { JavaClass } from '../model/java-class';
import { fitsPattern, type NamePattern } from '../support/reflection';

/** A name that is worked out at run time opens at most this many of the project's files, or else those that resources name. */
const MOST_FILES = 200;

function withMembers(type: JavaClass): JavaClass[] {
  return [type, ...[...type.memberClasses.values()].flatMap(withMembers)];
}

/** The classes that `Class.forName` may be asked for. */
export class ClassNames {
  readonly classes = new Map<string, JavaClass>();
  /** Each class of the project's packages that fits one of these is among the classes. */
  readonly patterns = new Map<string, NamePattern>();
  private readonly loaded = new Map<string, JavaClass[]>();

  constructor(private readonly table: ClassTable) {}

  /** Those of the project's Java files. A grammar alone does not tell what else its package holds. */
  get packages(): string[] {
    const names = this.table.sourcePathNames.filter(
      (it) => this.table.userClasses.get(it)?.unit.source.origin !== 'grammar',
    );
    return [...new Set(names.map((it) => it.slice(0, Math.max(it.lastIndexOf('.'), 0))))];
  }

  /** `reached` are the classes that the program uses anyway. With `base`, only its subclasses count. */
  find(pattern: NamePattern, reached: Iterable<JavaClass>, base?: JavaClass): JavaClass[] {
    const key = JSON.stringify(pattern);
    const loaded = this.loaded.get(key) ?? this.load(key, pattern);
    this.loaded.set(key, loaded);
    const isNameable = (it: JavaClass): boolean =>
      it.unit.source.origin !== 'jdk' ||
      (it.qualifiedName.startsWith('java') && it.declaration.modifiers.keywords.includes('public'));
    const others = pattern.length === 1 ? [] : [...reached].filter((it) => it.unit.source.origin !== 'jdk');
    const found = [...new Set([...loaded, ...others])].filter(
      (it) =>
        (!base || it.ancestors.has(base)) &&
        !it.enclosure.local &&
        isNameable(it) &&
        fitsPattern(pattern, binaryNameOf(it)),
    );
    for (const it of found) this.classes.set(binaryNameOf(it), it);
    return found;
  }

  /** Those of its files, and those that JavaCC would write. */
  private get projectNames(): string[] {
    const generated = this.table.homes.flatMap(({ packages, names }) =>
      packages.flatMap((prefix) => names.map((it) => (prefix ? `${prefix}.${it}` : it))),
    );
    return [...new Set([...this.table.sourcePathNames, ...generated])];
  }

  private load(key: string, pattern: NamePattern): JavaClass[] {
    const { table } = this;
    const [start] = pattern;
    const names =
      pattern.length === 1 || start.includes('$')
        ? [start, start.split('$')[0]]
        : this.projectNames.filter((it) => fitsPattern(pattern, it));
    const isTooMany = names.length > MOST_FILES;
    // A project is searched only for the names that its strings begin.
    if (!isTooMany && (table.isWhole || start !== '')) this.patterns.set(key, pattern);
    return names
      .filter((it) => !isTooMany || table.namesInResources.has(it))
      .flatMap((it) => table.findQualified(it.split('.')) ?? [])
      .flatMap(withMembers);
  }
}
