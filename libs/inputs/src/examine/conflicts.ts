import type { Rivals } from '@jjlab/compiler/lints';
import {
  type Edit,
  type Expansion,
  lookaheadOf,
  note,
  type Problem,
  type Span,
  warning,
} from '@jjlab/grammar';
import type { Meeting, Meetings } from '../derive/meetings';
import { least } from '../least';
import type { Subject } from '../subject';
import { type Contest, sightOf } from './contests';
import { DEPTH, type Evidence, findPassing, gatherEvidence, rivalryOf, type Witness } from './evidence';
import type { Lab } from './lab';
import { guarding, remediesFor } from './remedies';
import { chooseRemedy, type Verdict } from './verify';
import { exampleOf, nounOf, showKinds, tellAmbiguity, tellRejection } from './wording';

export type Proof = Pick<Problem, 'example' | 'fixes'>;
type Case = Evidence & { meetings: Meetings };

/** Characters of grammar that may be compiled to check fixes: for JavaCC's own conflicts, and for further ones. */
const COMPILE_LIMIT = { reported: 8_000_000, further: 1_000_000 };
/** Stacks that the search for further conflicts may look at. */
const WORK_LIMIT = 1_000_000;
const WITHOUT_CODE = "The grammar's own code was left out of this check.";

function isCertain({ result }: Witness): boolean {
  return result.assumptions.length === 0;
}

/** Proves or clears each contest by running the parser. */
export class ConflictFinder {
  /** For a later alternative: an input that needs it, and the fix after which the parser takes it. */
  readonly proofs = new Map<Expansion, Proof>();
  private work = 0;
  /** By decision: the edits that settle its earlier branches. */
  private readonly settled = new Map<object, Edit[]>();

  constructor(
    private readonly lab: Lab,
    private readonly rivals: Rivals,
  ) {}

  /** JavaCC's warning with all that could be found out about it. */
  async explain(contest: Contest, reported: Problem): Promise<Problem> {
    const entries = await this.entriesOf(contest);
    const open = entries.filter(({ passing }) => passing.list.length > 0);
    const starts = open.slice(0, 3).map(({ start }) => start);
    // Another problem may stop every whole input before it gets here.
    const own = (await this.lab.plainSubject())?.language.productionOf(contest.decision);
    if (starts.length > 0 && own?.parameters.text.trim() === '') starts.push(own.name.text);
    const found = await this.investigate(contest, starts);
    if (found) {
      const verdict =
        this.lab.compiled < COMPILE_LIMIT.reported ? await this.settle(contest, found) : undefined;
      const head = reported.code === 'choice-conflict' ? undefined : reported.message;
      return { ...reported, ...this.describe(contest, found, verdict, head) };
    }
    if (reported.code !== 'choice-conflict') return reported;
    if (open.length > 0 || entries.some(({ passing }) => !passing.isComplete))
      return {
        ...reported,
        outcome: 'unknown',
        message: `${reported.message}\nNo input that goes wrong was found within the search's budget.`,
      };
    const hasOwn = lookaheadOf(contest.body) !== undefined || this.lab.checked.options.LOOKAHEAD > 1;
    const reason =
      entries.length === 0
        ? 'no start production leads the parser here'
        : hasOwn
          ? 'its lookahead tells them apart'
          : 'no input can have one of those tokens at this place';
    const message = `JavaCC warns that this ${nounOf(contest)} and ${this.rivalOf(contest)} can start alike.\nNo input can go wrong: ${reason}.`;
    return { ...reported, outcome: 'harmless', message, fixes: hasOwn ? [] : [this.confirming(contest)] };
  }

  /** A problem that JavaCC is silent about, if an input proves it. */
  async search(contest: Contest): Promise<Problem | undefined> {
    if (this.work > WORK_LIMIT || this.lab.compiled > COMPILE_LIMIT.further) return undefined;
    const start = (await this.lab.plainSubject())?.startFor(contest.decision)?.start;
    const found =
      start === undefined ? undefined : await this.lab.findIfLikely((it) => this.gather(it, start, contest));
    if (!found) return undefined;
    const lookahead = lookaheadOf(contest.body);
    for (const list of ['rejected', 'ambiguous'] as const) found[list] = found[list].filter(isCertain);
    const verdict = await this.settle(contest, found);
    const span: Span = lookahead ?? (contest.decision.type === 'choice' ? contest.body : contest.decision);
    if (found.rejected.length === 0 && found.ambiguous.length === 0) return undefined;
    if (!lookahead && found.rejected.length === 0)
      return { ...note('hidden-conflict', span, ''), ...this.describe(contest, found, undefined) };
    if (!verdict?.cured.length || (lookahead && !verdict.fix.safe)) return undefined;

    const { limit } = sightOf(contest);
    const isCutShort =
      limit > 1 && findPassing(found.subject, found.rivalry, contest, false).list.length === 0;
    const head = `JavaCC 7.0.12 scans fewer than ${limit} tokens here, since it overlooks that a part can be empty. jjlab does the same.`;
    const code = isCutShort ? 'lookahead-cut-short' : lookahead ? 'lookahead-too-short' : 'hidden-conflict';
    return {
      ...warning(code, span, ''),
      ...this.describe(contest, found, verdict, isCutShort ? head : undefined),
    };
  }

  /** The starts from which the decision is reached, each with the inputs on which its test may mislead. */
  private async entriesOf(contest: Contest): Promise<{ start: string; passing: Meetings }[]> {
    const subject = await this.lab.plainSubject();
    if (!subject) return [];
    return subject.startsFor(contest.decision).map(({ start, routes }) => ({
      start,
      passing: findPassing(subject, rivalryOf(subject, routes, contest), contest),
    }));
  }

