import { walk } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';
import { treeShapeOf } from '../analysis/tree-shape';
import { defaultStartOf } from '../check';
import { methodNameOf } from '../emit/names';
import { embeddedCodeOf, wordsInCode } from '../lints/code-words';
import { asciiString } from '../tokens/token-table';

function unionOf(names: Iterable<string>): string {
  return [...names].map(asciiString).join(' | ') || 'never';
}

function treeShapeTypeOf({ checked }: EmbeddingContext): string {
  const name = `${checked.parserName}TreeShape`;
  const members = [...treeShapeOf(checked)].map(
    ([production, { isOpen, nodes, tokens, always }]) => `  ${asciiString(production)}: {
    nodes: ${isOpen ? `keyof ${name}` : unionOf(nodes)};
    tokens: ${isOpen ? 'string' : unionOf(tokens)};
    always: ${unionOf(always)};
  };`,
  );
  return `/** For each production: the nodes and tokens that can be its node's children, and those that always are. */
export interface ${name} {
${members.join('\n')}
}`;
}

/** Whether any code of the user's may get hold of a token. A `main` that only starts the parser has none. */
function canHoldTokens({ checked: { grammar, options, jjtree }, host }: EmbeddingContext): boolean {
  const hasHooks =
    options.COMMON_TOKEN_ACTION || options.TOKEN_FACTORY !== '' || options.TOKEN_EXTENDS !== '';
  const hasClasses = host.tokenManager !== undefined || Object.keys(host.files ?? {}).length > 0;
  if (jjtree || hasHooks || hasClasses || embeddedCodeOf(grammar).length > 0) return true;
  let isAssigned = false;
  for (const item of grammar.items) {
    if (item.type === 'production' && item.expansion)
      walk(item.expansion, (it) => (isAssigned ||= it.type === 'terminal' && it.target !== undefined));
  }
  return isAssigned || [...wordsInCode(grammar)].some((word) => /^jj_|token/i.test(word));
}

/** `parseTree` and its types. `input` is the type of what the parser takes. A production with parameters cannot be the start. */
export function parseTreeExportsOf(context: EmbeddingContext, input: string): string[] {
  const { checked } = context;
  const starts = [...checked.syntax.productions]
    .filter(([, it]) => it.parameters.text.trim() === '')
    .map(([name]) => name);
  if (starts.length === 0) return [];
  const preferred = context.host.start ?? defaultStartOf(checked) ?? '';
  const start = asciiString(starts.includes(preferred) ? preferred : starts[0]);
  const tree = `${checked.parserName}Tree`;
  const types = `export type ${tree}Node<Name extends keyof ${tree}Shape = keyof ${tree}Shape> = jj.NodeOf<${tree}Shape, Name>;
export type ${tree}Visitor<Result = void, Data = void> = jj.TreeVisitor<${tree}Shape, Result, Data>;
export type StartProduction = ${unionOf(starts)};`;
  const cutting = "\n  if (jj_parser.jj_tree) jj_parser.jj_tree.cutsTokens = typeof input === 'string';";
  const cases = starts.map((name) => `case ${asciiString(name)}: jj_parser.${methodNameOf(name)}(); break;`);
  const parseTree = `/** Parses the input, and gives a node for each call of a production. */
export function parseTree<Start extends StartProduction = ${start}>(input: ${input}, start?: Start): ${tree}Node<Start> {
  const jj_parser = new ${checked.parserName}(input);${canHoldTokens(context) ? '' : cutting}
  try {
    switch (start ?? ${start}) {
      ${cases.join('\n      ')}
      default: throw new RangeError(\`No production without parameters is named \${start}\`);
    }
  } catch (jj_error) {
    throw jj.overflowAt(jj_error, jj_parser.token) ?? jj_error;
  }
  return jj_parser.jj_tree?.root as ${tree}Node<Start>;
}`;
  return [treeShapeTypeOf(context), types, parseTree];
}
