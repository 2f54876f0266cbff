import type { Identifier, Node } from '@babel/types';
import { forEachChild, namesBoundBy } from './syntax-tree';

/** A name that the code uses and does not declare. */
export interface FreeName {
  node: Identifier;
  /** As in `{ token }`. */
  isShorthand: boolean;
  isType: boolean;
  /** Whether it stands in a function or class that has a `this` of its own. */
  hasOtherThis: boolean;
}

const NAME_KEYS = new Set([
  'key',
  'property',
  'label',
  'id',
  'imported',
  'exported',
  'local',
  'meta',
  'qualifier',
]);
const TYPE_HOLDERS = new Set([
  'TSTypeReference',
  'TSExpressionWithTypeArguments',
  'TSTypeQuery',
  'TSQualifiedName',
]);
const OWN_THIS = new Set(['FunctionDeclaration', 'FunctionExpression', 'ObjectMethod', 'ClassBody']);

function namesDeclaredIn(node: Node): string[] {
  if ('params' in node && node.type !== 'TSTypeParameterInstantiation') {
    const own = node.type === 'FunctionExpression' ? [node.id] : [];
    return [...own, ...node.params].flatMap(namesBoundBy);
  }
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
      return node.body.flatMap(namesBoundBy);
    case 'SwitchStatement':
      return node.cases.flatMap((it) => it.consequent.flatMap(namesBoundBy));
    case 'ForStatement':
      return node.init?.type === 'VariableDeclaration' ? namesBoundBy(node.init) : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'VariableDeclaration' ? namesBoundBy(node.left) : [];
    case 'CatchClause':
      return namesBoundBy(node.param);
    case 'ClassExpression':
      return namesBoundBy(node.id);
    default:
      return [];
  }
}

function isReference(parent: Node, key: string): boolean {
  if (parent.type === 'TSQualifiedName') return key === 'left';
  if (key === 'parameters' || key === 'parameterName') return false;
  return !NAME_KEYS.has(key) || ('computed' in parent && parent.computed === true);
}

export function findFreeNames(root: Node): FreeName[] {
  const found: FreeName[] = [];
  const visit = (node: Node, outer: readonly string[], hasOtherThis: boolean): void => {
    const declared = namesDeclaredIn(node);
    const bound = declared.length > 0 ? [...outer, ...declared] : outer;
    const inner = hasOtherThis || (node !== root && OWN_THIS.has(node.type));
    forEachChild(node, (child, key) => {
      if (child.type === 'Identifier' && isReference(node, key) && !bound.includes(child.name)) {
        const isShorthand = node.type === 'ObjectProperty' && node.shorthand;
        found.push({ node: child, isShorthand, isType: TYPE_HOLDERS.has(node.type), hasOtherThis: inner });
      }
      visit(child, bound, inner);
    });
  };
  visit(root, [], false);
  return found;
}
