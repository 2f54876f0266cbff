import type {
  Expression,
  MethodDeclaration,
  Modifiers,
  NamedType,
  Statement,
  TypeDeclaration,
} from '../syntax/ast';
import { parseJava } from '../syntax/parse';
import { walkSyntax } from '../syntax/walk';
import type { JavaClass } from './java-class';
import { Field, Method } from './members';

function modifiersOf(...keywords: string[]): Modifiers {
  return { keywords, annotations: [] };
}

/** Code that no file holds counts as standing where its class begins. */
function placedAt<Syntax>(offset: number, syntax: Syntax): Syntax {
  walkSyntax(syntax, (node) => void ('start' in node && Object.assign(node, { start: offset, end: offset })));
  return syntax;
}

/** Adds the members that Java gives a class by itself, around those that `addDeclared` adds. */
export function addImplicitMembers(owner: JavaClass, addDeclared: () => void): void {
  const { declaration, unit } = owner;
  if (declaration.form === 'enum') addEnumMembers(owner);
  for (const { name, type, start, end } of declaration.components) {
    owner.addField(new Field(owner, unit, modifiersOf('final'), { name, type, start, end }));
  }
  addDeclared();
  if (declaration.form === 'record') addRecordMembers(owner);
  if (owner.constructors.length === 0 && !owner.isInterface && declaration.name !== '') {
    owner.addMethod(new Method(owner, unit, constructorOf(declaration, [])));
  }
}

function constructorOf(
  { name, start, end, components }: TypeDeclaration,
  statements: Statement[],
): MethodDeclaration {
  const body = { kind: 'block', statements, start, end } as const;
  return {
    kind: 'method',
    modifiers: modifiersOf('public'),
    typeParameters: [],
    name,
    parameters: components,
    body,
    start,
    end,
  };
}

function addEnumMembers(owner: JavaClass): void {
  const { name, constants, start, end } = owner.declaration;
  const type: NamedType = { kind: 'named', names: [name], start, end };
  constants.forEach((constant, ordinal) => {
    const initialiser: Expression = { ...constant, kind: 'new', type };
    owner.addField(
      new Field(
        owner,
        owner.unit,
        modifiersOf('public', 'static', 'final'),
        { ...constant, type, initialiser },
        ordinal,
      ),
    );
  });
  const members = `
    public static ${name}[] values() { return new ${name}[] { ${constants.map((it) => it.name).join(', ')} }; }
    public static ${name} valueOf(String name) { return java.lang.Enum.valueOf(${name}.class, name); }`;
  owner.addMembers(placedAt(start, parseJava('MembersFragment', members)), owner.unit);
}

function addRecordMembers(owner: JavaClass): void {
  const { declaration, unit } = owner;
  const { name, components, start } = declaration;
  const names = components.map((it) => it.name);
  const isCanonical = ({ declaration: { parameters } }: Method): boolean =>
    !parameters || parameters.map((it) => it.name).join() === names.join();
  const canonical = owner.constructors.find(isCanonical);
  if (!canonical?.declaration.parameters) {
    const assignments = placedAt(
      start,
      parseJava('StatementsFragment', names.map((it) => `this.${it} = ${it};`).join('')),
    );
    if (canonical) owner.constructors.splice(owner.constructors.indexOf(canonical), 1);
    owner.addMethod(
      new Method(
        owner,
        unit,
        constructorOf(declaration, [...(canonical?.body ? [canonical.body] : []), ...assignments]),
      ),
    );
  }
  const members = `
    ${names.map((it) => `public Object ${it}() { return this.${it}; }`).join('\n')}
    public String toString() { return "${name}[" + ${names.map((it) => `"${it}=" + this.${it} + `).join('", " + ')}"]"; }
    public int hashCode() { return ${names.reduce((sum, it) => `31 * (${sum}) + java.util.Objects.hashCode(this.${it})`, '0')}; }
    public boolean equals(Object other) {
      return other instanceof ${name}${names.map((it) => ` && java.util.Objects.equals(this.${it}, ((${name}) other).${it})`).join('')};
    }`;
  for (const member of placedAt(start, parseJava('MembersFragment', members))) {
    if (member.kind !== 'method') continue;
    const isSame = ({ parameters: [first, second] }: Method): boolean =>
      member.parameters?.length
        ? !second && first?.type?.kind === 'named' && first.type.names.at(-1) === 'Object'
        : !first;
    const isDeclared = owner.methods.get(member.name)?.some(isSame);
    const result = components.find((it) => it.name === member.name)?.type ?? member.result;
    if (!isDeclared) owner.addMethod(new Method(owner, unit, { ...member, result }));
  }
}
