import { Deadline } from './deadline';
import { type Derivation, derive, replaceIn } from './derive/derivation';
import { type Opening, openingsIn, takeBranch } from './derive/rework';
import { Random } from './random';
import { complete, type Search } from './search';
import type { Subject, Trial } from './subject';
import { isWellFormed } from './text/lexemes';
import type { Style } from './text/speller';

export interface SampleOptions {
  count: number;
  /** A sample stops growing at a random number of tokens up to this. */
  size: number;
  seed: number;
  deadline?: Deadline;
}

const SEED_TRIES = 300;
/** After so many, other styles of spelling are tried. The one that works is kept. */
const PLAIN_TRIES = 60;
/** A sample is done after this many changes in a row that did not make it longer. */
const PATIENCE = 25;
/** After this many samples in a row that are not new, the language is taken to have no more. */
const REPEAT_LIMIT = 40;
/** A derivation is walked by recursion. */
const SIZE_LIMIT = 20_000;

const STYLES: Style[] = [{}, { trustsCode: true }, { isTight: true }];

/**
 * Grows inputs from a small one, a few decisions at a time. A change stays only if the parser accepts the result,
 * so lookahead, conditions, actions and lexical states all have their say.
 */
export class Sampler {
  /** How often each branch has been chosen. The rarer ones are preferred. */
  private readonly uses: Float64Array;
  private style: Style = {};
  /** The rejection that got furthest, while nothing is accepted. */
  nearest: Trial | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly random: Random,
    private readonly deadline = new Deadline(),
  ) {
    this.uses = new Float64Array(subject.points.list.length);
  }

  /** Gives one accepted input after each try at a change, and nothing if not even a small one could be found. */
  *grow(size: number): Generator<Trial> {
    const { subject, random } = this;
    let trial = this.seedling();
    if (!trial) return;
    yield trial;
    let batch = 1;
    for (let idle = 0; trial.words.length < size && idle < PATIENCE && !this.deadline.hasPassed;) {
      const changes = new Map<Derivation, Derivation>();
      const openings = openingsIn(subject.language, trial.stretches);
      for (const { derivation, branch } of random.draw(openings, Math.ceil(batch), (it) =>
        this.weightOf(it),
      )) {
        this.uses[branch]++;
        changes.set(derivation, takeBranch(subject.language, derivation, branch, random));
      }
      const next: Trial = subject.try(replaceIn(trial.derivation, changes), subject.start, this.style);
      const isKept: boolean = this.accepts(next) && next.words.length >= trial.words.length;
      idle = isKept && next.words.length > trial.words.length ? 0 : idle + 1;
      if (isKept) trial = next;
      const room = Math.min(trial.words.length, size - trial.words.length) / 8;
      batch = Math.max(1, Math.min(isKept ? batch * 2 : batch / 2, room));
      yield trial;
    }
  }

  private accepts(trial: Trial): boolean {
    return this.subject.accepts(trial) && isWellFormed(trial.text);
  }

  /** Replacing much is seldom growth, and taking nothing never is. */
  private weightOf({ derivation: { expansion }, branch, from, to }: Opening): number {
    if (this.subject.points.list[branch].skips) return 1e-9;
    const lost = expansion.type === 'repetition' && expansion.operator !== '?' ? 0 : to - from;
    return 1 / (1 + this.uses[branch]) / Math.max(1, lost) ** 2;
  }

  private seedling(): Trial | undefined {
    const { subject, random } = this;
    const routes = subject.routesFrom(subject.start);
    if (!routes?.reaches(routes.origin)) return undefined;
    for (let tries = 0; tries < SEED_TRIES && !this.deadline.hasPassed; tries++) {
      const derivation = derive(subject.language, routes.origin, { random, whims: tries % 11 });
      if (tries >= PLAIN_TRIES) this.style = STYLES[tries % STYLES.length];
      const trial = subject.try(derivation, subject.start, this.style);
      if (this.accepts(trial)) return trial;
      if (!this.nearest || progressOf(trial) > progressOf(this.nearest)) this.nearest = trial;
    }
    return undefined;
  }
}

function progressOf({ agreed, turns }: Trial): number {
  return (agreed + 1) / (turns.length + 1);
}

export interface Samples {
  /** All different. There are fewer than asked for if no more were found. */
  samples: Trial[];
  /** If there are none: an input that the grammar should allow, with why it is rejected. */
  rejected?: Trial;
}

export function sampleInputs(subject: Subject, options: SampleOptions): Samples {
  return complete(subject.guard, () => sampling(subject, options));
}

function* sampling(subject: Subject, { count, size, seed, deadline }: SampleOptions): Search<Samples> {
  const random = new Random(seed);
  const sampler = new Sampler(subject, random, deadline);
  const samples = new Map<string, Trial>();
  const largest = Math.min(size, SIZE_LIMIT);
  for (let repeats = 0; samples.size < count && repeats < REPEAT_LIMIT;) {
    // Once samples repeat, the language is small, and its shortest inputs are wanted too.
    const share = repeats > 2 ? random.next() ** 4 : 0.2 + 0.8 * random.next();
    let trial: Trial | undefined;
    for (trial of sampler.grow(largest * share)) yield;
    if (!trial) break;
    repeats = samples.has(trial.text) ? repeats + 1 : 0;
    samples.set(trial.text, trial);
  }
  return { samples: [...samples.values()], rejected: samples.size === 0 ? sampler.nearest : undefined };
}
