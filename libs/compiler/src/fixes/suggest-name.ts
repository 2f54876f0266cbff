import { type Name, type Problem, replacing, type Span } from '@jjlab/grammar';

/** Longer names are compared only by their start, which keeps the cost of a comparison small. */
const LONGEST = 64;
/** Each one compares a name with all others. */
const MOST_SUGGESTIONS = 50;

/** How many insertions, deletions, replacements and swaps of neighbours turn one text into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Case does not count. */
function closestTo(name: string, known: Iterable<string>): string | undefined {
  const fold = (text: string): string => text.slice(0, LONGEST).toLowerCase();
  let closest: string | undefined;
  let limit = Math.min(3, Math.floor((name.length + 1) / 3));
  for (const other of known) {
    if (Math.abs(other.length - name.length) > limit || other === name) continue;
    const steps = distance(fold(name), fold(other));
    if (steps <= limit) [closest, limit] = [other, steps - 1];
  }
  return closest;
}

/** Adds "Did you mean" to the problem of an unknown name, if a known one is like it. `earlier` problems came before it. */
export function suggesting(problem: Problem, name: Name, known: Iterable<string>, earlier: number): Problem {
  const meant = earlier < MOST_SUGGESTIONS ? closestTo(name.text, known) : undefined;
  if (meant === undefined) return problem;
  const fix = { title: `Change it to ${meant}`, edits: [replacing(name, meant)], safe: false };
  return { ...problem, message: `${problem.message} Did you mean ${meant}?`, fixes: [fix] };
}

/** For a name that is known, but as another kind of thing. */
export function rewriting(problem: Problem, span: Span, purpose: string, text: string): Problem {
  const fixes = [{ title: `Change it to ${text}`, edits: [replacing(span, text)], safe: false }];
  return { ...problem, message: `${problem.message} ${purpose}, write ${text}.`, fixes };
}
