import type { ParseResult } from '@jjlab/model';
import { Deadline } from '../deadline';
import { Random } from '../random';
import { complete, type Search } from '../search';
import { isAccepted, type CountedSubject } from '../subject';
import { isWellFormed } from '../text/lexemes';
import { Candidates } from './candidates';
import { changedProductions, changedTokens } from './changes';
import { nearMiss } from './near-misses';
import { type Change, type Contrast, contrast } from './outcomes';
import { shrink, type Specimen } from './shrink';

export interface DiffOptions {
  /** They are tried first. */
  tests?: readonly { input: string; start?: string }[];
  /** The most inputs to try, not counting those of the tests and those tried while shrinking. */
  inputs: number;
  /** The search ends when it has this many differences. */
  max: number;
  seed: number;
  verdictsOnly?: boolean;
  deadline?: Deadline;
}

export interface Difference {
  input: string;
  /** Set where a test has a start production of its own. */
  start?: string;
  change: Change;
  old: ParseResult;
  new: ParseResult;
}

export interface DiffOutcome {
  differences: Difference[];
  /** How many different inputs were tried, and how many of them at least one version accepted. */
  tried: number;
  accepted: number;
  /** The edited productions that no input reached in the version that has them. */
  unreached: string[];
}

type Comparison = Specimen & Omit<Difference, 'change'> & { contrast?: Contrast };

/** The search ends early after this many inputs in a row that it has seen before. */
const REPEAT_LIMIT = 2000;
/** Near misses are made of inputs up to this long. */
const SHORT = 2000;

class Findings {
  readonly outcome: DiffOutcome = { differences: [], tried: 0, accepted: 0, unreached: [] };
  readonly random: Random;
  readonly deadline: Deadline;
  readonly unreached: Map<string, { subject: CountedSubject; point: number }> = new Map();
  private readonly seen = new Set<string>();
  private readonly causes = new Set<string>();
  private readonly specimens: Comparison[] = [];

  constructor(
    private readonly old: CountedSubject,
    private readonly now: CountedSubject,
    private readonly options: DiffOptions,
  ) {
    this.random = new Random(options.seed);
    this.deadline = options.deadline ?? new Deadline();
  }

  get isOver(): boolean {
    return this.outcome.differences.length >= this.options.max || this.deadline.hasPassed;
  }

  /** Says whether the input was new. */
  consider(input: string, start?: string): boolean {
    const key = `${start} ${input}`;
    if (this.seen.has(key) || !isWellFormed(input)) return false;
    this.seen.add(key);
    const found = this.compare(input, start);
    this.outcome.tried++;
    for (const [name, { subject, point }] of this.unreached)
      if (subject.judge.hits[point] > 0) this.unreached.delete(name);
    if (!isAccepted(found.old) && !isAccepted(found.new)) return true;
    this.outcome.accepted++;
    if (input.length <= SHORT)
      this.specimens[this.specimens.length < 500 ? this.specimens.length : this.random.below(500)] = found;
    if (found.contrast && !this.causes.has(found.contrast.cause)) this.report(found, found.contrast);
    return true;
  }

  *nearMisses(): Generator<[input: string, start?: string]> {
    const { random, specimens } = this;
    for (;;) {
      const {
        input = '',
        tree,
        start,
      }: Partial<Comparison> = specimens.length > 0 ? random.pick(specimens) : {};
      yield [nearMiss(input, tree, random.pick([this.old, this.now]), random), start];
    }
  }

  private compare(input: string, start?: string): Comparison {
    const [old, now] = [this.old, this.now].map((it) => it.run(input, start, true).result);
    const [subject, { tree }] = isAccepted(old) ? [this.old, old] : [this.now, now];
    return {
      input,
      start,
      old,
      new: now,
      subject,
      tree,
      contrast: contrast(old, now, this.options.verdictsOnly ?? false),
    };
  }

  private report(found: Comparison, { change, cause }: Contrast): void {
    const keep = (input: string): Comparison | undefined => {
      const shorter = this.compare(input, found.start);
      return shorter.contrast?.change === change ? shorter : undefined;
    };
    // A difference that was found in time is worth a moment more.
    const { input, start, old, new: now, contrast: left } = shrink(found, keep, this.deadline.atLeast(2));
    if (!left || !this.causes.has(left.cause))
      this.outcome.differences.push({ input, ...(start !== undefined && { start }), change, old, new: now });
    this.causes.add(cause).add(left?.cause ?? cause);
  }
}

function* fromStart(inputs: Iterable<string>): Generator<[input: string]> {
  for (const input of inputs) yield [input];
}

/** Searches for inputs that two versions treat differently. Finding none proves nothing. */
export function diffGrammars(old: CountedSubject, now: CountedSubject, options: DiffOptions): DiffOutcome {
  return complete(now.guard, () => diffing(old, now, options));
}

function* diffing(old: CountedSubject, now: CountedSubject, options: DiffOptions): Search<DiffOutcome> {
  const findings = new Findings(old, now, options);
  const { random, deadline, outcome } = findings;
  const tokenChanges = changedTokens(old, now);
  const streams = [old, now].flatMap((subject, side) => {
    const edited = changedProductions(subject.checked, [now, old][side].checked);
    for (const it of edited)
      findings.unreached.set(it.name.text, { subject, point: subject.language.points.of(it) });
    const candidates = new Candidates(subject, random);
    const respelt = function* (): Generator<string> {
      for (const { kinds, text } of tokenChanges) yield* candidates.holding(kinds[side], text);
    };
    const made = [
      candidates.aimed(edited),
      respelt(),
      candidates.contested(edited),
      candidates.aimed(),
      candidates.sampled(deadline),
    ];
    return [...made.map(fromStart), findings.nearMisses()];
  });

  const has = (start: string): boolean =>
    [old, now].every(({ checked }) => checked.syntax.productions.has(start));
  for (const { input, start } of options.tests ?? []) {
    const own = start === now.start ? undefined : start;
    if (!findings.isOver && (own === undefined || has(own))) findings.consider(input, own);
    yield;
  }
  const limit = outcome.tried + options.inputs;
  const open = new Set<Iterator<[input: string, start?: string], void>>(streams);
  for (let repeats = 0; repeats < REPEAT_LIMIT && outcome.tried < limit && !findings.isOver;) {
    const [stream] = open;
    open.delete(stream);
    const next = stream.next();
    if (next.done) continue;
    open.add(stream);
    repeats = findings.consider(...next.value) ? 0 : repeats + 1;
    yield;
  }
  return { ...outcome, unreached: [...findings.unreached.keys()] };
}
