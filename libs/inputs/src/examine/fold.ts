import { combineFixes, type Problem } from '@jjlab/grammar';

/** Codes that a sound grammar can have by the dozen. */
const FOLDED = new Set(['unused-token', 'unused-production', 'needless-lookahead']);
const MOST_APART = 3;

/** Where one of those comes more than a few times, the first stands for all and names the others' places. */
export function foldRepeats(problems: readonly Problem[]): Problem[] {
  const groups = new Map([...FOLDED].map((code): [string, Problem[]] => [code, []]));
  const others = problems.filter((it) => !groups.get(it.code)?.push(it));
  return [...groups.values()].reduce((all, group) => {
    if (group.length <= MOST_APART) return [...all, ...group];
    const [first, ...rest] = group.sort((a, b) => a.span.start - b.span.start);
    const { edits } = combineFixes(group.flatMap(({ fixes = [] }) => fixes));
    const fixes = first.fixes?.flatMap((fix) => [
      fix,
      { ...fix, title: `${fix.title} at all ${group.length} places`, edits },
    ]);
    const related = rest.map(({ message, span }) => ({ message, span }));
    return [
      ...all,
      { ...first, message: `${first.message} The same holds at ${rest.length} more places.`, related, fixes },
    ];
  }, others);
}
