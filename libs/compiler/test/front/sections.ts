// What each section of a case shows.
import { applyEdits, type Expansion, partsOf, type Problem, type Span } from '@jjlab/grammar';
import { CoveragePoints, isDecision } from '../../src/analysis/coverage-points';
import { computeFollowSets } from '../../src/analysis/follow-sets';
import { kindsIn } from '../../src/analysis/kind-set';
import { planGates } from '../../src/analysis/plan-gates';
import { planMemory } from '../../src/analysis/plan-memory';
import { planScans } from '../../src/analysis/plan-scans';
import { check, type CheckedGrammar, type CheckOutcome, defaultStartOf } from '../../src/check';
import * as lints from '../../src/lints';
import { describeKind, nameOf } from '../../src/tokens/token-table';
import { withClass } from '../cases';

export const checkText = (text: string) => check({ text, fileName: 'P.jj' });

/** A stretch of the grammar, with its line. */
function quote(text: string, { start, end }: Span): string {
  return `${text.slice(0, start).split('\n').length} ‹${text.slice(start, end).replace(/\s+/g, ' ')}›`;
}

/** A fix is shown by the lines that it leaves, from the first that it changes to the last. */
function changedLines(before: string, after: string): string[] {
  const [old, lines] = [before.split('\n'), after.split('\n')];
  while (lines.length > 1 && old[0] === lines[0]) [old, lines].forEach((it) => it.shift());
  while (lines.length > 1 && old.at(-1) === lines.at(-1)) [old, lines].forEach((it) => it.pop());
  return lines;
}

function showProblems(text: string, problems: Problem[]): string[] {
  return problems
    .toSorted((a, b) => a.span.start - b.span.start)
    .flatMap(({ severity, code, span, message, related = [], fixes = [] }) => [
      `${severity} ${code} ${quote(text, span)}: ${message}`,
      ...related.map((it) => `  see ${quote(text, it.span)}: ${it.message}`),
      ...fixes.flatMap(({ safe, title, edits }) => [
        `  ${safe ? 'safe fix' : 'fix'}: ${title}`,
        ...changedLines(text, applyEdits(text, edits)).map((line) => `  > ${line}`.trimEnd()),
      ]),
    ]);
}

function lintsOf(checked: CheckedGrammar): Problem[] {
  const start = defaultStartOf(checked);
  const outside = { start, lexicalState: 'DEFAULT', words: lints.wordsInCode(checked.grammar) };
  return [
    ...lints.findUnusedProductions(checked, outside),
    ...lints.findUnusedTokens(checked, outside),
    ...lints.findUnreachableStates(checked, outside),
    ...lints.findNeedlessLookaheads(checked, new lints.Rivals(checked), start),
    ...lints.findScannedVariables(checked),
    ...lints.findShadowedTokens(checked, outside),
    ...lints.findPublicParts(checked, outside).map((it) => it.problem),
  ];
}

function showKinds({ syntax }: CheckedGrammar, kinds: bigint): string {
  return `{${kindsIn(kinds)
    .map((kind) => describeKind(syntax.tokens.kinds[kind]))
    .join(' ')}}`;
}

/** Each branch of a decision, with its test. */
function branchesOf({ syntax, tests }: CheckedGrammar) {
  const branches: Expansion[] = [];
  syntax.walkAll((it, _, inLookahead) => !inLookahead && isDecision(it) && branches.push(...partsOf(it)));
  return branches.map((branch) => ({ branch, test: tests.testOf(branch) }));
}

function scansOf(checked: CheckedGrammar) {
  return branchesOf(checked).flatMap(({ test }) => (test.type === 'scan' ? [test] : []));
}

function ofChecked(show: (checked: CheckedGrammar, text: string) => string[]) {
  return ({ checked, resolved }: CheckOutcome) =>
    checked ? show(checked, resolved.grammar.text) : ['It has errors.'];
}

