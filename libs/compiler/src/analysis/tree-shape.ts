import { type Code, type Expansion, lookaheadOf, partsOf, type Production, walk } from '@jjlab/grammar';
import type { CheckedGrammar } from '../check';
import { nameOf } from '../tokens/token-table';

/** What can stand in a production's node of the parse tree. */
export interface Children {
  /** Whether embedded code may consume tokens, so that anything can. */
  isOpen: boolean;
  nodes: Set<string>;
  tokens: Set<string>;
  /** Those that every parse without an error puts there. */
  always: Set<string>;
}

function codeOf(expansion: Expansion): Code[] {
  if (expansion.type === 'action') return [expansion.code];
  if (expansion.type === 'call') return [expansion.args];
  if (expansion.type === 'try')
    return [...expansion.catches.map((it) => it.body), ...(expansion.finalizer ? [expansion.finalizer] : [])];
  const condition = (expansion.type === 'guard' ? expansion.lookahead : lookaheadOf(expansion))?.condition;
  return condition ? [condition] : [];
}

function codeIn(expansion: Expansion): Code[] {
  const all: Code[] = [];
  walk(expansion, (it) => all.push(...codeOf(it)));
  return all;
}

function namesCalledIn(code: Code | undefined): string[] {
  return [...(code?.text ?? '').matchAll(/(?<![\p{ID_Continue}$])([\p{ID_Continue}$]+)\s*\(/gu)]
    .map(([, name]) => name)
    .filter((name) => !/^(if|for|while|switch|catch|return)$/.test(name));
}

/** Embedded code is judged by the names that it calls. One that may be a method of the parser's is suspect if any is. */
export function treeShapeOf({ grammar, syntax }: CheckedGrammar): Map<string, Children> {
  const consuming = new Set(['getNextToken', 'jj_consume_token', ...syntax.productions.keys()]);
  const helpers = namesCalledIn(grammar.parserCode);
  if (helpers.some((it) => consuming.has(it))) for (const name of helpers) consuming.add(name);

  const nameOfUnit = (it: Expansion): string | undefined => {
    if (it.type === 'call') return it.name.text;
    return it.type === 'terminal' ? nameOf(syntax.tokens.kinds[syntax.kindOf(it)]) : undefined;
  };
  const jumps = (code: Code): boolean => /\b(return|break|continue)\b/.test(code.text);
  const alwaysIn = (it: Expansion): string[] => {
    const own = nameOfUnit(it);
    if (own !== undefined) return [own];
    if (it.type === 'choice')
      return it.alternatives.map(alwaysIn).reduce((a, b) => a.filter((x) => b.includes(x)));
    if ((it.type === 'repetition' && it.operator !== '+') || (it.type === 'try' && it.catches.length > 0))
      return [];
    const parts = partsOf(it);
    const last = parts.findIndex((part) => codeIn(part).some(jumps));
    return parts.slice(0, last < 0 ? undefined : last + 1).flatMap(alwaysIn);
  };
  const childrenOf = ({ code, expansion }: Production): Children => {
    const isOpen = [code, ...(expansion ? codeIn(expansion) : [])]
      .flatMap(namesCalledIn)
      .some((it) => consuming.has(it));
    const always = new Set(expansion && !jumps(code) ? alwaysIn(expansion) : []);
    const children: Children = { isOpen, nodes: new Set(), tokens: new Set(), always };
    const collect = (it: Expansion): void => {
      const name = nameOfUnit(it);
      if (name !== undefined) children[it.type === 'call' ? 'nodes' : 'tokens'].add(name);
      partsOf(it).forEach(collect);
    };
    if (expansion) collect(expansion);
    return children;
  };
  return new Map([...syntax.productions].map(([name, production]) => [name, childrenOf(production)]));
}
