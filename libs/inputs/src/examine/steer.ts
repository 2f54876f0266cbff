import { type Aimed, type Derivation, replaceIn } from '../derive/derivation';
import { takeBranch } from '../derive/rework';
import type { Subject, Trial } from '../subject';

const MOST_CHANGES = 12;
/** Nobody reads a longer example, and each try of one is slow. */
export const MOST_WORDS = 1000;

/** The index of the turn that the derivation was made for. */
export function targetTurn({ turns, derivation }: Trial): number {
  return turns.findIndex(({ site }) => site === (derivation as Aimed).target);
}

function holds(outer: Derivation, inner: Derivation): boolean {
  return outer === inner || outer.parts.some((part) => holds(part, inner));
}

/**
 * Runs a derivation, and gives in to the parser wherever that takes another branch away from the target. So the input
 * steers clear of the grammar's other conflicts, if it can.
 */
export function steer(subject: Subject, aimed: Aimed, start: string): Trial {
  const { language } = subject;
  const { target } = aimed;
  let trial = subject.try(aimed, start);
  for (let changes = 0; changes < MOST_CHANGES && trial.words.length <= MOST_WORDS; changes++) {
    const [turn, taken] = [trial.turns.at(trial.agreed), trial.path.at(trial.agreed)];
    if (!turn || taken === undefined || language.points.decisionAt(taken) !== turn.site.expansion) break;
    if (holds(turn.site, target) || holds(target, turn.site)) break;
    const changed = replaceIn(
      trial.derivation,
      new Map([[turn.site, takeBranch(language, turn.site, taken)]]),
    );
    trial = subject.try(Object.assign(changed, { target }), start);
  }
  return trial;
}
