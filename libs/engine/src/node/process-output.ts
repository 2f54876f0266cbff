import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { type Channel, codeOfFault, patiently } from '@jjlab/java/support';

const CAPACITY = 65536;
/** Output that comes more slowly than this is not held back. */
const PAUSE_MS = 20;

/** Standard output and error, written synchronously, so that it works in a worker thread too. */
export class ProcessOutput {
  private readonly isTerminal = { 1: isatty(1), 2: isatty(2) };
  /** What is held back is all for this channel, which keeps the two in order. The bytes come before the text. */
  private channel: Channel = 1;
  private readonly bytes = Buffer.alloc(CAPACITY);
  private size = 0;
  private text = '';
  /** The first half of a surrogate pair waits for the second. */
  private readonly halves = { 1: '', 2: '' };
  private flushedAt = 0;

  print(channel: Channel, text: string): void {
    this.turnTo(channel);
    this.text += text;
    this.flushIfDue();
  }

  printBytes(channel: Channel, bytes: Uint8Array): void {
    this.turnTo(channel);
    this.holdText();
    this.hold(bytes);
    this.flushIfDue();
  }

  flush(): void {
    this.holdText();
    this.release();
    this.flushedAt = Date.now();
  }

  private turnTo(channel: Channel): void {
    if (channel !== this.channel) this.flush();
    this.channel = channel;
  }

  private flushIfDue(): void {
    const isDue = this.text.length >= CAPACITY || Date.now() - this.flushedAt >= PAUSE_MS;
    if (isDue || this.isTerminal[this.channel]) this.flush();
  }

  private holdText(): void {
    if (this.text === '') return;
    const text = this.halves[this.channel] + this.text;
    const end = text.length - Number((text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800);
    this.text = '';
    this.halves[this.channel] = text.slice(end);
    this.hold(Buffer.from(text.slice(0, end).replace(/\p{Surrogate}/gu, '?')));
  }

  private hold(bytes: Uint8Array): void {
    if (this.size + bytes.length > CAPACITY) this.release();
    if (bytes.length > CAPACITY) return this.write(bytes);
    this.bytes.set(bytes, this.size);
    this.size += bytes.length;
  }

  private release(): void {
    const { size } = this;
    this.size = 0;
    this.write(this.bytes.subarray(0, size));
  }

  private write(bytes: Uint8Array): void {
    try {
      for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(this.channel, bytes, done));
    } catch (thrown) {
      // System.out throws nothing, and so a program goes on when its reader has left.
      codeOfFault(thrown);
    }
  }
}
