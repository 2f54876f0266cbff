import {
  type Code,
  type CodeLanguage,
  codeLexemes,
  type Expansion,
  partsOf,
  type Problem,
  type Production,
  walk,
  warning,
} from '@jjlab/grammar';
import { isDecision } from '../analysis/coverage-points';
import { planScans } from '../analysis/plan-scans';
import type { Test } from '../analysis/plan-tests';
import type { CheckedGrammar } from '../check';

type Scan = Test & { type: 'scan'; guarded: Expansion };

/** What can stand before a variable in Java without being its type. */
const NOT_A_TYPE = new Set(['return', 'throw', 'else', 'do', 'assert', 'break', 'continue', 'instanceof']);

/** The variables that some code declares within at most `maxDepth` brackets, going by its words alone. */
function declaredIn(text: string, language: CodeLanguage, maxDepth = 0): string[] {
  // With a comma before it, the first parameter is like any other.
  const lexemes = [...codeLexemes(`,${text}`, 0, language)];
  const names: string[] = [];
  let depth = 0;
  let inValue = false;
  lexemes.forEach(({ type, text: word }, i) => {
    if (/^[([{]$/.test(word)) depth++;
    if (/^[)\]}]$/.test(word)) depth--;
    if (depth > maxDepth) return;
    if (/^[=,;]$/.test(word)) inValue = word === '=';
    if (type !== 'name') return;
    const [before, after] = [lexemes[i - 1], lexemes[i + 1]];
    const followsType = before.type === 'name' ? !NOT_A_TYPE.has(before.text) : /^[>\]]$/.test(before.text);
    const isIntroduced =
      language === 'java' ? followsType && !inValue : /^(let|const|var)$/.test(before.text);
    if ((isIntroduced || before.text === ',') && /^[=,;:?]?$/.test(after.text)) names.push(word);
  });
  return names;
}

function variablesOf({ parameters, code, expansion }: Production, language: CodeLanguage): Set<string> {
  const statements = [code];
  if (expansion) walk(expansion, (it) => it.type === 'action' && statements.push(it.code));
  const texts = [parameters.text, ...statements.map(({ text }) => `;${text}`)];
  return new Set(texts.flatMap((text) => declaredIn(text, language)));
}

/** The names in an expression that are neither members nor methods. */
function bareNamesIn({ text }: Code, language: CodeLanguage): string[] {
  const lexemes = [...codeLexemes(text, 0, language)];
  return lexemes
    .filter(({ type }, i) => type === 'name' && lexemes[i - 1]?.text !== '.' && lexemes[i + 1].text !== '(')
    .map((it) => it.text);
}

/** Each condition that a scan asks, with the first such scan. */
function findScannedConditions({ syntax, sets, tests }: CheckedGrammar): Map<Code, Scan> {
  const scans: Scan[] = [];
  syntax.walkAll((decision, _, inLookahead) => {
    if (inLookahead || !isDecision(decision)) return;
    for (const guarded of partsOf(decision)) {
      const test = tests.testOf(guarded);
      if (test.type === 'scan') scans.push({ ...test, guarded });
    }
  });
  const scannedUnits = planScans(syntax, sets, scans);
  const conditions = new Map<Code, Scan>();
  const reached = new Map<Expansion, Scan>(scans.map((scan) => [scan.expansion, scan]));
  // The map grows as it is read.
  for (const [expansion, scan] of reached) {
    const reach = (it: Expansion | undefined): void => void (it && !reached.has(it) && reached.set(it, scan));
    const ask = (it: Code | undefined): void => void (it && conditions.set(it, scan));
    if (expansion.type === 'guard') ask(expansion.lookahead.condition);
    else if (expansion.type === 'call') reach(syntax.calleeOf(expansion)?.expansion);
    else if (expansion.type === 'sequence') scannedUnits.get(expansion)?.forEach(reach);
    else partsOf(expansion).forEach(reach);
    // As in JavaCC, a condition on an option or a loop is not asked in a scan.
    if (expansion.type === 'choice') for (const it of expansion.alternatives) ask(it.lookahead?.condition);
  }
  return conditions;
}

/** A scan is a method of its own, so the conditions in it cannot see their production's variables. */
export function findScannedVariables(checked: CheckedGrammar): Problem[] {
  const { language, parserCode } = checked.grammar;
  const productions = [...checked.syntax.productions.values()];
  // A field of Java's class, or a variable of TypeScript's module, is what the scan then reads.
  const outer = new Set(declaredIn(`;${parserCode?.text ?? ''}`, language, language === 'java' ? 1 : 0));
  outer.add('token');
  return [...findScannedConditions(checked)].flatMap(([condition, { guarded }]) => {
    const owner = productions.find(({ start, end }) => start <= condition.start && condition.end <= end);
    if (!owner) return [];
    const variables = variablesOf(owner, language);
    const name = bareNamesIn(condition, language).find((it) => variables.has(it) && !outer.has(it));
    if (!name) return [];
    const outcome = language === 'java' ? "JavaCC's parser will not compile" : 'the parser fails there';
    const message = `A scan asks this condition outside ${owner.name.text}, where ${name} does not exist, so ${outcome}. Keep the value in a field, or work it out in the condition.`;
    const related = [{ span: guarded, message: 'The scan decides whether to enter this.' }];
    return [warning('scanned-variable', condition, message, related)];
  });
}
