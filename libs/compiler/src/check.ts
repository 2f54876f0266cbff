import { type Grammar, type Problem, readGrammar, walk } from '@jjlab/grammar';
import type { SyntaxTree } from '@jjlab/grammar/tree';
import { type Dialect, hasErrors } from '@jjlab/model';
import type { PackedAutomaton } from '@jjlab/runtime';
import { computeFirstSets, type FirstSets } from './analysis/first-sets';
import { planTests, type TestPlanner } from './analysis/plan-tests';
import { Syntax } from './analysis/syntax';
import { checkChoices } from './checks/check-choices';
import { checkLookaheads } from './checks/check-lookaheads';
import { checkMatching } from './checks/check-matching';
import { checkAnnotations, checkParserClass, checkProductionNames } from './checks/check-names';
import { checkEmptyRepetitions, checkLeftRecursion } from './checks/check-progress';
import { explainTemplate } from './checks/explain-template';
import { checkTokenReferences } from './checks/check-token-references';
import { isJJTree } from './dialect';
import { dialectOf, type Surroundings } from './generator';
import { findOverride, type Options, resolveOptions } from './options';
import { buildAutomaton } from './tokens/build-automaton';
import { numberTokens } from './tokens/number-tokens';

/** A grammar with its names resolved, as far as that could be done. */
export interface ResolvedGrammar {
  grammar: Grammar;
  tree: SyntaxTree;
  options: Options;
  jjtree: boolean;
  dialect: Dialect;
  parserName: string;
  syntax: Syntax;
}

/** A grammar without errors, from which a parser can be emitted. */
export interface CheckedGrammar extends ResolvedGrammar {
  sets: FirstSets;
  tests: TestPlanner;
  automaton: PackedAutomaton;
}

export interface CheckRequest extends Surroundings {
  text: string;
  /** It may say whether the grammar is for JJTree. */
  fileName?: string;
}

export interface CheckOutcome {
  resolved: ResolvedGrammar;
  checked?: CheckedGrammar;
  problems: Problem[];
}

/** The front half of the pipeline: text, model, tokens, analysis, checks. `emitParser` is the back half. */
export function check({ text, fileName, overrides = {}, ...around }: CheckRequest): CheckOutcome {
  const problems: Problem[] = [];
  const noting = <T extends { problems: Problem[] }>(result: T): T => (note(result.problems), result);
  const note = (found: Problem[]): void => found.forEach((problem) => problems.push(problem));

  const read = noting(readGrammar(text, findOverride(overrides, 'OUTPUT_LANGUAGE')?.toString()));
  const { grammar, tree } = read;
  const jjtree = isJJTree(read, fileName);
  const { dialect } = noting(dialectOf(read, jjtree, { ...around, overrides }));
  const { options } = noting(resolveOptions(grammar, overrides, jjtree, dialect));
  const { tokens } = noting(numberTokens(grammar, options.USER_TOKEN_MANAGER));
  const syntax = new Syntax(grammar, tokens);
  const sets = computeFirstSets(syntax);
  const resolved = {
    grammar,
    tree,
    options,
    jjtree,
    dialect,
    syntax,
    parserName: grammar.parserName?.text ?? '',
  };

  note(checkParserClass(grammar));
  note(checkAnnotations(grammar, jjtree));
  note(checkProductionNames(grammar, syntax));
  note(checkTokenReferences(grammar, tokens));
  note(checkLookaheads(syntax));
  if (options.SANITY_CHECK) {
    note(checkEmptyRepetitions(syntax, sets));
    note(checkLeftRecursion(syntax, sets, tree));
  }
  if (hasErrors(problems)) return { resolved, problems: explainTemplate(grammar, problems) };

  const { automaton } = noting(buildAutomaton(tokens, options.IGNORE_CASE));
  if (!automaton) return { resolved, problems };
  const tests = planTests(syntax, sets, options.LOOKAHEAD);
  note(checkMatching(read, tokens, automaton));
  if (options.SANITY_CHECK) note(checkChoices(syntax, sets, tests, options));
  return { resolved, checked: { ...resolved, sets, tests, automaton }, problems };
}

/** The first production that reads `<EOF>`, or else the first one. */
export function defaultStartOf({ syntax }: ResolvedGrammar): string | undefined {
  for (const [name, { expansion }] of syntax.productions) {
    let readsEof = false;
    if (expansion) {
      walk(
        expansion,
        (it, inLookahead) =>
          (readsEof ||= !inLookahead && it.type === 'terminal' && it.pattern.type === 'eof'),
      );
    }
    if (readsEof) return name;
  }
  return [...syntax.productions.keys()][0];
}