  private async investigate(contest: Contest, starts: readonly string[]): Promise<Case | undefined> {
    for (const start of new Set(starts)) {
      await this.lab.pause();
      const found = await this.lab.find((subject) => this.gather(subject, start, contest));
      if (found) return found;
    }
    return undefined;
  }

  private gather(subject: Subject, start: string, contest: Contest): Case | undefined {
    const routes = subject.routesFrom(start);
    if (!routes) return undefined;
    const rivalry = rivalryOf(subject, routes, contest);
    const { limit } = sightOf(contest);
    const passing = findPassing(subject, rivalry, contest).list.slice(0, 8);
    const run = (meetings: readonly Meeting[]): Evidence | undefined => {
      const evidence = gatherEvidence(subject, start, rivalry, meetings);
      if (contest.reported && this.lab.skipsCode(subject))
        for (const list of ['rejected', 'ambiguous'] as const)
          evidence[list] = evidence[list].filter(isCertain);
      // Where an input has two readings, a LOOKAHEAD is its author's way of choosing one.
      if (!contest.reported && lookaheadOf(contest.body) && evidence.ambiguous.length > 0) return undefined;
      return evidence.rejected.length + evidence.ambiguous.length > 0 ? evidence : undefined;
    };
    let found: Case | undefined;
    if (passing.length > 0 && (contest.reported || run(passing))) {
      const meetings = rivalry.meet(contest.body, DEPTH);
      const longer = limit === Infinity ? [] : meetings.list.filter(({ kinds }) => kinds.length > limit);
      // Those that match all of the branch are the hardest to mend, so some must be among the last.
      const evidence = run([...passing, ...longer, ...longer.filter(({ left }) => left.ended).slice(0, 2)]);
      found = evidence && { ...evidence, meetings };
    }
    this.work += rivalry.stacks.work;
    return found;
  }

  private async settle(contest: Contest, found: Case): Promise<Verdict | undefined> {
    if (found.rejected.length === 0) return undefined;
    const earlier = this.settled.get(contest.decision) ?? [];
    const verdict = await chooseRemedy(
      this.lab,
      found,
      remediesFor(contest, found, found.meetings, this.rivals),
      earlier,
    );
    if (verdict?.isComplete && !verdict.reorders)
      this.settled.set(contest.decision, [...new Set([...earlier, ...verdict.fix.edits])]);
    for (const witness of (verdict?.cured ?? found.rejected).toReversed()) {
      const { branch, position } = witness.turns[witness.agreed];
      const needed = found.subject.language.bodyOf(contest.decision, branch);
      if (needed)
        this.proofs.set(needed, { example: exampleOf(witness, position), fixes: verdict && [verdict.fix] });
    }
    return verdict;
  }

  private describe(
    contest: Contest,
    found: Case,
    verdict: Verdict | undefined,
    head?: string,
  ): Pick<Problem, 'message' | 'example' | 'outcome' | 'fixes'> {
    const { subject, rivalry, rejected, ambiguous } = found;
    const flaws = ({ path, agreed, result }: Witness): number =>
      Number(path[agreed] !== rivalry.branch) * 4 +
      Number(!result.error && !ambiguous.length) * 2 +
      Number(result.assumptions.length > 0);
    // What an ambiguity breaks is no fault of lookahead, unless a fix for it is known.
    const isAmbiguity = ambiguous.length > 0 && !verdict?.cured.length;
    const witness =
      least(isAmbiguity ? ambiguous : verdict?.cured.length ? verdict.cured : rejected, flaws) ?? rejected[0];
    const common = showKinds(subject, witness.common);
    const lines = [
      head ??
        (lookaheadOf(contest.body)
          ? `This LOOKAHEAD also passes on ${common || 'no token at all'}, with which ${this.rivalOf(contest)} can start.`
          : `This ${nounOf(contest)} and ${this.rivalOf(contest)} can both start with ${common}, and the parser then always picks this ${nounOf(contest)}.`),
      ...(isAmbiguity ? tellAmbiguity(subject, witness) : tellRejection(subject, witness)),
    ];
    const canConfirm = isAmbiguity && !lookaheadOf(contest.body) && contest.test.type === 'token';
    const fix = canConfirm
      ? { ...this.confirming(contest), safe: rejected.length === 0 }
      : isAmbiguity
        ? undefined
        : verdict?.fix;
    if (isAmbiguity && rejected.length > 0 && rejected[0].words.length <= 2 * witness.words.length)
      lines.push(...tellRejection(subject, rejected[0]));
    if (!isAmbiguity && ambiguous.length > 0)
      lines.push(...tellAmbiguity(subject, ambiguous[0]).with(0, this.alsoAmbiguous(ambiguous[0])));
    if (!isAmbiguity && !verdict?.isComplete)
      lines.push(
        verdict
          ? 'The fix mends this input, but not every one.'
          : 'No LOOKAHEAD was found that settles it. Try taking the common start out of the branches.',
      );
    if (this.lab.skipsCode(subject)) lines.push(WITHOUT_CODE);
    return {
      message: lines.join('\n'),
      example: exampleOf(witness, witness.turns[witness.agreed].position),
      outcome: isAmbiguity ? 'ambiguous' : 'rejected',
      fixes: fix && [fix],
    };
  }

  private alsoAmbiguous({ text }: Witness): string {
    return `Besides, ${JSON.stringify(text)} has two readings.`;
  }

  /** It changes nothing in the parser, and tells JavaCC that its choice is the intended one. */
  private confirming(contest: Contest): Verdict['fix'] {
    return {
      ...guarding(contest.body, '1'),
      title: "Keep the parser's choice, and say so with LOOKAHEAD(1)",
      safe: true,
    };
  }

  private rivalOf({ decision }: Contest): string {
    return decision.type === 'choice' ? 'a later alternative' : 'what follows it';
  }
}
