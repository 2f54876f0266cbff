import { LineIndex } from '@jjlab/charstream';
import type { Place, Range } from '@jjlab/model';
import { codeLexemes, commentsBetween, type Cut, LINE_MARKER } from './reader/lexemes';

const ANY_MARKER = new RegExp(LINE_MARKER.source);

function markersIn(text: string): Cut[] {
  if (!ANY_MARKER.test(text)) return [];
  const markers: Cut[] = [];
  let end = 0;
  for (const { from, to } of codeLexemes(text, 0, 'java')) {
    for (const it of commentsBetween(text, end, from)) if (text[it.from] === '#') markers.push(it);
    end = to;
  }
  return markers;
}

/** Code without its line markers, in which all else keeps its offset. */
export function withoutLineMarkers(code: string): string {
  const markers = markersIn(code);
  const blanked = markers.map(({ from, to }, i) =>
    code.slice(markers[i - 1]?.to, from).padEnd(to - (markers[i - 1]?.to ?? 0)),
  );
  return blanked.join('') + code.slice(markers.at(-1)?.to);
}

/** From the line `first` of the grammar on, the text is that of `file` from its `line` on. */
interface Stretch {
  first: number;
  file: string | undefined;
  line: number;
}

/** Leads from a grammar that the C preprocessor has written back to its templates. */
export class LineMarkers {
  private readonly stretches: Stretch[] = [];

  constructor(grammar: string) {
    let lines: LineIndex | undefined;
    for (const { from, to } of markersIn(grammar)) {
      const [, line, quoted] = /(\d+)(?:\s*"(.*)")?/.exec(grammar.slice(from, to)) ?? [];
      // A name in angle brackets, such as <stdin>, is that of no file.
      const named = /^(<.*>)?$/.test(quoted ?? '') ? undefined : quoted.replace(/\\(.)/g, '$1');
      this.stretches.push({
        first: (lines ??= new LineIndex(grammar)).lineAt(from) + 1,
        file: quoted === undefined ? this.stretches.at(-1)?.file : named,
        line: Number(line),
      });
    }
  }

  /** Gives a place of the grammar as one of its template, if a marker names one. A range ends in the file where it begins. */
  follow<At extends Place & Partial<Range>>(place: At): At {
    const { line, endLine } = place;
    const stretch = place.file === undefined ? this.stretchAt(line) : undefined;
    if (stretch?.file === undefined) return place;
    const lineOf = (it: number, { first, line: start }: Stretch): number => start + it - first;
    const last = this.stretchAt(endLine ?? line);
    const start = lineOf(line, stretch);
    return {
      ...place,
      file: stretch.file,
      line: start,
      ...(endLine !== undefined && {
        endLine: last?.file === stretch.file ? Math.max(start, lineOf(endLine, last)) : start,
      }),
      generated: { line, ...(endLine !== undefined && { endLine }) },
    };
  }

  private stretchAt(line: number): Stretch | undefined {
    return this.stretches.findLast(({ first }) => first <= line);
  }
}
