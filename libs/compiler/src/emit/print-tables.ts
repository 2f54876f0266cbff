import type { TokenRole } from '@jjlab/grammar';
import { ROLE_MORE, ROLE_SKIP, ROLE_SPECIAL, ROLE_TOKEN, RULE_ACTS, RULE_STATE_UNIT } from '@jjlab/runtime';
import { packNumbers } from '../pack';
import type { Plan } from '../plan/plan';
import { asciiString, imageOf, nameOf } from '../tokens/token-table';
import { identifierOf, nodeConstantsOf, tokenConstantsOf } from './names';
import type { Printer } from './printer';
import { hasParser, hasTokenManager } from './token-supply';
import type { Writer } from './writer';

const ROLES: Readonly<Record<TokenRole, number>> = {
  TOKEN: ROLE_TOKEN,
  SKIP: ROLE_SKIP,
  SPECIAL_TOKEN: ROLE_SPECIAL,
  MORE: ROLE_MORE,
};

/** A list of strings in lines of about 100 characters. */
export function listOf(strings: readonly string[]): string {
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

function printObject(out: Writer, head: string, entries: readonly (string | false)[], tail: string): void {
  out.blank();
  out.line(`${head}{`);
  out.indented(() => entries.forEach((entry) => entry !== false && out.line(`${entry},`)));
  out.line(`}${tail};`);
}

/** The constants and tables, which no run changes. Call it when `printer` has numbered all the tests. */
export function printTables(out: Writer, printer: Printer, plan: Plan): void {
  const { context } = plan;
  const { syntax, automaton, options, parserName, jjtree } = context.checked;
  const { kinds, states } = syntax.tokens;
  const printConstants = (name: string, numbers: Map<string, number>, list: string): void => {
    const entries = [...numbers].map(
      ([key, number]) => `${identifierOf(key) === key ? key : asciiString(key)}: ${number}`,
    );
    printObject(
      out,
      `${printer.typed('export ')}const ${name} = `,
      [...entries, list],
      printer.typed(' as const'),
    );
  };
  printConstants(
    `${parserName}Constants`,
    tokenConstantsOf(context),
    `tokenImage: ${listOf(kinds.map(imageOf))}`,
  );
  if (jjtree)
    printConstants(
      `${parserName}TreeConstants`,
      nodeConstantsOf(context),
      `jjtNodeName: ${listOf(context.nodeNames)}`,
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
  if (hasTokenManager(context))
    printObject(out, 'const jj_lexicon = /* @__PURE__ */ new jj.Lexicon(', lexicon, ')');
  if (!hasParser(context)) return;
  const tables = [
    `tokenNames: ${hasTokenManager(context) ? 'jj_lexicon.names' : listOf(kinds.map(nameOf))}`,
    `tests: ${listOf(printer.failures)}`,
    ...plan.tables,
    options.CACHE_TOKENS && 'readsAhead: true',
  ];
  printObject(out, `const jj_tables${printer.typed(': jj.ParserTables')} = `, tables, '');
  for (const [sets, number] of printer.branchTables) {
    out.line(`const jj_branches${number} = jj.branchTable(${kinds.length}, ${sets});`);
  }
}
