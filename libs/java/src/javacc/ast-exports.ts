import { astVisitorsOf } from '@jjlab/compiler';
import type { Type } from '../model/types';
import type { Translation } from './production-code';

export const NODE_TYPE = 'jj.AstNode';

/** The name of the class that a module exports for a node, if there is one. */
function exportedClassOf({ classes, context }: Translation, nodeName: string): string | undefined {
  return context.checked.options.MULTI && nodeName !== 'void'
    ? classes.generated.nodeClassOf(nodeName)
    : undefined;
}

/** The TypeScript type of a Java type that is one of JJTree's nodes. */
export function nodeTypeOf(translation: Translation, type: Type): string | undefined {
  const { classes, context } = translation;
  if (!context.checked.jjtree || type.kind !== 'class' || !type.class.ancestors.has(classes.named('Node')))
    return undefined;
  const { name } = type.class;
  return context.nodeNames.some((it) => exportedClassOf(translation, it) === name) ? name : NODE_TYPE;
}

/** What lets a program in TypeScript walk the nodes. Call it when all classes are linked. */
export function astExportsOf(translation: Translation): string[] {
  const { classes, context, program } = translation;
  const base = classes.named('Node');
  const linked = [...program.linker.classes.values()].filter(
    ({ type, isLocal }) => type.ancestors.has(base) && !type.isInterface && !isLocal,
  );
  const names = linked.map((it) => `, ${it.name}`).join('');
  const exports = context.nodeNames.flatMap((nodeName, id) => {
    const name = exportedClassOf(translation, nodeName);
    if (name === undefined) return [];
    const code = linked.find((it) => it.type === classes.table.findInProject(name));
    const value =
      code && `\nexport const ${name}: abstract new (...args: never[]) => ${name} = ${code.name};`;
    return `export interface ${name} extends ${NODE_TYPE} { readonly id: ${id} }${value ?? ''}`;
  });
  return [
    `jj.equipNodes(${context.checked.parserName}TreeConstants.jjtNodeName${names});`,
    ...exports,
    astVisitorsOf(context, NODE_TYPE, (it) => exportedClassOf(translation, it) ?? NODE_TYPE),
  ];
}
