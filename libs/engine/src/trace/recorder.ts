import type { DecisionSite, Site, TestSite } from '@jjlab/compiler';
import { InputError, type Scan, type Token } from '@jjlab/runtime';
import { Costs } from './costs';
import { Ending, Mark, NONE, OWN_MARK, Type } from './events';
import { Frames } from './frames';
import { TokenLog } from './token-log';

export interface RecordingOptions {
  /** The most steps to keep. */
  limit: number;
  /** Steps are kept from when the parser reads the token at this offset. */
  from: number;
}

/**
 * What a traced parser calls at each step; `emit/probes.ts` numbers the sites. It reads no token and runs none of
 * the grammar's code, so it cannot change the run.
 */
export class Recorder {
  readonly frames: Frames;
  readonly tokens: TokenLog;
  readonly costs: Costs;
  parser: { token: Token } | undefined;
  readonly from: number;
  private consumed = NONE;
  /** The site that the parser has reached in the innermost call. */
  private here = NONE;
  /** The exception that is on its way up. */
  private thrown: { error: unknown } | undefined;

  constructor(
    private readonly sites: readonly Site[],
    options: RecordingOptions,
    input = '',
  ) {
    this.from = options.from;
    this.frames = new Frames(options.limit);
    this.tokens = new TokenLog(input);
    this.costs = new Costs(sites.length);
    if (options.from <= 0) this.frames.start();
  }

  fetch(token: Token): void {
    const number = this.tokens.numberOf(token);
    if (token.kind === 0 || this.tokens.end(number) > this.from) this.frames.start();
  }

  /** Comes before a terminal or a call. */
  approach(site: number): void {
    this.here = site;
  }

  consume(token: Token): void {
    const number = this.tokens.numberOf(token);
    this.frames.add(Type.consume, this.place, this.consumed, Ending.none, number);
    this.consumed = number;
    if (this.sites[this.place]?.type === 'terminal') this.here = NONE;
  }

  act(site: number): void {
    this.here = site;
    this.frames.add(Type.action, site, this.consumed, Ending.none, NONE);
  }

  /** A production that code calls has its own name for a site. */
  enter(production: number): number {
    const call = this.sites[this.here === NONE ? production : this.here];
    const isCalledHere = call.type === 'call' && call.name === (this.sites[production] as typeof call).name;
    const handle = this.frames.begin(
      Type.call,
      isCalledHere ? this.here : production,
      this.consumed,
      this.here,
    );
    this.here = NONE;
    return handle;
  }

  leave(handle: number): void {
    this.unwind(handle);
    const call = this.frames.open[handle];
    call.reach = this.consumed > call.consumed ? this.consumed : NONE;
    this.here = call.position;
    this.frames.end(call.ending);
  }

  /** An exception passes through a call. Only its first passing is a step. */
  fail(handle: number, error: unknown): unknown {
    if (!this.thrown || this.thrown.error !== error) {
      this.thrown = { error };
      const event = this.frames.add(Type.error, this.place, this.consumed, Ending.threw, this.next);
      if (event !== NONE && error instanceof InputError && error.reason)
        this.frames.events.notes.set(event, { message: error.reason });
    }
    this.unwind(handle);
    this.frames.open[handle].ending = Ending.threw;
    return error;
  }

  recover(site: number): void {
    const { top } = this.frames;
    if (top) top.ending = Ending.none;
    this.thrown = undefined;
    this.here = site;
    this.frames.add(Type.catch, site, this.consumed, Ending.none, NONE);
  }

  decide(site: number): void {
    this.here = NONE;
    this.frames.begin(Type.decision, site, this.consumed, site + 1);
  }

  /** A test begins, so all before it have failed. One-token tests make a `switch`, and are only known that way. */
  test(site: number): void {
    const { frames } = this;
    const last = frames.top;
    if (last?.type === Type.test) {
      if (last.site === site) return;
      frames.end(
        last.ending === Ending.none || last.ending === Ending.failed ? Ending.failed : Ending.refused,
      );
    }
    const decision = frames.open[frames.open.length - 1];
    for (; decision.position < site; decision.position++) this.addTokenTest(decision.position, Ending.failed);
    const test = this.sites[site];
    if (test?.type !== 'test' || test.test === 'token') return;
    decision.position++;
    frames.begin(Type.test, site, this.consumed);
  }

  take(site: number): void {
    const { frames } = this;
    this.test(site);
    const test = frames.open[frames.open.length - 1];
    if (test.type !== Type.test) {
      this.addTokenTest(site, Ending.passed);
    } else {
      const isCutShort = test.ending === Ending.limit && (this.sites[site] as TestSite).outlastsLimit;
      if (isCutShort) test.marks |= Mark.limit;
      frames.end(isCutShort ? Ending.limit : Ending.passed);
    }
    this.costs.reached[site]++;
    this.endDecision(Ending.passed, site);
  }

