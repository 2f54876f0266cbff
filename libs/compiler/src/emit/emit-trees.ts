import { walk } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';
import { defaultStartOf } from '../check';
import { embeddedCodeOf, wordsInCode } from '../lints/code-words';
import { asciiString } from '../tokens/token-table';
import { methodNameOf } from './names';
import { treeShapeOf } from './tree-shape';
import { Writer } from './writer';

function unionOf(names: Iterable<string>): string {
  return [...names].map(asciiString).join(' | ') || 'never';
}

function emitTreeTypes(out: Writer, { checked }: EmbeddingContext): void {
  const name = `${checked.parserName}Tree`;
  out.blank();
  out.line(
    "/** For each production: the nodes and tokens that can be its node's children, and those that always are. */",
  );
  out.block(`export interface ${name}Shape`, () => {
    for (const [production, { isOpen, nodes, tokens, always }] of treeShapeOf(checked)) {
      out.line(`${asciiString(production)}: {`);
      out.line(`  nodes: ${isOpen ? `keyof ${name}Shape` : unionOf(nodes)};`);
      out.line(`  tokens: ${isOpen ? 'string' : unionOf(tokens)};\n  always: ${unionOf(always)};\n};`);
    }
  });
  out.blank();
  out.line(
    `export type ${name}Node<Name extends keyof ${name}Shape = keyof ${name}Shape> = jj.NodeOf<${name}Shape, Name>;`,
  );
  out.line(
    `export type ${name}Visitor<Result = void, Data = void> = jj.TreeVisitor<${name}Shape, Result, Data>;`,
  );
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

/** For a module with a tree. `input` is the type of what the parser takes. A production with parameters cannot be the start. */
export function emitParseTree(out: Writer, context: EmbeddingContext, input: string): void {
  const { checked } = context;
  const starts = [...checked.syntax.productions]
    .filter(([, it]) => it.parameters.text.trim() === '')
    .map(([name]) => name);
  if (starts.length === 0) return;
  const preferred = context.host.start ?? defaultStartOf(checked) ?? '';
  const start = asciiString(starts.includes(preferred) ? preferred : starts[0]);
  const result = `${checked.parserName}TreeNode<Start>`;
  emitTreeTypes(out, context);
  out.line(`export type StartProduction = ${unionOf(starts)};`);
  out.blank();
  out.line('/** Parses the input, and gives a node for each call of a production. */');
  out.block(
    `export function parseTree<Start extends StartProduction = ${start}>(input: ${input}, start?: Start): ${result}`,
    () => {
      out.line(`const jj_parser = new ${checked.parserName}(input);`);
      if (!canHoldTokens(context))
        out.line("if (jj_parser.jj_tree) jj_parser.jj_tree.cutsTokens = typeof input === 'string';");
      out.open('try');
      out.block(`switch (start ?? ${start})`, () => {
        for (const name of starts)
          out.line(`case ${asciiString(name)}: jj_parser.${methodNameOf(name)}(); break;`);
        out.line('default: throw new RangeError(`No production without parameters is named ${start}`);');
      });
      out.reopen('catch (jj_error)');
      out.line('throw jj.overflowAt(jj_error, jj_parser.token) ?? jj_error;');
      out.close();
      out.line(`return jj_parser.jj_tree?.root as ${result};`);
    },
  );
}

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
  const out = new Writer();
  if (!taken.has(visitor)) {
    out.line('/** For `jjtAccept`. A node without a method of its own goes to `visit`. */');
    out.block(`export interface ${visitor}<Result = void, Data = void>`, () => {
      out.line(`visit?(node: ${base}, data: Data): Result;`);
      for (const [name, signature] of visits) out.line(`${name}?${signature};`);
    });
  }
  if (!taken.has(defaultVisitor)) {
    out.blank();
    out.line('/** Visits the children of every node whose method is not overridden. */');
    out.block(`export class ${defaultVisitor}<Result = void, Data = void>`, () => {
      out.block(`visit(node: ${base}, data: Data): Result`, () =>
        out.line('node.childrenAccept(this, data);\nreturn undefined as Result;'),
      );
      for (const [name, signature] of visits)
        out.line(`${name}${signature} { return this.visit(node, data); }`);
    });
  }
  return out.toString();
}
