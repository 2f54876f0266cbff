// The inputs that one version of a grammar suggests. Each stream is endless, unless it has nothing to give.
import { type Decision, isDecision } from '@jjlab/compiler';
import { lookaheadOf, type Production } from '@jjlab/grammar';
import { Aim } from '../aim';
import type { Deadline } from '../deadline';
import { Rivalry } from '../derive/rivalry';
import type { Random } from '../random';
import { Sampler } from '../sample';
import type { Subject } from '../subject';
import type { Word } from '../text/speller';
import { isWithin } from './changes';

const MEETING_DEPTH = 6;

export class Candidates {
  private readonly aim: Aim;

  constructor(
    private readonly subject: Subject,
    private readonly random: Random,
  ) {
    this.aim = new Aim(subject, random);
  }

  /** Inputs that reach each point in turn, of the given productions or else of all. They need not be accepted. */
  *aimed(productions?: readonly Production[]): Generator<string> {
    const points = this.subject.points.list;
    const names = productions && new Set(productions.map(({ name }) => name.text));
    const wanted = [...points.keys()].filter((it) => !names || names.has(points[it].production ?? ''));
    for (let round = 0, isFruitful = true; isFruitful; round++) {
      isFruitful = false;
      for (const point of wanted) {
        const text = this.textAt(point, round);
        if (text !== undefined) yield text;
        isFruitful ||= text !== undefined;
      }
    }
  }

  /** Inputs in which a kind has this text. */
  *holding(kind: number, text: string): Generator<string> {
    const point = this.subject.language.points.ofKind.get(kind);
    const respell = (words: Word[]): Word[] => words.map((it) => (it.kind === kind ? { kind, text } : it));
    for (let round = 0; point !== undefined && round < 6; round++) {
      const input = this.textAt(point, round, respell);
      if (input !== undefined) yield input;
    }
  }

  /** Inputs on which two branches of a decision start alike, so that lookahead matters. The edited come first. */
  *contested(edited: readonly Production[]): Generator<string> {
    const { subject, random } = this;
    const routes = subject.routesFrom(subject.start);
    const decisions: Decision[] = [];
    subject.language.syntax.walkAll((it) => isDecision(it) && routes?.reaches(it) && decisions.push(it));
    decisions.sort((a, b) => Number(isWithin(b, edited)) - Number(isWithin(a, edited)));
    for (const decision of decisions) {
      for (const branch of subject.language.branchesOf(decision).slice(0, -1)) {
        const body = subject.language.bodyOf(decision, branch);
        if (!routes || !body || !(lookaheadOf(body) || isWithin(decision, edited))) continue;
        const rivalry = new Rivalry(subject, routes, decision, branch);
        const { list } = rivalry.meet(body, MEETING_DEPTH);
        for (const meeting of list.length > 1 ? list : []) {
          for (const thread of rivalry.threadsFrom(meeting, 2)) {
            yield subject.textOf(rivalry.derive(thread));
            yield subject.textOf(rivalry.derive(thread, random));
          }
        }
      }
    }
  }

  *sampled(deadline: Deadline): Generator<string> {
    const sampler = new Sampler(this.subject, this.random, deadline);
    for (let isFruitful = true; isFruitful;) {
      let last: string | undefined;
      for (const { text } of sampler.grow(4 + this.random.below(28))) if (text !== last) yield (last = text);
      isFruitful = last !== undefined;
    }
  }

  private textAt(point: number, round: number, respell = (words: Word[]) => words): string | undefined {
    const { subject, random } = this;
    const shot = this.aim.at(point, round);
    if (shot?.start !== subject.start) return undefined;
    const { words } = subject.sentenceOf(shot.derivation);
    const style = { ...shot.style, isWild: round > 1 && random.chance(0.3) };
    return subject.speller.spell(respell(shot.edit?.(words) ?? words), style).text;
  }
}
