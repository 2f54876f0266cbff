import { type Choice, lookaheadOf, type Problem, type Repetition, warning } from '@jjlab/grammar';
import { findCommonPrefix } from '../analysis/common-prefix';
import { computeFirstSets, type FirstSets, hasCondition } from '../analysis/first-sets';
import { computeFollowSets, type FollowSets, type Rest } from '../analysis/follow-sets';
import { type KindSet, kindsIn } from '../analysis/kind-set';
import type { TestPlanner } from '../analysis/plan-tests';
import type { Syntax } from '../analysis/syntax';
import type { Options } from '../options';
import { describeKind } from '../tokens/token-table';

/** Finds exactly the choice conflicts that JavaCC reports, and the alternatives that hide later ones. */
export function checkChoices(
  syntax: Syntax,
  sets: FirstSets,
  tests: TestPlanner,
  options: Options,
): Problem[] {
  if (options.LOOKAHEAD > 1 && !options.FORCE_LA_CHECK) return [];
  const checker = new ChoiceChecker(syntax, sets, tests, options);
  const problems: Problem[] = [];
  syntax.walkAll((expansion, _, inLookahead) => {
    if (inLookahead) return;
    if (expansion.type === 'choice')
      problems.push(...checker.findHiding(expansion), ...checker.checkChoice(expansion));
    if (expansion.type === 'repetition') problems.push(...checker.checkRepetition(expansion));
  });
  return problems;
}

class ChoiceChecker {
  /** For the common prefixes of all conflicts together. After that, a message names only the first token. */
  private stepsLeft = 3_000_000;
  private readonly follows: FollowSets;
  /** Needed only once there is a conflict. */
  private javaccFollows: FollowSets | undefined;
  /** For the side that is tried first, where JavaCC trusts a condition to settle the matter. */
  private readonly earlierSets: FirstSets;

  constructor(
    private readonly syntax: Syntax,
    private readonly sets: FirstSets,
    private readonly tests: TestPlanner,
    private readonly options: Options,
  ) {
    this.follows = computeFollowSets(syntax, sets);
    this.earlierSets = options.FORCE_LA_CHECK ? sets : computeFirstSets(syntax, hasCondition);
  }

  findHiding({ alternatives }: Choice): Problem[] {
    const firstChecked = alternatives.findIndex((it) => !it.lookahead || this.options.FORCE_LA_CHECK);
    const checked = alternatives.slice(firstChecked, -1);
    const empty = checked.find((it) => this.sets.canBeEmpty(it));
    const first = checked.find((it) => it === empty || this.tests.startsWithCode(it));
    return [...new Set([first, empty])].flatMap((hiding) => {
      if (!hiding) return [];
      const cause = hiding === empty ? 'can match nothing' : 'starts with JAVACODE';
      const unless = hiding.lookahead ? ' whenever its LOOKAHEAD passes' : '';
      const message = `This alternative ${cause}, so it is taken before those after it${unless}. Move it to the end.`;
      return [warning('unreachable-alternative', hiding, message)];
    });
  }

  checkChoice({ alternatives }: Choice): Problem[] {
    const laterKinds = alternatives.map(() => 0n);
    for (let i = alternatives.length - 2; i >= 0; i--) {
      laterKinds[i] = laterKinds[i + 1] | this.sets.first(alternatives[i + 1]);
    }
    return alternatives.flatMap((earlier, i) => {
      const kinds = this.earlierSets.first(earlier);
      if ((earlier.lookahead && !this.options.FORCE_LA_CHECK) || !(kinds & laterKinds[i])) return [];
      const later = alternatives.find((it, j) => j > i && this.sets.first(it) & kinds) ?? earlier;
      const { prefix, advice } = this.explain(
        [
          { next: earlier, rest: undefined },
          { next: later, rest: undefined },
        ],
        kinds & this.sets.first(later),
        this.options.CHOICE_AMBIGUITY_CHECK,
      );
      const message = `This alternative and a later one can both start with ${prefix}, and one token always picks this one. ${advice}`;
      return [
        warning('choice-conflict', earlier, message, [{ message: 'The later alternative.', span: later }]),
      ];
    });
  }

  checkRepetition(repetition: Repetition): Problem[] {
    const { body, operator } = repetition;
    const shared = this.earlierSets.first(body) & this.follows.follow(repetition);
    if ((lookaheadOf(body) && !this.options.FORCE_LA_CHECK) || !shared) return [];
    // It must be both a true conflict and one that JavaCC sees.
    this.javaccFollows ??= computeFollowSets(this.syntax, this.sets, true);
    if (!(this.earlierSets.first(body) & this.javaccFollows.follow(repetition))) return [];
    const { prefix, advice } = this.explain(
      [{ next: body, rest: undefined }, this.follows.restAfter(repetition)],
      shared,
      this.options.OTHER_AMBIGUITY_CHECK,
    );
    const noun = operator === '?' ? 'option' : 'loop';
    const message = `This ${noun} and what follows it can both start with ${prefix}, and one token always enters the ${noun}. ${advice}`;
    return [warning('choice-conflict', repetition, message)];
  }

  private explain(sides: [Rest, Rest], shared: KindSet, depth: number): { prefix: string; advice: string } {
    const { syntax, follows, stepsLeft } = this;
    const { kinds, isLongest, steps } = findCommonPrefix(
      syntax,
      follows,
      sides,
      Math.min(depth, 100),
      stepsLeft,
    );
    this.stepsLeft -= steps;
    const prefix = kinds.length > 1 ? kinds : kindsIn(shared).slice(0, 1);
    return {
      prefix: prefix.map((kind) => describeKind(this.syntax.tokens.kinds[kind])).join(' '),
      advice: `Try LOOKAHEAD(${prefix.length + 1})${isLongest ? '' : ' or more'} at its start.`,
    };
  }
}
