import { expect, test } from 'vitest';
import { ClassTable } from '../src/model/class-table';
import type { JavaClass } from '../src/model/java-class';
import { MemberResolver } from '../src/resolve/resolver';
import { walkTree } from '../src/tree/walk';

const NAMES = Object.keys(import.meta.glob(['../jdk/java/**/*.java', '../jdk/jjlab/*.java'])).map((path) =>
  path.slice('../jdk/'.length, -'.java'.length).replaceAll('/', '.'),
);

test("the JDK's code calls nothing that it lacks", () => {
  const table = new ClassTable(() => undefined);
  const resolver = new MemberResolver();
  const gaps = new Set<string>();
  const visit = (type: JavaClass): void => {
    for (const { name } of type.unknownSupertypes) gaps.add(`${type.name} extends ${name}`);
    const methods = [...[...type.methods.values()].flat(), ...type.constructors, type.instanceInitialiser];
    const fields = [...type.fields.values()].filter((it) => it.isStatic && it.declaration.initialiser);
    for (const member of [...methods.filter((it) => !it.isAbstract), ...fields]) {
      if (member.template !== undefined) continue;
      walkTree(resolver.routineOf(member).body, (node) => {
        if (node.kind === 'allocate' && node.class.enclosure.local && node.class !== type) visit(node.class);
        if (node.kind === 'missing' || node.remark)
          gaps.add(`${type.name}.${member.name}: ${node.remark?.text ?? node.member?.cause}`);
      });
    }
    for (const inner of type.memberClasses.values()) visit(inner);
  };
  for (const name of NAMES) visit(table.jdk(name));
  expect([...gaps]).toEqual([]);
}, 60_000);
