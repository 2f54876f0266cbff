import type { Channel } from '@jjlab/java/support';
import { LimitError } from '@jjlab/runtime';
import { Utf8Decoder } from './utf8';

const OUTPUT_LIMIT = 64 * 1024 * 1024;

/** What a run has printed. */
export class Output {
  private readonly texts = { 1: '', 2: '', both: '' };
  private decoders: Record<Channel, Utf8Decoder> | undefined;

  constructor(private readonly limit = OUTPUT_LIMIT) {}

  /** Without a channel, it gives both in the order of their printing. */
  text(channel?: Channel): string {
    this.add(1, this.decoders?.[1].end() ?? '');
    this.add(2, this.decoders?.[2].end() ?? '');
    return this.texts[channel ?? 'both'];
  }

  print(channel: Channel, text: string): void {
    this.check(text.length);
    this.add(channel, this.decoders ? this.decoders[channel].end() + text : text);
  }

  printBytes(channel: Channel, bytes: Uint8Array): void {
    const text = (this.decoders ??= { 1: new Utf8Decoder(), 2: new Utf8Decoder() })[channel].decode(bytes);
    this.check(text.length);
    this.add(channel, text);
  }

  private check(count: number): void {
    if (this.texts.both.length + count > this.limit)
      throw new LimitError(`The grammar printed more than ${this.limit} characters`);
  }

  private add(channel: Channel, text: string): void {
    this.texts[channel] += text;
    this.texts.both += text;
  }
}
