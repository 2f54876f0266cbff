import type { Extent, Node } from '@jjlab/model';
import type { Random } from '../random';
import type { Subject } from '../subject';

/** The nodes and tokens of a tree that hold some text, each before those inside it. */
export function extentsIn(tree: Node | undefined): Node['children'] {
  const found: Node['children'] = tree ? [tree] : [];
  for (const part of found) {
    if ('children' in part) for (const child of part.children) if (child.length > 0) found.push(child);
  }
  return found;
}

export function splice(text: string, { offset, length }: Extent, replacement: string): string {
  return text.slice(0, offset) + replacement + text.slice(offset + length);
}

/** The input with one small slip: a token or a phrase lost, doubled, moved or replaced, or a character. */
export function nearMiss(input: string, tree: Node | undefined, subject: Subject, random: Random): string {
  const { lexemes } = subject.speller;
  const parts = extentsIn(tree);
  if (parts.length === 0 || random.chance(0.2)) {
    const place = { offset: random.below(input.length + 1), length: random.below(2) };
    return splice(input, place, random.chance(0.3) ? '' : random.pick(lexemes.matcher.alphabet));
  }
  const part = random.pick(parts);
  const textOf = ({ offset, length }: Extent): string => input.slice(offset, offset + length);
  const token = random.pick(subject.checked.syntax.tokens.kinds);
  const word = lexemes.textOf(token, token.states[0], random.seed(), true);
  const gap = input.includes(' ') ? ' ' : '';
  const [own, other] = [textOf(part), textOf(random.pick(parts))];
  const slips = [[], [own, own], [word], [word, own], [own, word], [other], [other, own]];
  return splice(input, part, random.pick(slips).join(gap));
}
