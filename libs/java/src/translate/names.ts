import type { JavaClass } from '../model/java-class';
import type { Expression, TypeSyntax } from '../syntax/ast';
import { Scope } from './scope';
import { Untranslatable, type Value } from './value';
import {
  elementVariable,
  fieldVariable,
  findVariable,
  memberVariable,
  read,
  surroundings,
  unknownField,
  type Variable,
} from './variables';

/** What a dotted name turns out to be. A `path` is a package, or something that we cannot see. */
type Meaning = { variable: Variable } | { class: JavaClass } | { path: string[] };

/** Whether a name that is not declared here may be inherited or imported from a class that we cannot see. */
export function mayComeFromOutside(scope: Scope, name: string): boolean {
  const inherits = [...surroundings(scope)].some((it) => !(it instanceof Scope) && it.isOpen);
  return inherits || scope.unit.staticImportsOf(name).some((it) => !it || it.isOpen);
}

function meaningOf(scope: Scope, node: Expression): Meaning | undefined {
  if (node.kind === 'index')
    return { variable: elementVariable(scope, scope.translate(node.target), scope.translate(node.index)) };
  if (node.kind === 'name') {
    const variable = findVariable(scope, node.name);
    if (variable) return { variable };
    const type = scope.findType(node.name);
    return type?.kind === 'class' ? { class: type.class } : { path: [node.name] };
  }
  if (node.kind !== 'field') return undefined;
  const { target, name } = node;
  const outer = scope.program.answerFor(scope, target) ? undefined : meaningOf(scope, target);
  if (!outer || 'variable' in outer) {
    return {
      variable: memberVariable(
        scope,
        node,
        outer ? read(scope, outer.variable) : scope.translate(target),
        name,
      ),
    };
  }
  if ('path' in outer) {
    const found = scope.unit.table.findQualified([...outer.path, name]);
    return found ? { class: found } : { path: [...outer.path, name] };
  }
  const field = outer.class.findField(name);
  if (field) return { variable: fieldVariable(scope, field, undefined) };
  const member = outer.class.findMemberClass(name);
  if (member) return { class: member };
  if (!outer.class.isOpen) scope.program.warn(scope, node, `${outer.class.name}.${name} is not available`);
  return { path: [outer.class.name, name] };
}

/** Notes a dotted name that leads to nothing known, and gives the cause that its value carries. */
export function missingPath(scope: Scope, path: readonly string[], suffix = ''): string {
  const [first, ...rest] = path;
  // A package has no members, so the first of two names is a class. Of more, only an import can tell.
  const isClass = rest.length === 1 && !mayComeFromOutside(scope, first);
  const known = rest.length > 0 ? scope.findType(first) : undefined;
  const owner = known ?? (isClass ? scope.unit.unknownType([first]) : undefined);
  return scope.program.missing.member(path.join('.') + suffix, owner, owner ? rest : path, path.join('.'));
}

function pathVariable(scope: Scope, path: readonly string[]): Variable {
  const holder = path.length > 1 ? read(scope, pathVariable(scope, path.slice(0, -1))) : undefined;
  return unknownField(scope, holder, path[path.length - 1], missingPath(scope, path));
}

export function variableOf(scope: Scope, node: Expression): Variable {
  const meaning = meaningOf(scope, node);
  if (!meaning || 'class' in meaning) throw new Untranslatable('A variable is needed here');
  if ('variable' in meaning) return meaning.variable;
  if (node.kind === 'name' && !mayComeFromOutside(scope, node.name))
    scope.program.warn(scope, node, `No variable is named ${node.name}`);
  return pathVariable(scope, meaning.path);
}

/** What stands before the dot of a call or the colons of a method reference. */
export function receiverOf(
  scope: Scope,
  node: Expression,
): { value: Value } | { class: JavaClass } | { path: string[] } {
  const meaning = scope.program.answerFor(scope, node) ? undefined : meaningOf(scope, node);
  if (!meaning) return { value: scope.translate(node) };
  return 'variable' in meaning ? { value: read(scope, meaning.variable) } : meaning;
}

/** The parser cannot tell `list::add` from `List::add`. */
export function asExpression({
  names: [first, ...rest],
  start,
  end,
}: TypeSyntax & { kind: 'named' }): Expression {
  return rest.reduce((target: Expression, name) => ({ kind: 'field', target, name, start, end }), {
    kind: 'name',
    name: first,
    start,
    end,
  });
}
