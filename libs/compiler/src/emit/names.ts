import { type Production, walk } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';
import type { ResolvedGrammar } from '../check';

const PARSER_MEMBERS =
  /^(constructor|token|token_source|getToken|getNextToken|ReInit|generateParseException|(en|dis)able_tracing|trace_enabled|jjtree|__proto__|then|jj_.*)_*$/;

/** Java allows more in a name than JavaScript does, such as `€`. That is spelt `$20ac$` here. */
export function identifierOf(name: string): string {
  if (/^[\w$]*$/.test(name)) return name;
  const foreign = /^[^\p{ID_Start}$_]|[^\p{ID_Continue}$]/gu;
  return name.replace(foreign, (char) => `$${char.codePointAt(0)?.toString(16)}$`);
}

/** A production is a method of its own name, with `_` added if the parser already has such a member. */
export function methodNameOf(productionName: string): string {
  return identifierOf(PARSER_MEMBERS.test(productionName) ? `${productionName}_` : productionName);
}

/** The node that a whole production makes, if any. */
export function nodeNameOf(
  { jjtree, options }: ResolvedGrammar,
  { annotation, name }: Production,
): string | undefined {
  const nodeName = annotation?.name.text ?? (options.NODE_DEFAULT_VOID ? 'void' : name.text);
  return jjtree && nodeName !== 'void' ? nodeName : undefined;
}

/** In the order of JJTree's ids, where `void` takes one too. */
export function nodeNamesOf(resolved: ResolvedGrammar): string[] {
  if (!resolved.jjtree) return [];
  const names = new Set<string>();
  for (const production of resolved.syntax.productions.values()) {
    names.add(nodeNameOf(resolved, production) ?? 'void');
    const inner: { text: string; start: number }[] = [];
    if (production.expansion)
      walk(production.expansion, (it) => it.type === 'node' && inner.push(it.annotation.name));
    for (const { text } of inner.sort((a, b) => a.start - b.start)) names.add(text);
  }
  return [...names];
}

export function nodeConstantOf(nodeName: string): string {
  return `JJT${nodeName.toUpperCase().replaceAll('.', '_')}`;
}

/** The numbers in `<Parser>Constants`: the tokens that have names, then the lexical states. */
export function tokenConstantsOf({ checked }: EmbeddingContext): Map<string, number> {
  const { labels, states } = checked.syntax.tokens;
  return new Map([
    ...[...labels].map(([label, { kind }]): [string, number] => [label, kind]),
    ...states.map((state, number): [string, number] => [state, number]),
  ]);
}

/** The numbers in `<Parser>TreeConstants`. */
export function nodeConstantsOf({ nodeNames }: EmbeddingContext): Map<string, number> {
  return new Map(nodeNames.map((name, id) => [nodeConstantOf(name), id]));
}
