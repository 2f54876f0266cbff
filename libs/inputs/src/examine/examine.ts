import { defaultStartOf } from '@jjlab/compiler';
import {
  findNeedlessLookaheads,
  findPublicParts,
  findScannedVariables,
  findShadowedTokens,
  findUnreachableStates,
  findUnusedProductions,
  findUnusedTokens,
  wordsInCode,
} from '@jjlab/compiler/lints';
import { build, isStackOverflow } from '@jjlab/engine';
import { locate, note, type Problem, silencersOf, silences } from '@jjlab/grammar';
import type { Diagnostic, GrammarSource } from '@jjlab/model';
import { findContests } from './contests';
import { findDeadAlternatives } from './dead-alternatives';
import { findDeadEnds } from './dead-ends';
import { findMissingEof, showShadowed, showUnmatchable } from './examples';
import { foldRepeats } from './fold';
import { findHidden } from './hidden-conflicts';
import { findIgnoredLookaheads } from './ignored-lookaheads';
import { type ExamineOptions, Lab } from './lab';
import { explainReported } from './reported-conflicts';

/** All the diagnostics of a grammar: the quick ones, with examples and fixes, and those that take a search. */
export async function examineGrammar(
  source: GrammarSource,
  options: ExamineOptions = {},
): Promise<Diagnostic[]> {
  const { diagnostics, problems, silenced, parser } = await build(source, { coverage: true });
  if (!parser?.checked.options.SANITY_CHECK) return diagnostics;
  const lab = new Lab(source, parser, options);
  // A silenced conflict must not come back as one that JavaCC misses.
  const found = new Set([...problems, ...silenced]);
  await examine(lab, found, silenced).catch((thrown: unknown) => {
    // Derivations are built and walked by recursion, so calls that nest a thousand deep overflow the stack.
    if (!isStackOverflow(thrown)) throw thrown;
  });
  const all = [...found];
  const silencers = silencersOf(lab.checked.grammar);
  // Only `generate` reports assumptions.
  const idle = silencers.filter(
    (it) => it.code !== 'assumption' && !all.some((problem) => silences(it, problem)),
  );
  const notes = idle.map(({ code, comment }) =>
    note('unused-ignore', comment, `There is no warning or note ${code} here to silence.`),
  );
  const kept = [...all, ...notes].filter((problem) => !silencers.some((it) => silences(it, problem)));
  return locate(foldRepeats(kept), source);
}

/** Adds to the problems, and replaces some by better ones. */
async function examine(lab: Lab, problems: Set<Problem>, silenced: readonly Problem[]): Promise<void> {
  const { checked, source, rivals } = lab;
  const { grammar, syntax } = checked;
  const start = source.settings?.start ?? defaultStartOf(checked);
  const words = wordsInCode(grammar, Object.values(source.files ?? {}));
  const outside = { start, words, lexicalState: source.settings?.lexicalState ?? 'DEFAULT' };
  const hasOwnTokens = !checked.options.USER_TOKEN_MANAGER;
  const quick = [...problems];
  const replace = (old: Problem, better: Problem): void => void (problems.delete(old), problems.add(better));
  const add = (found: Iterable<Problem>): void => [...found].forEach((it) => problems.add(it));

  add(findUnusedProductions(checked, outside));
  add(findNeedlessLookaheads(checked, rivals, start));
  add(findScannedVariables(checked));
  if (!hasOwnTokens) return;
  add(findUnusedTokens(checked, outside));
  add(findUnreachableStates(checked, outside));
  const told = new Set<object>(quick.map(({ span }) => span));
  add(findShadowedTokens(checked, outside).filter(({ span }) => !told.has(span)));
  for (const [old, shown] of showUnmatchable(lab, [...problems])) replace(old, shown);
  add(
    findPublicParts(checked, outside).map(({ problem, victim, text }) =>
      showShadowed(lab, problem, victim, text),
    ),
  );
  add(findDeadEnds(lab, words));

  const contests = findContests(checked, rivals, quick);
  const explained = await explainReported(lab, contests);
  for (const [reported, { problem }] of explained) replace(reported, problem);
  const hidden = await findHidden(lab, contests);
  add(hidden.map(({ problem }) => problem));
  add(findDeadAlternatives(checked, [...explained.values(), ...hidden], silenced));
  add(findIgnoredLookaheads(lab, contests));
  const production = syntax.productions.get(start ?? '');
  if (production) add(findMissingEof(lab, production));
}
