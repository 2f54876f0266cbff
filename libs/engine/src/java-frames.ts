import type { MethodSpan } from '@jjlab/compiler';
import type { FileSet } from '@jjlab/grammar';
import type { Frame } from '@jjlab/model';

/** Turns the positions behind a JavaScript stack into Java's frames. */
export class JavaFrames {
  /** A grammar that prints its traces asks for the same few again and again. */
  private readonly known = new Map<number, Frame | undefined>();

  constructor(
    private readonly methods: readonly MethodSpan[],
    private readonly files: FileSet,
  ) {}

  /** A position that lies in no method is left out. */
  at(positions: readonly number[]): Frame[] {
    return positions.flatMap((position) => {
      if (!this.known.has(position)) this.known.set(position, this.find(position));
      const frame = this.known.get(position);
      return frame ? { ...frame } : [];
    });
  }

  private find(position: number): Frame | undefined {
    const innermost = this.methods
      .filter(({ start, end }) => start <= position && position < end)
      .sort((a, b) => b.start - a.start || a.end - b.end)
      .at(0);
    return (
      innermost && { className: innermost.className, method: innermost.name, ...this.files.placeAt(position) }
    );
  }
}
