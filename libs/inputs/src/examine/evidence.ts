import { planScans, type Test } from '@jjlab/compiler';
import { type Expansion, partsOf, type Sequence } from '@jjlab/grammar';
import { derive } from '../derive/derivation';
import type { Meeting, Meetings } from '../derive/meetings';
import { Rivalry } from '../derive/rivalry';
import type { Routes } from '../derive/routes';
import type { Sentence } from '../derive/sentence';
import { Stacks } from '../derive/stacks';
import { planToRead } from '../derive/trails';
import { Random } from '../random';
import { isAccepted, type Subject, type Trial } from '../subject';
import { isWellFormed } from '../text/lexemes';
import { type Contest, sightOf } from './contests';
import { MOST_WORDS, steer, targetTurn } from './steer';

/** An input on which the parser left the derivation at the contested decision. */
export interface Witness extends Trial {
  /** The tokens with which both branches start. */
  common: readonly number[];
  /** The parser's own derivation, if it found another one for the same tokens. */
  reading?: Sentence;
}

export interface Evidence {
  subject: Subject;
  rivalry: Rivalry;
  /** The grammar allows them, and the parser does not. The shortest first. */
  rejected: Witness[];
  ambiguous: Witness[];
  /** Accepted inputs that take the contested branch, which a fix must not break. */
  bystanders: Trial[];
}

/** No LOOKAHEAD of a fixed number of tokens is looked for past this. */
export const DEPTH = 24;
/** A syntactic LOOKAHEAD is mostly written because the branches can start alike for ever. */
const SCAN_DEPTH = 6;
const CONTEXT_TRIES = 4;

const scanPlans = new WeakMap<object, Map<Sequence, readonly Expansion[]>>();

/** Stacks that leave out the units which JavaCC's scans leave out. */
function scanningStacks({ checked, language }: Subject, routes: Routes): Stacks {
  const { syntax, sets, tests } = checked;
  let units = scanPlans.get(syntax);
  if (!units) {
    const all: Test[] = [];
    syntax.walkAll((it, _, inLookahead) => {
      if (!inLookahead && (it.type === 'choice' || it.type === 'repetition'))
        all.push(...partsOf(it).map((part) => tests.testOf(part)));
    });
    scanPlans.set(
      syntax,
      (units = planScans(
        syntax,
        sets,
        all.filter((it) => it.type === 'scan'),
      )),
    );
  }
  const plan = units;
  return new Stacks(language, routes, (sequence) => plan.get(sequence) ?? sequence.units);
}

export function rivalryOf(subject: Subject, routes: Routes, { decision, index }: Contest): Rivalry {
  return new Rivalry(subject, routes, decision, subject.language.points.of(decision) + index);
}

/** The starts of later branches on which the contested test passes. */
export function findPassing(subject: Subject, rivalry: Rivalry, contest: Contest, isAsRun = true): Meetings {
  const { scanned, limit } = sightOf(contest);
  const scanning =
    isAsRun && contest.test.type === 'scan' ? scanningStacks(subject, rivalry.routes) : undefined;
  const depth = limit === Infinity ? SCAN_DEPTH : Math.min(limit, DEPTH);
  const { list, isComplete, isWhole } = rivalry.meet(scanned, depth, scanning);
  return {
    list: list.filter(({ kinds, left }) => kinds.length >= limit || left.ended),
    isComplete: isComplete || (isWhole && limit <= depth),
    isWhole,
  };
}

/** The first few and the last few: the shortest examples, and those that a fix has most trouble with. */
function someOf<Item>(items: readonly Item[], first: number, last: number): Item[] {
  return items.filter((_, i) => i < first || i >= items.length - last);
}

/** Runs inputs that go on from each meeting with a later branch, and sorts them by what the parser did. */
export function gatherEvidence(
  subject: Subject,
  start: string,
  rivalry: Rivalry,
  meetings: readonly Meeting[],
  isLenient: boolean,
): Evidence {
  const { language } = subject;
  const evidence: Evidence = { subject, rivalry, rejected: [], ambiguous: [], bystanders: [] };
  const random = new Random(1);
  const seen = new Set<string>();
  let tooLong = 0;
  for (const meeting of someOf(meetings, 12, 4)) {
    for (const thread of rivalry.threadsFrom(meeting, 2)) {
      for (let tries = 0; tries < CONTEXT_TRIES && subject.stops === 0 && tooLong < 2; tries++) {
        const trial = steer(subject, rivalry.derive(thread, tries > 0 ? random : undefined), start);
        if (trial.words.length > MOST_WORDS) {
          tooLong++;
          break;
        }
        const turn = targetTurn(trial);
        // The parser went wrong before it got here, so another context is needed.
        if (trial.agreed < turn || trial.path.length <= turn || !isWellFormed(trial.text)) continue;
        const isMisled =
          trial.agreed === turn &&
          (isLenient ? trial.path[turn] <= rivalry.branch : trial.path[turn] === rivalry.branch);
        // An error of the grammar's own code says nothing about its syntax.
        if (
          isMisled &&
          (trial.result.error?.kind ?? 'syntax') === 'syntax' &&
          seen.size < seen.add(trial.text).size
        ) {
          const reading = readingOf(subject, rivalry.routes.origin, trial);
          // Accepted in no way that the grammar describes: its code ended the parse early.
          if (!reading && isAccepted(trial.result) && !subject.recovers) break;
          (reading ? evidence.ambiguous : evidence.rejected).push({
            ...trial,
            common: meeting.kinds,
            reading,
          });
        }
        break;
      }
    }
  }
  const byLength = (a: Witness, b: Witness): number =>
    a.words.length - b.words.length || a.text.length - b.text.length;
  evidence.rejected.sort(byLength);
  evidence.ambiguous.sort(byLength);
  if (evidence.rejected.length === 0) return evidence;

  const { stacks, decision, branch, routes } = rivalry;
  for (const { kinds } of [{ kinds: [] }, ...someOf(meetings, 3, 3)]) {
    for (const variety of [undefined, random, random]) {
      const plan = planToRead(stacks, decision, kinds, variety, [branch]);
      const trial =
        plan &&
        steer(subject, derive(language, routes.origin, { ...plan, random: variety, whims: 4 }), start);
      if (trial && subject.accepts(trial)) evidence.bystanders.push(trial);
    }
  }
  return evidence;
}

/** The derivation that the parser's own path stands for, if that gives the same tokens. */
function readingOf(
  subject: Subject,
  origin: Expansion,
  { path, words, result }: Trial,
): Sentence | undefined {
  if (!isAccepted(result)) return undefined;
  const reading = subject.sentenceOf(derive(subject.language, origin, { branches: path }));
  const kindsOf = (list: Sentence['words']): string =>
    list.flatMap(({ kind }) => (kind === 0 ? [] : [kind])).join();
  return reading.turns.length === path.length && kindsOf(reading.words) === kindsOf(words)
    ? reading
    : undefined;
}
