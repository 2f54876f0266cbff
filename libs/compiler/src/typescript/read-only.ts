import type { CallExpression, Node, OptionalCallExpression } from '@babel/types';
import type { Code } from '@jjlab/grammar';
import { findNode } from './rewriter';
import { namesBoundBy, parseCode } from './syntax-tree';

/** Built-in functions and methods that change nothing. A function that is passed to one is judged where it stands. */
const QUERY =
  /^(getToken|at|charAt|charCodeAt|endsWith|every|get|has|includes|indexOf|slice|some|startsWith|substring|to(Lower|Upper)Case|trim|Boolean|Number|String|abs|min|max)$/;

/** Tells, by names alone, whether a condition changes nothing. In doubt it says no. */
export function onlyReads(condition: Code, members: readonly Node[]): boolean {
  const parsed = parseCode(condition, '(', ')', []);
  const reached = new Set<Node>(parsed ? [parsed.program] : []);
  const reach = (name: string): Node[] => {
    const named = members.filter((it) => it.type === 'ClassMethod' && namesBoundBy(it.key)[0] === name);
    for (const it of named) reached.add(it);
    return named;
  };
  const isQuery = ({ callee, arguments: args }: CallExpression | OptionalCallExpression): boolean => {
    const isMember = 'property' in callee && 'object' in callee && !callee.computed;
    const [name = ''] = namesBoundBy(isMember ? callee.property : callee);
    if (isMember && callee.object.type === 'ThisExpression' && reach(name).length > 0) return true;
    if (isMember && callee.object.type === 'RegExpLiteral') return name === 'test';
    return QUERY.test(name) && (!/^(every|some)$/.test(name) || args[0]?.type === 'ArrowFunctionExpression');
  };
  for (const root of reached) {
    const locals = new Set(root.type === 'ClassMethod' ? root.params.flatMap(namesBoundBy) : []);
    const isLocal = (it: Node): boolean => it.type === 'Identifier' && locals.has(it.name);
    const hasEffect = (node: Node): boolean => {
      switch (node.type) {
        case 'VariableDeclaration':
          for (const name of namesBoundBy(node)) locals.add(name);
          return false;
        case 'Identifier':
          // It may be a getter.
          reach(node.name);
          return node.name === 'jj_la' || node.name === 'jj_lastpos';
        case 'AssignmentExpression':
          return !isLocal(node.left);
        case 'UpdateExpression':
          return !isLocal(node.argument);
        case 'UnaryExpression':
          return node.operator === 'delete';
        case 'CallExpression':
        case 'OptionalCallExpression':
          return !isQuery(node);
        default:
          return node.type === 'NewExpression' || node.type === 'TaggedTemplateExpression';
      }
    };
    if (findNode(root, hasEffect)) return false;
  }
  return parsed !== undefined;
}
