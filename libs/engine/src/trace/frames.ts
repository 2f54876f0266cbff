import { Events, NONE, OWN_MARK, Type } from './events';

/** A step that has begun and not ended. */
export interface Frame {
  readonly type: number;
  site: number;
  /** NONE while it is not recorded. */
  event: number;
  readonly consumed: number;
  /** The site of the innermost decision. */
  readonly decision: number;
  /** The furthest token that it has looked at. */
  reach: number;
  ending: number;
  marks: number;
  /** For a decision, the site of the next test. For a part of a scan, the token after which it starts. */
  position: number;
}

/** Turns steps that begin and end into events, from when it is started until the limit. */
export class Frames {
  readonly events = new Events();
  readonly open: Frame[] = [];
  /** Set once a step did not fit: the last token consumed before it. */
  cutAfter: number | undefined;
  private isStarted = false;

  constructor(private readonly limit: number) {}

  get top(): Frame | undefined {
    return this.open[this.open.length - 1];
  }

  /** The steps that are under way are recorded too, so that every event has its callers. */
  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.open.forEach((frame, i) => {
      frame.event = this.record(frame.type, frame.site, this.open[i - 1], frame.consumed);
    });
  }

  /** Gives the frame's place in `open`. */
  begin(type: number, site: number, consumed: number, position = NONE): number {
    const { top } = this;
    const event = this.record(type, site, top, consumed);
    const decision = type === Type.decision ? site : (top?.decision ?? NONE);
    const frame = { type, site, event, consumed, decision, reach: NONE, ending: 0, marks: 0, position };
    return this.open.push(frame) - 1;
  }

  /** Ends the innermost step. */
  end(ending: number): void {
    const frame = this.open.pop();
    if (!frame) return;
    if (frame.event !== NONE) this.events.finish(frame.event, frame.site, ending | frame.marks, frame.reach);
    if (frame.type !== Type.call) this.passOn(frame.reach, frame.marks);
  }

  /** A step with nothing inside. Gives its event, or NONE. */
  add(type: number, site: number, consumed: number, ending: number, token: number, marks = 0): number {
    const event = this.record(type, site, this.top, consumed);
    if (event !== NONE) this.events.finish(event, site, ending | marks, token);
    this.passOn(token, marks);
    return event;
  }

  /** What is seen inside a decision counts for the decision, but not for the call that holds it. */
  private passOn(reach: number, marks: number): void {
    const { top } = this;
    if (!top || top.type === Type.call) return;
    if (reach > top.reach) top.reach = reach;
    top.marks |= marks & ~OWN_MARK;
  }

  private record(type: number, site: number, parent: Frame | undefined, consumed: number): number {
    if (!this.isStarted) return NONE;
    if (this.events.size < this.limit) return this.events.begin(type, site, parent?.event ?? NONE, consumed);
    this.cutAfter ??= consumed;
    return NONE;
  }
}
