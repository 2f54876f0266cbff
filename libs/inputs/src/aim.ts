import { type Decision, isDecision } from '@jjlab/compiler';
import { type Expansion, lookaheadOf, partsOf } from '@jjlab/grammar';
import { type Derivation, derive, type Plan, replaceIn } from './derive/derivation';
import { takeBranch } from './derive/rework';
import { Stacks } from './derive/stacks';
import { planToRead } from './derive/trails';
import type { Random } from './random';
import type { Subject, Trial } from './subject';
import type { Style, Word } from './text/speller';

/** An input that should reach a point. */
export interface Shot {
  start: string;
  derivation: Derivation;
  style: Style;
  /** Adds what the parser never sees. */
  edit?: (words: Word[]) => Word[];
}

const REMEMBERED = 6;

/** Derives inputs that lead to a given point of the grammar. */
export class Aim {
  /** For each decision, accepted inputs that pass it. They show a way through conditions and lookahead. */
  private readonly known = new Map<Expansion, { trial: Trial; site: Derivation }[]>();
  private readonly kinds = new Map<number, number>();
  private readonly terminals = new Map<number, Expansion[]>();
  private readonly scans: { decision: Decision; scanned: Expansion }[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly random: Random,
  ) {
    const { syntax, points } = subject.language;
    for (const [kind, point] of points.ofKind) {
      this.kinds.set(point, kind);
      this.terminals.set(kind, []);
    }
    syntax.walkAll((it, _, inLookahead) => {
      if (inLookahead) return;
      if (it.type === 'terminal') this.terminals.get(syntax.kindOf(it))?.push(it);
      for (const part of partsOf(it)) {
        const scanned = lookaheadOf(part)?.expansion;
        if (scanned && isDecision(it)) this.scans.push({ decision: it, scanned });
      }
    });
  }

  /** Whether a production reads the kind. */
  isRead(kind: number): boolean {
    return Boolean(this.terminals.get(kind)?.length);
  }

  learn(trial: Trial): void {
    for (const { derivation: site } of trial.stretches) {
      const known = this.known.get(site.expansion) ?? [];
      if (isDecision(site.expansion) && known.length < REMEMBERED && known.at(-1)?.trial !== trial)
        this.known.set(site.expansion, [...known, { trial, site }]);
    }
  }

  /** Round 0 gives the shortest input. Later ones vary more and more. */
  at(point: number, round: number): Shot | undefined {
    const { subject, random } = this;
    const { language } = subject;
    const style = { isTight: round > 2 && random.chance(0.15), trustsCode: round > 2 && random.chance(0.2) };
    const variety: Plan =
      round === 0 ? {} : { random, whims: random.below(1 + Math.min(round, 8)), hasPrelude: round % 4 === 2 };
    const kind = this.kinds.get(point);
    if (kind !== undefined) return this.atToken(kind, variety, style);
    const decision = language.points.decisionAt(point);
    const production = language.syntax.productions.get(language.points.list[point].production ?? '');
    if (!production) return undefined;
    const target = decision ?? production.expansion ?? language.callsOf(production).at(0);
    const plan = { ...variety, branches: decision ? [point] : [] };
    if (!target) return undefined;
    if (language.points.isOnlyScanned(production)) return this.atScanned(target, plan, style);
    if (decision && !language.branchesOf(decision).includes(point)) return undefined;
    const known = round % 2 === 1 ? this.known.get(target) : undefined;
    if (!known) return this.along(target, plan, style);
    const { trial, site } = random.pick(known);
    const changed = takeBranch(language, site, point, random, plan.whims);
    return { start: trial.start, derivation: replaceIn(trial.derivation, new Map([[site, changed]])), style };
  }

  private along(target: Expansion, plan: Plan, style: Style): Shot | undefined {
    const found = this.subject.startFor(target);
    if (!found) return undefined;
    const { start, routes } = found;
    const route = routes.to(target, plan.random);
    return { start, style, derivation: derive(this.subject.language, routes.origin, { ...plan, route }) };
  }

  private atToken(kind: number, plan: Plan, style: Style): Shot | undefined {
    const { subject, random } = this;
    if (subject.checked.syntax.tokens.kinds[kind].role === 'TOKEN') {
      const uses = this.terminals.get(kind) ?? [];
      return uses.length > 0 ? this.along(random.pick(uses), plan, style) : undefined;
    }
    const { kinds } = subject.checked.syntax.tokens;
    const word = { kind, seed: plan.random?.seed() };
    // A rule of another lexical state must stand next to a token of that state.
    const neighbours = kinds.filter(
      (it) => this.isRead(it.kind) && it.states.some((state) => kinds[kind].states.includes(state)),
    );
    if (plan.random && neighbours.length > 0 && random.chance(0.5)) {
      const next = random.pick(neighbours).kind;
      const beside = this.atToken(next, plan, style);
      return (
        beside && {
          ...beside,
          edit: (words) => words.flatMap((it) => (it.kind === next ? [word, it] : [it])),
        }
      );
    }
    const origin = subject.routesFrom(subject.start)?.origin;
    const shot = origin && this.along(origin, plan, style);
    const place = plan.random ? random.next() : 0;
    return shot && { ...shot, edit: (words) => words.toSpliced(Math.floor(place * words.length), 0, word) };
  }

  /** Derives what a LOOKAHEAD scans through the target, and then an input in which that stands at its decision. */
  private atScanned(target: Expansion, plan: Plan, style: Style): Shot | undefined {
    const { subject, random } = this;
    const { language } = subject;
    const scans = this.scans.filter(({ scanned }) => subject.routesBelow(scanned).reaches(target));
    if (scans.length === 0) return undefined;
    const { decision, scanned } = random.pick(scans);
    const found = subject.startFor(decision);
    if (!found) return undefined;
    const { start, routes } = found;
    const route = subject.routesBelow(scanned).to(target, plan.random);
    const kinds = subject
      .sentenceOf(derive(language, scanned, { ...plan, route }))
      .words.map((it) => it.kind);
    const whole = planToRead(new Stacks(language, routes), decision, kinds, plan.random);
    return whole && { start, style, derivation: derive(language, routes.origin, { ...plan, ...whole }) };
  }
}
