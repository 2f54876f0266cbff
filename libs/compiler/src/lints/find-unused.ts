import { note, type Problem, type Production, type Regex, partsOfRegex, warning } from '@jjlab/grammar';
import type { CheckedGrammar } from '../check';
import { describeKind, type TokenKind } from '../tokens/token-table';

/** What uses a grammar from outside its productions. */
export interface Outside {
  start: string | undefined;
  lexicalState: string;
  /** The names in its code. */
  words: ReadonlySet<string>;
}

/** Of an unused production and those that only it calls, just the first is named. One that reads <EOF> is an entry. */
export function findUnusedProductions({ syntax }: CheckedGrammar, { start, words }: Outside): Problem[] {
  const callees = new Map([...syntax.productions.values()].map((it): [Production, Production[]] => [it, []]));
  const called = new Set<Production>();
  const entries = new Set(
    [...callees.keys()].filter(({ name }) => name.text === start || words.has(name.text)),
  );
  syntax.walkAll((it, caller) => {
    const callee = it.type === 'call' && syntax.calleeOf(it);
    if (callee) callees.get(caller)?.push(callee);
    if (callee && callee !== caller) called.add(callee);
    if (it.type === 'terminal' && it.pattern.type === 'eof') entries.add(caller);
  });
  const accounted = new Set<Production>();
  const account = (root: Production): void => {
    const reached = new Set([root]);
    for (const it of reached)
      if (accounted.size < accounted.add(it).size) callees.get(it)?.forEach((callee) => reached.add(callee));
  };
  entries.forEach(account);
  const uncalledFirst = [...callees.keys()].sort((a, b) => Number(called.has(a)) - Number(called.has(b)));
  return uncalledFirst.flatMap((production) => {
    if (accounted.has(production)) return [];
    account(production);
    return [
      note('unused-production', production.name, `${production.name.text} is never reached from ${start}.`),
    ];
  });
}

export function kindsUsedAsParts({ syntax: { tokens } }: CheckedGrammar): Set<TokenKind | undefined> {
  const parts = new Set<TokenKind | undefined>();
  const visit = (regex: Regex): void => {
    if (regex.type === 'reference') parts.add(tokens.labels.get(regex.name.text));
    partsOfRegex(regex).forEach(visit);
  };
  for (const { regex } of tokens.kinds) if (regex) visit(regex);
  return parts;
}

/** A token with an action or a switch does something, and one for any character turns a lexical error into a syntax error. */
export function findUnusedTokens(checked: CheckedGrammar, { words }: Outside): Problem[] {
  const { tokens, productions } = checked.syntax;
  if (![...productions.values()].some(({ expansion }) => expansion)) return [];
  const used = new Set([...tokens.uses.values(), ...kindsUsedAsParts(checked)]);
  return tokens.kinds.flatMap((token) => {
    const { span, label = '', regex, isPrivate } = token;
    const isCatchAll = regex?.type === 'characters' && regex.negated && !isPrivate;
    const isIdle = isPrivate || (token.role === 'TOKEN' && !token.action && !token.nextState && !isCatchAll);
    if (!span || !isIdle || used.has(token) || words.has(label)) return [];
    const message = `${describeKind(token)} is used by no ${isPrivate ? 'other token' : 'production'}.`;
    return [note('unused-token', span, message)];
  });
}

export function findUnreachableStates(
  { grammar, syntax }: CheckedGrammar,
  { lexicalState, words }: Outside,
): Problem[] {
  const { kinds, states } = syntax.tokens;
  const reached = new Set(states.filter((it) => it === lexicalState || it === 'DEFAULT' || words.has(it)));
  for (const state of reached) {
    for (const { nextState, states: own, kind } of kinds)
      if (nextState && (kind === 0 || own.includes(state))) reached.add(nextState.text);
  }
  const names = grammar.items.flatMap((it) => (it.type === 'tokens' && it.states !== 'all' ? it.states : []));
  return names.flatMap((name) => {
    if (reached.size === reached.add(name.text).size) return [];
    const message = `No rule or action that can run switches to the lexical state ${name.text}, so its rules are never tried there.`;
    return [warning('unreachable-state', name, message)];
  });
}
