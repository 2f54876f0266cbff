import type { TypeDeclaration } from '../syntax/ast';
import { walkSyntax } from '../syntax/walk';
import type { JavaClass } from './java-class';

/** What `getName()` gives. Local and anonymous classes are numbered in the order of their outer class's text. */
export function binaryNameOf(type: JavaClass): string {
  const { outer, name, declaration, enclosure } = type;
  if (!outer) return type.qualifiedName;
  if (!enclosure.local) return `${binaryNameOf(outer)}$${name}`;
  const { constants, members } = outer.declaration;
  const namesakes: TypeDeclaration[] = [];
  walkSyntax([constants, members.filter((it) => it.kind !== 'type')], (node) => {
    if (node.kind === 'type' && node.name === name) namesakes.push(node);
    return node.kind !== 'type';
  });
  const number = namesakes.filter((it) => it.start < declaration.start).length + 1;
  return `${binaryNameOf(outer)}$${number}${name}`;
}
