import { combineFixes, type Problem } from '@jjlab/grammar';

const MOST_APART = 3;

/** A sound grammar can have notes by the dozen. Of more than a few with one code, the first names the others' places. */
export function foldRepeats(problems: readonly Problem[]): Problem[] {
  const folds = ({ severity, code }: Problem): boolean => severity === 'info' || code === 'unreachable-state';
  const groups = new Map<string, Problem[]>(problems.filter(folds).map(({ code }) => [code, []]));
  const others = problems.filter((it) => !(folds(it) && groups.get(it.code)?.push(it)));
  return [...groups.values()].reduce((all, group) => {
    if (group.length <= MOST_APART) return [...all, ...group];
    const [first, ...rest] = group.sort((a, b) => a.span.start - b.span.start);
    const each = group.flatMap(({ fixes = [] }) => fixes.slice(0, 1));
    const forAll = {
      title: `Mend all ${each.length} like it`,
      edits: combineFixes(each).edits,
      safe: each.every(({ safe }) => safe),
    };
    const fixes = [...(each.length > 1 ? [forAll] : []), ...(first.fixes ?? [])];
    const related = rest.map(({ message, span }) => ({ message: message.split('\n')[0], span }));
    return [
      ...all,
      { ...first, message: `${first.message}\nThere are ${rest.length} more like it.`, related, fixes },
    ];
  }, others);
}
