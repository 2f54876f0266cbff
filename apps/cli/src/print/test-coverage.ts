import { LineIndex } from '@jjlab/charstream';
import { describeGap, findGaps, percentOf, tally } from '@jjlab/golden';
import type { GrammarCoverage } from '@jjlab/golden';
import type { CoveragePoint } from '@jjlab/model';
import type { GrammarFile } from '@jjlab/project/node';
import { GrammarText } from './project-texts';
import { printable } from './style';
import type { Style } from './style';

export interface Covered {
  grammar: GrammarFile;
  coverage: GrammarCoverage;
}

const KINDS = ['production', 'alternative', 'option', 'loop', 'token'] as const;
const MOST_GAPS = 20;
const EXCERPT_LENGTH = 50;

export function formatCoverage({ grammar, coverage }: Covered, showsAll: boolean, style: Style): string[] {
  const { name, source } = grammar;
  const grammarText = new GrammarText(name, source.grammar);
  const { lines } = grammarText;
  const parts = KINDS.map((kind) => ({ kind, ...tally(coverage, kind) }))
    .filter(({ total }) => total > 0)
    .map(({ kind, covered, total }) => `${kind}s ${covered}/${total}`);
  const gaps = findGaps(coverage);
  const shown = gaps.slice(0, showsAll ? undefined : MOST_GAPS).map((point) => {
    const place = grammarText.label(lines.lineAt(point.start), lines.columnAt(point.start));
    const text = point.decision === undefined ? '' : `  ${excerptOf(source.grammar, point)}`;
    return `  ${printable(`${place}: ${describeGap(point)}`)}${style.dim(printable(text))}`;
  });
  const percent = (gaps.length === 0 ? style.green : style.yellow)(`${percentOf(tally(coverage))}%`);
  return [
    `Coverage of ${style.bold(printable(name))}: ${percent} (${parts.join(', ')})`,
    ...shown,
    ...(gaps.length > shown.length
      ? [`  … and ${gaps.length - shown.length} more, which --verbose lists`]
      : []),
  ];
}

function excerptOf(grammar: string, { start, end }: CoveragePoint): string {
  const chars = [...grammar.slice(start, end).replace(/\s+/g, ' ')];
  return chars.slice(0, EXCERPT_LENGTH).join('') + (chars.length > EXCERPT_LENGTH ? '…' : '');
}

export function coverageAsJson({ grammar, coverage }: Covered): object {
  const lines = new LineIndex(grammar.source.grammar);
  const uncovered = coverage.points
    .filter((_point, index) => coverage.hits[index] === 0)
    .sort((a, b) => a.start - b.start)
    .map(({ kind, label, start, end }) => {
      const last = Math.max(start, end - 1);
      return {
        kind,
        label,
        line: lines.lineAt(start),
        column: lines.columnAt(start),
        endLine: lines.lineAt(last),
        endColumn: lines.columnAt(last),
      };
    });
  const all = tally(coverage);
  const kinds = Object.fromEntries(KINDS.map((kind) => [kind, tally(coverage, kind)]));
  return { type: 'coverage', grammar: grammar.name, percent: percentOf(all), ...all, kinds, uncovered };
}

/** One record of a tracefile. A production is a function, and each choice, option and loop a block of branches. */
export function formatLcov({ grammar, coverage }: Covered): string[] {
  const { points, hits } = coverage;
  const lines = new LineIndex(grammar.source.grammar);
  const entries = points.map((point, index) => ({
    ...point,
    index,
    line: lines.lineAt(point.start),
    count: hits[index],
  }));
  const functions = entries.filter(({ kind }) => kind === 'production');
  const reached = new Set(entries.filter(({ count }) => count > 0).map(({ decision }) => decision));
  const branches = entries.flatMap(({ decision, index, count }) =>
    decision === undefined
      ? []
      : {
          count,
          text: `${entries[decision].line},${decision},${index - decision},${reached.has(decision) ? count : '-'}`,
        },
  );
  const byLine = new Map<number, number>();
  for (const { line, count } of entries) byLine.set(line, Math.max(byLine.get(line) ?? 0, count));
  const counted = [...byLine].sort(([a], [b]) => a - b).map(([line, count]) => ({ line, count }));
  const totals = (prefix: string, all: { count: number }[]): string[] => [
    `${prefix}F:${all.length}`,
    `${prefix}H:${all.filter(({ count }) => count > 0).length}`,
  ];
  return [
    'TN:',
    `SF:${printable(grammar.name)}`,
    ...functions.map(({ line, label }) => `FN:${line},${label}`),
    ...functions.map(({ count, label }) => `FNDA:${count},${label}`),
    ...totals('FN', functions),
    ...branches.map(({ text }) => `BRDA:${text}`),
    ...totals('BR', branches),
    ...counted.map(({ line, count }) => `DA:${line},${count}`),
    ...totals('L', counted),
    'end_of_record',
  ];
}
