import type {
  Expression,
  MethodDeclaration,
  Modifiers,
  NamedType,
  Statement,
  TypeDeclaration,
} from '../syntax/ast';
import { parseJava } from '../syntax/parse';
import type { JavaClass } from './java-class';
import { Field, Method } from './members';

function modifiersOf(...keywords: string[]): Modifiers {
  return { keywords, annotations: [] };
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
    modifiers: modifiersOf(),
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
        modifiersOf('static', 'final'),
        { ...constant, type, initialiser },
        ordinal,
      ),
    );
  });
  const members = `
    static ${name}[] values() { return new ${name}[] { ${constants.map((it) => it.name).join(', ')} }; }
    static ${name} valueOf(String name) { return java.lang.Enum.valueOf(${name}.class, name); }`;
  owner.addMembers(parseJava('MembersFragment', members, start), owner.unit);
}

function addRecordMembers(owner: JavaClass): void {
  const { declaration, unit } = owner;
  const { name, components, start } = declaration;
  const names = components.map((it) => it.name);
  const isCanonical = ({ declaration: { parameters } }: Method): boolean =>
    !parameters || parameters.map((it) => it.name).join() === names.join();
  const canonical = owner.constructors.find(isCanonical);
  if (!canonical?.declaration.parameters) {
    const assignments = parseJava(
      'StatementsFragment',
      names.map((it) => `this.${it} = ${it};`).join(''),
      start,
    );
    if (canonical) owner.constructors.splice(owner.constructors.indexOf(canonical), 1);
    owner.addMethod(
      new Method(
        owner,
        unit,
        constructorOf(declaration, [...(canonical?.body?.statements ?? []), ...assignments]),
      ),
    );
  }
  const members = `
    ${names.map((it) => `Object ${it}() { return this.${it}; }`).join('\n')}
    String toString() { return "${name}[" + ${names.map((it) => `"${it}=" + this.${it} + `).join('", " + ')}"]"; }
    int hashCode() { return ${names.reduce((sum, it) => `31 * (${sum}) + java.util.Objects.hashCode(this.${it})`, '0')}; }
    boolean equals(Object other) {
      return other instanceof ${name}${names.map((it) => ` && java.util.Objects.equals(this.${it}, ((${name}) other).${it})`).join('')};
    }`;
  for (const member of parseJava('MembersFragment', members, start)) {
    if (member.kind !== 'method') continue;
    const isDeclared = owner.methods
      .get(member.name)
      ?.some((it) => it.parameters.length === member.parameters?.length);
    const result = components.find((it) => it.name === member.name)?.type ?? member.result;
    if (!isDeclared) owner.addMethod(new Method(owner, unit, { ...member, result }));
  }
}
