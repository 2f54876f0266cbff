import { jsonPieces } from './print/json';
import { COLOURED, FOR_TERMINAL, PLAIN } from './print/style';
import type { Style } from './print/style';
import { CANNOT_RUN } from './status';

const CHUNK_LENGTH = 1 << 16;

/** Standard output or error. Once its reader has gone, output is dropped, and the command ends with its true status. */
class Channel {
  style: Style;
  private isClosed = false;

  constructor(private readonly stream: NodeJS.WriteStream) {
    this.style = wantsColour(stream) ? (stream.isTTY ? FOR_TERMINAL : COLOURED) : PLAIN;
    stream.on('error', (error: NodeJS.ErrnoException) => {
      this.isClosed = true;
      if (error.code === 'EPIPE' || stream === process.stderr) return;
      process.stderr.write(`jjlab: error: Cannot write the output: ${error.message}\n`);
      process.exit(CANNOT_RUN);
    });
  }

  get isTerminal(): boolean {
    return this.stream.isTTY;
  }

  get width(): number {
    return this.stream.columns || 120;
  }

  /** For a few lines. */
  print(lines: readonly string[]): void {
    if (!this.isClosed && lines.length > 0) this.stream.write(`${lines.join('\n')}\n`);
  }

  /** For any number of lines: waits for a slow reader, so that they do not pile up in memory. */
  async printAll(lines: Iterable<string>): Promise<void> {
    await this.writeAll(lines, '\n');
  }

  async printJson(value: unknown): Promise<void> {
    await this.writeAll(jsonPieces(value), '');
    await this.write('\n');
  }

  private async writeAll(pieces: Iterable<string>, terminator: string): Promise<void> {
    let chunk = '';
    for (const piece of pieces) {
      chunk += piece + terminator;
      if (chunk.length < CHUNK_LENGTH) continue;
      await this.write(chunk);
      if (this.isClosed) return;
      chunk = '';
    }
    await this.write(chunk);
  }

  private async write(text: string): Promise<void> {
    if (!this.isClosed && text !== '') await new Promise((written) => this.stream.write(text, written));
  }
}

function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY && TERM !== 'dumb';
}

export const stdout = new Channel(process.stdout);
export const stderr = new Channel(process.stderr);

export function setColour(on: boolean): void {
  stdout.style = stderr.style = on ? COLOURED : PLAIN;
}
