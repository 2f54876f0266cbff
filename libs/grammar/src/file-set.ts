import { LineIndex } from '@jjlab/charstream';
import type { GrammarSource, Place } from '@jjlab/model';
import { LineMarkers } from './line-markers';

interface Member {
  file?: string;
  text: string;
  base: number;
  lines?: LineIndex;
  markers?: LineMarkers;
}

/**
 * Lays the grammar and its Java files end to end, so that a running parser can name any place by one number.
 * The grammar comes first, and so keeps its offsets.
 */
export class FileSet {
  private readonly members = new Map<string | undefined, Member>();

  constructor({ grammar, files = {} }: Pick<GrammarSource, 'grammar' | 'files'>) {
    let base = 0;
    for (const [file, text] of [[undefined, grammar] as const, ...Object.entries(files)]) {
      this.members.set(file, { file, text, base });
      base += text.length + 1;
    }
  }

  /** The number of the file's first character. */
  baseOf(file: string): number {
    return this.members.get(file)?.base ?? 0;
  }

  placeAt(position: number): Place {
    const member = [...this.members.values()].reduce((found, it) => (it.base <= position ? it : found));
    const { file, text, base } = member;
    const lines = (member.lines ??= new LineIndex(text));
    const offset = Math.max(0, Math.min(position - base, text.length));
    const place = {
      ...(file !== undefined && { file }),
      line: lines.lineAt(offset),
      column: lines.columnAt(offset),
    };
    return file === undefined ? (member.markers ??= new LineMarkers(text)).follow(place) : place;
  }
}
