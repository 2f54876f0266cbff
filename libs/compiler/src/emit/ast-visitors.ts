import type { EmbeddingContext } from '../action-language';

/** The TypeScript of JJTree's two visitors, without one whose name is `taken`. `typeOf` gives the type of a node's name. */
export function astVisitorsOf(
  { checked, nodeNames }: EmbeddingContext,
  base: string,
  typeOf: (nodeName: string) => string,
  taken: ReadonlySet<string> = new Set(),
): string {
  const visits = nodeNames
    .filter((it) => it !== 'void')
    .map((it) => [`visit${it.replaceAll('.', '_')}`, `(node: ${typeOf(it)}, data: Data): Result`]);
  const [visitor, defaultVisitor] = ['Visitor', 'DefaultVisitor'].map((it) => checked.parserName + it);
  const declarations: string[] = [];
  if (!taken.has(visitor)) {
    declarations.push(`/** For \`jjtAccept\`. A node without a method of its own goes to \`visit\`. */
export interface ${visitor}<Result = void, Data = void> {
  visit?(node: ${base}, data: Data): Result;
${visits.map(([name, signature]) => `  ${name}?${signature};\n`).join('')}}`);
  }
  if (!taken.has(defaultVisitor)) {
    declarations.push(`/** Visits the children of every node whose method is not overridden. */
export class ${defaultVisitor}<Result = void, Data = void> {
  visit(node: ${base}, data: Data): Result {
    node.childrenAccept(this, data);
    return undefined as Result;
  }
${visits.map(([name, signature]) => `  ${name}${signature} { return this.visit(node, data); }\n`).join('')}}`);
  }
  return declarations.join('\n\n');
}