export const SECTIONS: Record<string, (outcome: CheckOutcome) => string[]> = {
  problems: ({ resolved, problems }) => showProblems(resolved.grammar.text, problems),
  lints: ofChecked((checked, text) => showProblems(text, lintsOf(checked))),
  start: ({ resolved }) => [defaultStartOf(resolved) ?? []].flat(),
  words: ({ resolved }) => [[...lints.wordsInCode(resolved.grammar)].sort().join(' ')],

  /** Those that are not at their defaults. */
  options({ resolved }) {
    const defaults = checkText(withClass('void S() : {} { "a" }')).resolved.options;
    return Object.entries(resolved.options)
      .filter(([name, value]) => value !== defaults[name])
      .map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
  },

  tokens({ resolved }) {
    const { kinds, states } = resolved.syntax.tokens;
    const lines = kinds
      .slice(1)
      .map((it) =>
        [
          it.kind,
          nameOf(it),
          it.isPrivate ? 'private' : it.role,
          it.states.length > 0 && `in ${it.states.join(',')}`,
          it.nextState && `to ${it.nextState.text}`,
        ]
          .filter(Boolean)
          .join(' '),
      );
    return [...lines, `states ${states.join(' ')}`];
  },

  /** For each production: the fewest tokens that it matches, FIRST and FOLLOW. */
  sets: ofChecked((checked) => {
    const { syntax, sets } = checked;
    const follows = computeFollowSets(syntax, sets);
    return [...syntax.productions].flatMap(([name, { expansion: it }]) =>
      it
        ? [
            `${name} size ${sets.minimumSize(it)} first ${showKinds(checked, sets.first(it))} follow ${showKinds(checked, follows.follow(it))}`,
          ]
        : [],
    );
  }),

  tests: ofChecked((checked, text) =>
    branchesOf(checked).map(({ branch, test }) =>
      [
        `${quote(text, branch)}: ${test.type}`,
        test.type === 'scan' && `${test.limit} of ${lints.spellExpansion(test.expansion, text)}`,
        test.type !== 'always' && showKinds(checked, test.kinds),
        test.type !== 'token' && test.condition && `if ${test.condition.text.trim()}`,
      ]
        .filter(Boolean)
        .join(' '),
    ),
  ),

  /** For each sequence that a scan reaches: how many of its units are scanned. */
  scans: ofChecked((checked, text) =>
    [...planScans(checked.syntax, checked.sets, scansOf(checked))]
      .sort(([a], [b]) => a.start - b.start)
      .map(([sequence, units]) => `${quote(text, sequence)}: ${units.length} of ${sequence.units.length}`),
  ),

  gates: ofChecked((checked, text) => {
    const gateOf = planGates(checked.syntax, checked.sets);
    return scansOf(checked).flatMap(({ expansion }) => {
      const kinds = gateOf(expansion);
      return kinds === undefined ? [] : [`${quote(text, expansion)}: ${showKinds(checked, kinds)}`];
    });
  }),

  /** The productions whose scans are remembered. */
  memory: ofChecked((checked) => {
    const { syntax, sets } = checked;
    const scans = scansOf(checked);
    const numbers = planMemory(
      syntax,
      planScans(syntax, sets, scans),
      scans.map((it) => it.expansion),
    );
    return [...syntax.productions].filter(([, it]) => numbers.has(it.expansion!)).map(([name]) => name);
  }),

  coverage: ofChecked(({ syntax }, text) => {
    const points = new CoveragePoints(syntax);
    const scanned = [...syntax.productions].filter(([, it]) => points.isOnlyScanned(it));
    return [
      ...points.list.map((it) => `${it.kind} ${quote(text, it)}: ${it.label}`),
      ...scanned.map(([name]) => `only scanned: ${name}`),
    ];
  }),
};

export function show(section: string, outcome: CheckOutcome): string[] {
  const lines = SECTIONS[section](outcome);
  return lines.length > 0 ? lines : ['none'];
}
