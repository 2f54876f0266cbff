import type { Decision } from '@jjlab/compiler';
import type { Expansion } from '@jjlab/grammar';
import type { Random } from '../random';
import type { Subject } from '../subject';
import { type Aimed, derive } from './derivation';
import { findMeetings, type Meeting, type Meetings } from './meetings';
import type { Route, Routes } from './routes';
import { Stacks, type Thread } from './stacks';
import { cheapestOf, planOf } from './trails';

/** A branch of a decision against those that the parser tries after it. */
export class Rivalry {
  readonly stacks: Stacks;
  readonly later: number[];

  constructor(
    private readonly subject: Subject,
    readonly routes: Routes,
    readonly decision: Decision,
    readonly branch: number,
  ) {
    this.stacks = new Stacks(subject.language, routes);
    this.later = subject.language.branchesOf(decision).filter((it) => it > branch);
  }

  /** Where `scanned`, with nothing after it, starts as some branches do with all that can follow them. */
  meet(scanned: Expansion, depth: number, scanning = this.stacks, branches = this.later): Meetings {
    const { stacks, decision, subject } = this;
    const threads = branches.map((it) => stacks.take(decision, it, stacks.following(decision)));
    const left = { stacks: scanning, threads: [{ stack: scanning.push(scanned, scanning.empty) }] };
    return findMeetings(left, { stacks, threads }, depth, (kind) => subject.canOccur(kind));
  }

  /** Ways to go on from a meeting: the cheapest, and a few that the left side cannot follow. */
  threadsFrom({ left, right, threads }: Meeting, count: number): Thread[] {
    const parting = [...right.after].flatMap(([kind, after]) =>
      left.after.has(kind) ? [] : (cheapestOf(after) ?? []),
    );
    const ways = [
      ...(right.ended ? [right.ended] : []),
      ...parting.sort((a, b) => a.stack.cost - b.stack.cost),
    ];
    const cheapest = cheapestOf(threads);
    return [...ways.slice(0, count), ...(cheapest ? [cheapest] : [])];
  }

  /** A whole input in which the decision goes on as the thread did. `lead` gives the route to an expansion. */
  derive(
    thread: Thread,
    random?: Random,
    lead = (target: Expansion): Route => this.routes.to(target, random),
  ): Aimed {
    const { language } = this.subject;
    const plan = planOf(language, this.decision, thread, lead);
    return derive(language, plan.route[0], { ...plan, random, whims: random?.below(3) });
  }
}
