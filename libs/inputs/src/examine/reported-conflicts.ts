// The conflicts that JavaCC warns of: each gets an example, or the finding that no input can go wrong.
import type { Problem } from '@jjlab/grammar';
import type { Edit } from '@jjlab/model';
import { isAccepted } from '../subject';
import { buildCase, type Case } from './cases';
import type { Contest } from './contests';
import { describeEvidence, describeHarmless, type Finding } from './describe';
import { findPassing, rivalryOf } from './evidence';
import type { Lab } from './lab';
import { chooseRemedy, type Verdict } from './verify';

/** See `Lab.compiled` and `Lab.searched`. */
const COMPILE_LIMIT = 4_000_000;
const SEARCH_LIMIT = 4_000_000;
const MOST_STARTS = 3;

interface Dossier {
  contest: Contest;
  reported: Problem;
  /** The starts from which some input passes the test wrongly. */
  starts: string[];
  isReached: boolean;
  isCertain: boolean;
  found?: Case;
  verdict?: Verdict;
  /** The fixes of other conflicts with which the evidence was gathered. */
  base: Verdict[];
}

export async function explainReported(
  lab: Lab,
  contests: readonly Contest[],
): Promise<Map<Problem, Finding>> {
  const dossiers: Dossier[] = [];
  for (const contest of contests) {
    if (!contest.reported) continue;
    const dossier = open(lab, contest, contest.reported);
    dossiers.push(dossier);
    await investigate(lab, dossier, dossier.starts);
  }
  // A conflict can stop every input before it gets to the next one, so those left are tried with the others settled.
  const settled = (): Verdict[] =>
    dossiers.flatMap(({ verdict }) => (verdict?.isComplete && !verdict.reorders ? [verdict] : []));
  for (const isLastResort of [false, true]) {
    for (const dossier of dossiers.filter(({ found, starts }) => !found && starts.length > 0)) {
      const base = settled();
      const own = lab.plainSubject?.language.productionOf(dossier.contest.decision);
      const inside = isLastResort && own?.parameters.text.trim() === '' ? [own.name.text] : [];
      if (isLastResort || base.length > 0)
        await investigate(lab, dossier, [...dossier.starts, ...inside], base, isLastResort);
    }
  }
  const others = settled();
  for (const dossier of dossiers) await widenFix(lab, dossier, others);
  return new Map(dossiers.map((it) => [it.reported, findingOf(lab, it)]));
}

function open(lab: Lab, contest: Contest, reported: Problem): Dossier {
  const subject = lab.plainSubject;
  const entries = (subject?.startsFor(contest.decision) ?? []).flatMap(({ start, routes }) =>
    subject ? [{ start, ...findPassing(subject, rivalryOf(subject, routes, contest), contest) }] : [],
  );
  const starts = entries.flatMap(({ start, list }) => (list.length > 0 ? [start] : [])).slice(0, MOST_STARTS);
  // What comes after the start production, or is read by JAVACODE, is beyond the search.
  const isOpenEnded = lab.source.settings?.repeat === true || lab.rivals.isFollowedByCode(contest.decision);
  const isCertain =
    subject?.hasInputs === true && !isOpenEnded && entries.every(({ isComplete }) => isComplete);
  return { contest, reported, starts, isReached: entries.length > 0, isCertain, base: [] };
}

function isAffordable(lab: Lab): boolean {
  return lab.compiled < COMPILE_LIMIT && lab.searched < SEARCH_LIMIT;
}

function editsOf(verdicts: readonly Verdict[]): Edit[] {
  return verdicts.flatMap(({ fix }) => fix.edits);
}

async function investigate(
  lab: Lab,
  dossier: Dossier,
  starts: readonly string[],
  settled: Verdict[] = [],
  isLenient = false,
): Promise<void> {
  const { contest } = dossier;
  for (const start of new Set(starts)) {
    for (const original of isAffordable(lab) ? lab.subjects() : []) {
      const variant = settled.length > 0 ? await lab.variant(original, editsOf(settled)) : undefined;
      const found = buildCase(lab, variant ? original.judgedBy(variant) : original, {
        contest,
        start,
        isLenient,
        wantsCertainty: lab.skipsCode(original),
      });
      if (!found) continue;
      const base = variant ? settled : [];
      return void Object.assign(dossier, {
        found,
        base,
        verdict: await chooseRemedy(lab, contest, found, editsOf(base)),
      });
    }
  }
}

/** Adds to a fix those of the other conflicts that its example cannot get past. */
async function widenFix(lab: Lab, dossier: Dossier, settled: readonly Verdict[]): Promise<void> {
  const { found, verdict, base } = dossier;
  if (!found || !verdict || verdict.reorders) return;
  const witness = verdict.cured.at(0) ?? found.rejected[0];
  const cures = async (others: readonly Verdict[]): Promise<boolean> => {
    const variant = isAffordable(lab)
      ? await lab.variant(found.subject, editsOf([...others, verdict]))
      : undefined;
    return variant !== undefined && isAccepted(variant.run(witness.text, witness.start).result);
  };
  let needed = verdict.cured.length > 0 ? base : settled.filter((it) => it !== verdict);
  if (needed.length === 0 || (verdict.cured.length === 0 && !(await cures(needed)))) return;
  // Mostly the earlier alternatives of its own choice are in the way, and all of them.
  const { decision } = dossier.contest;
  const siblings = needed.filter(
    ({
      fix: {
        edits: [{ offset }],
      },
    }) => decision.start <= offset && offset < dossier.contest.body.start,
  );
  const isOwnChoice = siblings.length > 0 && (siblings.length === needed.length || (await cures(siblings)));
  if (isOwnChoice) needed = siblings;
  // Otherwise it leaves out what it can, by halves and then one by one.
  for (let size = isOwnChoice ? 0 : Math.ceil(needed.length / 2); size > 0; size >>= 1) {
    for (let at = 0; at < needed.length && isAffordable(lab);) {
      const fewer = needed.toSpliced(at, size);
      if (await cures(fewer)) needed = fewer;
      else at += size;
    }
  }
  const also = needed.length === 1 ? 'the other conflict' : `the ${needed.length} other conflicts`;
  const title = verdict.fix.title + (needed.length > 0 ? `, and settle ${also} on the way` : '');
  const safe = [...needed, verdict].every(({ fix }) => fix.safe);
  dossier.verdict = {
    ...verdict,
    cured: [witness],
    fix: { title, edits: editsOf([...needed, verdict]), safe },
  };
}

function findingOf(lab: Lab, { contest, reported, found, verdict, starts, ...dossier }: Dossier): Finding {
  const isConflict = reported.code === 'choice-conflict';
  if (found) {
    const caveats = [
      dossier.base.length > 0 &&
        'Another conflict makes this input fail sooner. The above is what happens once that is settled.',
      lab.caveatFor(found.subject),
    ];
    return describeEvidence(contest, found, verdict, {
      problem: reported,
      head: isConflict ? undefined : reported.message,
      caveats,
    });
  }
  if (!isConflict) return { problem: reported };
  if (starts.length === 0 && dossier.isCertain)
    return { problem: { ...reported, ...describeHarmless(contest, dossier.isReached) } };
  const message = `${reported.message}\nNo input that goes wrong was found within the search's budget.`;
  return { problem: { ...reported, message, outcome: 'unknown' } };
}
