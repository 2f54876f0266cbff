import {
  breakBefore,
  type Expansion,
  lineEndOf,
  List,
  type Production,
  replacing,
  type Sequence,
  walk,
} from '@jjlab/grammar';
import type { SyntaxTree } from '@jjlab/grammar/tree';
import type { Fix } from '@jjlab/model';
import { spellExpansion } from './spell-expansion';

export interface LoopForm {
  /** On one line and without code. */
  outline: string;
  /** Absent where the code would have to change too. */
  fix?: Fix;
}

/** `A: A() x | y` as `A: y (x)*`. It needs a choice in which the recursive calls open their alternatives. */
export function loopFormOf(
  { name, expansion, returnType }: Production,
  tree: SyntaxTree,
): LoopForm | undefined {
  const { text } = tree;
  let body = expansion;
  while (body?.type === 'sequence' && body.units.length === 1) body = body.units[0];
  if (body?.type !== 'choice') return undefined;
  const isRecursive = ({ units: [first] }: Sequence): boolean =>
    first.type === 'call' && first.name.text === name.text;
  const bases = body.alternatives.filter((it) => !isRecursive(it));
  const tails = body.alternatives
    .filter(isRecursive)
    .map((it) => ({ ...it, start: it.units[0].end, units: it.units.slice(1) }));
  if (bases.length === 0 || tails.length === 0 || tails.some((it) => spellExpansion(it, text) === ''))
    return undefined;

  const write = (spell: (sequence: Sequence) => string, gap: string): string => {
    const heads = bases.map((it) => spell(it) || '{}');
    const loop = `( ${tails.map(spell).join(' | ')} )*`;
    if (heads.length === 1 && /^\{\s*\}$/.test(heads[0])) return loop;
    return `${heads.length > 1 ? `( ${heads.join(' | ')} )` : heads[0]}${gap}${loop}`;
  };
  const outline = write((it) => spellExpansion(it, text), ' ');
  let hasCode = false;
  let passesValues = returnType.text.trim() !== 'void';
  walk(body, (it: Expansion) => {
    hasCode ||= it.type === 'node' || (it.type === 'action' && it.code.text.trim() !== '');
    passesValues ||= it.type === 'call' && it.name.text === name.text && it.args.text.trim() !== '';
  });
  if (passesValues) return { outline };

  const list = new List(tree, body.alternatives);
  const parts = new Map(body.alternatives.map((it, i) => [it.end, list.movedOf(i)]));
  const gap = breakBefore(text, list.extent.start);
  const lineEnd = gap === ' ' ? lineEndOf(text) : gap;
  const withComments = ({ start, end }: Sequence): string => {
    const { leading = [], trailing = [] } = parts.get(end) ?? {};
    const closed = (comment: string): string => (comment.startsWith('//') ? comment + lineEnd : comment);
    return [...leading.map(closed), text.slice(start, end).trim(), ...trailing.map(closed)].join(' ');
  };
  const edit = replacing(list.extent, write(withComments, gap));
  return { outline, fix: { title: 'Write it as a loop', edits: [edit], safe: !hasCode } };
}
