import { LineIndex } from '@jjlab/charstream';
import type { Site } from '@jjlab/compiler';
import type { Span } from '@jjlab/grammar';
import type { ParseResult, Stretch } from '@jjlab/model';
import { type Events, NONE } from './events';
import { type Places, stretchOf } from './places';
import type { Recorder } from './recorder';
import type { TokenLog } from './token-log';

/** Stands in where an assumption is made before any production is called. */
const NOWHERE: Site = { type: 'action', start: 0, end: 0 };

/** A finished run, with all that is needed to read its events. */
export class Recording {
  readonly events: Events;
  readonly tokens: TokenLog;
  readonly lines: LineIndex;
  /** Where in the input the steps ran out, if they did. */
  readonly cutAt: Stretch | undefined;
  readonly from: number;

  constructor(
    readonly places: Places,
    { frames, tokens, from }: Recorder,
    readonly input: string,
    readonly result: ParseResult,
  ) {
    this.events = frames.events;
    this.tokens = tokens;
    this.from = from;
    this.lines = new LineIndex(input);
    const end = tokens.end(frames.cutAfter ?? NONE);
    this.cutAt = frames.cutAfter === undefined ? undefined : stretchOf(this.lines, { start: end, end });
  }

  site(event: number): Site {
    return this.places.sites[this.events.site(event)] ?? NOWHERE;
  }

  /** Its place in the grammar. */
  span(event: number): Span {
    const type = this.events.type(event);
    if (type === 'decision') return this.places.decisionOf(this.events.site(event));
    const offset = type === 'assumption' ? this.events.notes.get(event)?.offset : undefined;
    return offset === undefined ? this.site(event) : { start: offset, end: offset + 1 };
  }

  tokenStretch(token: number): Stretch {
    return stretchOf(this.lines, { start: this.tokens.start(token), end: this.tokens.end(token) });
  }

  tokenText(token: number): string {
    if (token === NONE) return 'the next token';
    return this.places.token(this.tokens.kind(token), this.tokens.image(token, this.input));
  }

  /** `"q" at 1:3` */
  tokenAt(token: number): string {
    if (token === NONE) return this.tokenText(token);
    const { line, column } = this.tokenStretch(token);
    return this.tokens.kind(token) === 0
      ? 'the end of the input'
      : `${this.tokenText(token)} at ${line}:${column}`;
  }
}
