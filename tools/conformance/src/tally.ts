import type { Verdict } from './compare/judge';
import { type Theme, themeOf } from './generate/generate';

const COLUMNS = ['grammars', 'rejected', 'run', 'inputs', 'accepted', 'endless'] as const;
type Row = Record<(typeof COLUMNS)[number], number>;

/** Counts what was really compared. */
export class Tally {
  private readonly rows = new Map<Theme | 'all', Row>();
  private readonly faults = new Map<string, number[]>();

  add(seed: number, { answer: { accepted, hangs, runs = [] }, faults }: Verdict): void {
    const parses = runs.map(([, parse]) => parse);
    const counts: Row = {
      grammars: 1,
      rejected: Number(!accepted && !hangs),
      run: Number(runs.length > 0),
      inputs: parses.length,
      accepted: parses.filter(({ endless, error }) => !endless && !error).length,
      endless: parses.filter(({ endless }) => endless).length,
    };
    for (const name of ['all', themeOf(seed)] as const) {
      const row = this.rows.get(name);
      if (row) for (const column of COLUMNS) row[column] += counts[column];
      else this.rows.set(name, { ...counts });
    }
    for (const name of hangs ? ['hangs'] : faults)
      this.faults.set(name, [...(this.faults.get(name) ?? []), seed]);
  }

  print(): void {
    const share = (part: number, whole: number): string =>
      `${part} (${Math.round((100 * part) / (whole || 1))}%)`;
    const line = ([name, ...cells]: (string | number)[]): void =>
      console.log(String(name).padEnd(10) + cells.map((it) => String(it).padStart(14)).join(''));
    line(['theme', ...COLUMNS]);
    for (const [name, it] of [...this.rows].sort(([a], [b]) => a.localeCompare(b)))
      line([
        name,
        it.grammars,
        share(it.rejected, it.grammars),
        share(it.run, it.grammars),
        it.inputs,
        share(it.accepted, it.inputs),
        it.endless,
      ]);
    console.log('\nGrammars in which a known fault of JavaCC showed:');
    for (const [name, seeds] of [...this.faults].sort(([, a], [, b]) => b.length - a.length)) {
      const first = seeds.sort((a, b) => a - b).slice(0, 5);
      console.log(`${String(seeds.length).padStart(6)}  ${name.padEnd(28)}seeds ${first.join(' ')}`);
    }
  }
}
