import type { TokenRole } from '@jjlab/grammar';
import { ROLE_MORE, ROLE_SKIP, ROLE_SPECIAL, ROLE_TOKEN, RULE_ACTS, RULE_STATE_UNIT } from '@jjlab/runtime';
import type { EmbeddingContext } from '../action-language';
import { packNumbers } from '../pack';
import { asciiString, imageOf, nameOf } from '../tokens/token-table';
import type { EmitContext } from './context';
import { nodeConstantOf } from './names';
import { Writer } from './writer';

const ROLES: Readonly<Record<TokenRole, number>> = {
  TOKEN: ROLE_TOKEN,
  SKIP: ROLE_SKIP,
  SPECIAL_TOKEN: ROLE_SPECIAL,
  MORE: ROLE_MORE,
};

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

/** A list of strings in lines of about 100 characters. */
function listOf(strings: readonly string[]): string {
  const lines = [''];
  for (const item of strings.map(asciiString)) {
    if (lines[lines.length - 1].length + item.length > 100) lines.push('');
    lines[lines.length - 1] += ` ${item},`;
  }
  return lines.length === 1
    ? `[${lines[0].slice(1, -1)}]`
    : `[\n${lines
        .filter(Boolean)
        .map((line) => ` ${line}\n`)
        .join('')}]`;
}

function objectOf(head: string, entries: readonly (string | false)[], tail: string): string {
  const lines = entries.flatMap((entry) => (entry ? `${entry},`.split('\n') : []));
  return `${head}{\n${lines.map((line) => `  ${line}\n`).join('')}}${tail};`;
}

/** The constants and tables, which no run changes. Call it last, when the tests are all known. */
export function emitTables(context: EmitContext, hasTokenManager: boolean, hasParser: boolean): string {
  const { base } = context;
  const { syntax, automaton, options, parserName, jjtree } = base.checked;
  const { kinds, states } = syntax.tokens;
  const out = new Writer();
  const emitConstants = (name: string, numbers: Map<string, number>, list: string): void => {
    const entries = [...numbers].map(([key, number]) => `${key}: ${number}`);
    out.line(
      objectOf(`${context.typed('export ')}const ${name} = `, [...entries, list], context.typed(' as const')),
    );
    out.blank();
  };
  emitConstants(
    `${parserName}Constants`,
    tokenConstantsOf(base),
    `tokenImage: ${listOf(kinds.map(imageOf))}`,
  );
  if (jjtree)
    emitConstants(
      `${parserName}TreeConstants`,
      nodeConstantsOf(base),
      `jjtNodeName: ${listOf(base.nodeNames)}`,
    );

  const rules = kinds.map(({ role, action, nextState, states: homes }) => {
    // As in JavaCC, a switch to the rule's only state is left out, and so does not undo an action's `SwitchTo`.
    const switches = nextState && homes.join() !== nextState.text;
    const state = switches ? states.indexOf(nextState.text) + 1 : 0;
    return ROLES[role] + (action ? RULE_ACTS : 0) + state * RULE_STATE_UNIT;
  });
  const lexicon = [
    `names: ${listOf(kinds.map(nameOf))}`,
    `stateNames: ${listOf(states)}`,
    `rules: "${packNumbers(rules)}"`,
    `classes: "${automaton.classes}"`,
    `sets: ${listOf(automaton.sets)}`,
    `nodes: "${automaton.nodes}"`,
    `starts: [${automaton.starts.join(', ')}]`,
  ];
  if (hasTokenManager) out.line(objectOf('const jj_lexicon = /* @__PURE__ */ new jj.Lexicon(', lexicon, ')'));
  if (!hasParser) return out.toString();
  out.blank();
  const tables = [
    `tokenNames: ${hasTokenManager ? 'jj_lexicon.names' : listOf(kinds.map(nameOf))}`,
    `tests: ${listOf([...context.tests.keys()])}`,
    context.tree &&
      `newTree: () => new jj.TreeRecorder(${listOf([...syntax.productions.keys()])}, jj_tables.tokenNames)`,
    options.CACHE_TOKENS && 'readsAhead: true',
  ];
  out.line(objectOf(`const jj_tables${context.typed(': jj.ParserTables')} = `, tables, ''));
  for (const [sets, number] of context.branchTables) {
    out.line(`const jj_branches${number} = jj.branchTable(${kinds.length}, ${sets});`);
  }
  return out.toString();
}
