import { astVisitorsOf } from '@jjlab/compiler';
import type { JsNames } from '../lower/names';
import type { Type } from '../model/types';
import type { Program } from './program';

export const NODE_TYPE = 'jj.AstNode';

/** The class that a module exports for a node, if there is one. Without a prefix, `local` must not hide Object or Math. */
function exportOf(
  { classes, context }: Program,
  nodeName: string,
): { name: string; local: string } | undefined {
  const { options, parserName } = context.checked;
  const name = classes.generated.tree.nodeClassOf(nodeName);
  if (!options.MULTI || nodeName === 'void' || name === parserName) return undefined;
  return { name, local: options.NODE_PREFIX === '' ? `jj_${name}` : name };
}

/** The TypeScript type of a Java type that is one of JJTree's nodes. */
export function nodeTypeOf(program: Program, type: Type): string | undefined {
  const { classes, context } = program;
  if (!context.checked.jjtree || type.kind !== 'class' || !type.class.ancestors.has(classes.named('Node')))
    return undefined;
  const exports = context.nodeNames.map((it) => exportOf(program, it));
  return exports.find((it) => it?.name === type.class.name)?.local ?? NODE_TYPE;
}

/** What lets a program in TypeScript walk the nodes. Call it when all classes are linked. */
export function astExportsOf(program: Program, names: JsNames): string[] {
  const { classes, context, reach } = program;
  const base = classes.named('Node');
  const linked = [...reach.classes].filter((it) => it.ancestors.has(base) && !it.isInterface);
  const exports = context.nodeNames.flatMap((nodeName, id) => {
    const exported = exportOf(program, nodeName);
    if (!exported) return [];
    const { name, local } = exported;
    const code = linked.find((it) => it === classes.table.findInProject(name));
    return [
      `interface ${local} extends ${NODE_TYPE} { readonly id: ${id} }`,
      ...(code
        ? [`const ${local}: abstract new (...args: never[]) => ${local} = ${names.ofClass(code)};`]
        : []),
      `export ${code ? '' : 'type '}{ ${local === name ? name : `${local} as ${name}`} };`,
    ].join('\n');
  });
  return [
    `jj.equipNodes(${context.checked.parserName}TreeConstants.jjtNodeName${linked.map((it) => `, ${names.ofClass(it)}`).join('')});`,
    ...exports,
    astVisitorsOf(context, NODE_TYPE, (it) => exportOf(program, it)?.local ?? NODE_TYPE),
  ];
}