  takeNone(): void {
    const site = this.frames.top?.decision ?? NONE;
    this.test(site + 1 + (this.sites[site] as DecisionSite).testCount);
    this.endDecision(Ending.failed, site);
    this.here = site;
  }

  /** A scan that guesses the answer of a predicate ends inside that predicate. */
  endScan(result: Scan): Scan {
    const { top } = this.frames;
    if (top?.type === Type.test) top.ending = endingOf(result);
    return result;
  }

  compare(site: number, from: Token, result: Scan): Scan {
    const token = this.tokens.numberOf(from.next ?? from);
    this.costs.addVisit(this.frames.top?.decision ?? NONE, token, result !== null);
    this.frames.add(Type.compare, site, this.consumed, endingOf(result), token);
    return result;
  }

  /** The site is a call, or a LOOKAHEAD that the scan ignores. */
  scanInto(site: number, from: Token): number {
    const type = this.sites[site].type === 'call' ? Type.scan : Type.ignore;
    return this.frames.begin(type, site, this.consumed, this.tokens.knownNumberOf(from) ?? this.consumed);
  }

  scanOut(handle: number, result: Scan): Scan {
    const frame = this.frames.open[handle];
    const site = this.sites[frame.site];
    if (site.type === 'lookahead') {
      // A count of tokens passes wherever the whole does, so it can differ only by passing where the whole fails.
      const { onlyAmount } = site;
      const matters = onlyAmount
        ? result === null && frame.reach - frame.position > onlyAmount
        : result !== null;
      if (matters) frame.marks |= Mark['ignored-lookahead'] | OWN_MARK;
    }
    this.frames.end(endingOf(result));
    return result;
  }

  skip(site: number, result: Scan): Scan {
    this.frames.add(Type.skip, site, this.consumed, Ending.passed, NONE, Mark.unscanned | OWN_MARK);
    return result;
  }

  /** The scan of a production that has just begun ends with a result that was remembered. */
  recall(result: Scan): Scan {
    this.frames.add(Type.recall, this.frames.top?.site ?? NONE, this.consumed, endingOf(result), NONE);
    return result;
  }

  ask(site: number): number {
    this.here = site;
    return this.frames.begin(Type.predicate, site, this.consumed);
  }

  answer<Value>(handle: number, value: Value): Value {
    this.unwind(handle);
    const frame = this.frames.open[handle];
    frame.marks |= Mark.predicate;
    this.frames.end(value ? Ending.passed : Ending.failed);
    this.here = frame.decision === NONE ? frame.site : NONE;
    return value;
  }

  /** Code asks for a token. */
  peek(token: Token): void {
    const { top } = this.frames;
    const number = this.tokens.knownNumberOf(token);
    if (top?.type === Type.predicate && number !== undefined)
      this.frames.add(Type.peek, top.site, this.consumed, Ending.none, number);
  }

  assume(offset: number | undefined, message: string): void {
    const event = this.frames.add(
      Type.assumption,
      this.place,
      this.consumed,
      Ending.none,
      NONE,
      Mark.assumption | OWN_MARK,
    );
    if (event !== NONE) this.frames.events.notes.set(event, { message, offset });
  }

  private get place(): number {
    return this.here === NONE ? (this.frames.top?.site ?? NONE) : this.here;
  }

  /** The next token, if it has been read. */
  private get next(): number {
    const next = this.parser?.token?.next;
    return next ? this.tokens.numberOf(next) : NONE;
  }

  private addTokenTest(site: number, ending: number): void {
    this.costs.comparisons[this.frames.top?.decision ?? NONE]++;
    this.frames.add(Type.test, site, this.consumed, ending, this.next);
  }

  private endDecision(ending: number, site: number): void {
    const frame = this.frames.open[this.frames.open.length - 1];
    this.costs.addDecision(frame.decision, frame.consumed, frame.reach);
    frame.site = site;
    this.frames.end(ending);
  }

  /** Ends the steps that an exception has left open inside a frame. */
  private unwind(handle: number): void {
    const { frames } = this;
    while (frames.open.length > handle + 1) {
      const { type, site } = frames.open[frames.open.length - 1];
      if (type === Type.decision) this.endDecision(Ending.threw, site);
      else frames.end(Ending.threw);
    }
  }
}

function endingOf(result: Scan): number {
  return result === null ? Ending.failed : result === false ? Ending.limit : Ending.passed;
}
