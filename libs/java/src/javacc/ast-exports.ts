import { astVisitorsOf } from '@jjlab/compiler';
import type { Type } from '../model/types';
import type { Translation } from './translation';

export const NODE_TYPE = 'jj.AstNode';

/** The class that a module exports for a node, if there is one. Without a prefix, `local` must not hide Object or Math. */
function exportOf(
  { classes, context }: Translation,
  nodeName: string,
): { name: string; local: string } | undefined {
  const { options, parserName } = context.checked;
  const name = classes.generated.nodeClassOf(nodeName);
  if (!options.MULTI || nodeName === 'void' || name === parserName) return undefined;
  return { name, local: options.NODE_PREFIX === '' ? `jj_${name}` : name };
}

/** The TypeScript type of a Java type that is one of JJTree's nodes. */
export function nodeTypeOf(translation: Translation, type: Type): string | undefined {
  const { classes, context } = translation;
  if (!context.checked.jjtree || type.kind !== 'class' || !type.class.ancestors.has(classes.named('Node')))
    return undefined;
  const exports = context.nodeNames.map((it) => exportOf(translation, it));
  return exports.find((it) => it?.name === type.class.name)?.local ?? NODE_TYPE;
}

/** What lets a program in TypeScript walk the nodes. Call it when all classes are linked. */
export function astExportsOf(translation: Translation): string[] {
  const { classes, context, program } = translation;
  const base = classes.named('Node');
  const linked = [...program.linker.classes.values()].filter(
    ({ type }) => type.ancestors.has(base) && !type.isInterface && !type.isLocal,
  );
  const exports = context.nodeNames.flatMap((nodeName, id) => {
    const exported = exportOf(translation, nodeName);
    if (!exported) return [];
    const { name, local } = exported;
    const code = linked.find((it) => it.type === classes.table.findInProject(name));
    return [
      `interface ${local} extends ${NODE_TYPE} { readonly id: ${id} }`,
      ...(code ? [`const ${local}: abstract new (...args: never[]) => ${local} = ${code.name};`] : []),
      `export ${code ? '' : 'type '}{ ${local === name ? name : `${local} as ${name}`} };`,
    ].join('\n');
  });
  return [
    `jj.equipNodes(${context.checked.parserName}TreeConstants.jjtNodeName${linked.map((it) => `, ${it.name}`).join('')});`,
    ...exports,
    astVisitorsOf(context, NODE_TYPE, (it) => exportOf(translation, it)?.local ?? NODE_TYPE),
  ];
}
