import type { Node } from '@jjlab/model';
import type { Deadline } from '../deadline';
import { derive } from '../derive/derivation';
import type { Subject } from '../subject';
import { isWellFormed } from '../text/lexemes';
import { extentsIn, splice } from './near-misses';

/** An input, with its tree in a version that accepts it. */
export interface Specimen {
  input: string;
  tree: Node | undefined;
  subject: Subject;
}

const TRY_LIMIT = 3000;
const LONGEST_RUN = 6;

/** Shortens an input for as long as `keep` finds what it is about in the shorter one. */
export function shrink<Found extends Specimen>(
  first: Found,
  keep: (input: string) => Found | undefined,
  deadline: Deadline,
): Found {
  const tried = new Set<string>();
  let best = first;
  for (let hasShrunk = true; hasShrunk;) {
    hasShrunk = false;
    for (const input of simplerThan(best)) {
      if (tried.size === TRY_LIMIT || deadline.hasPassed) return best;
      if (input.length >= best.input.length || tried.has(input) || !isWellFormed(input)) continue;
      tried.add(input);
      const found = keep(input);
      if (!found) continue;
      [best, hasShrunk] = [found, true];
      break;
    }
  }
  return best;
}

/** The large cuts come first. */
function* simplerThan({ input, tree, subject }: Specimen): Generator<string> {
  const cut = (from: number, to: number): string => input.slice(0, from) + input.slice(to);
  const parts = extentsIn(tree);
  for (const node of parts) {
    if (!('children' in node)) continue;
    const starts = [...node.children.map(({ offset }) => offset), node.offset + node.length];
    const ends = [node.offset, ...node.children.map(({ offset, length }) => offset + length)];
    const count = node.children.length;
    for (let size = count; size > 0; size = size > LONGEST_RUN ? size >> 1 : size - 1) {
      // Of the long runs only a few are tried, at both an even and an odd place: items and separators take turns.
      for (let at = 0; at + size <= count; at += size > LONGEST_RUN && at % 2 === 1 ? size | 1 : 1) {
        yield cut(starts[at], starts[at + size]);
        yield cut(ends[at], ends[at + size]);
      }
    }
    const inners = extentsIn(node).filter(
      (it, i) => it.length < node.length && (i < 8 || it.name === node.name),
    );
    for (const inner of inners.slice(0, 16)) {
      yield splice(input, node, input.slice(inner.offset, inner.offset + inner.length));
    }
    const routes = subject.routesFrom(node.name);
    if (routes?.reaches(routes.origin))
      yield splice(input, node, subject.textOf(derive(subject.language, routes.origin)));
  }
  const tokens = parts.filter((it) => 'image' in it).sort((a, b) => a.offset - b.offset);
  for (const [at, token] of tokens.entries()) {
    for (const next of tokens.slice(at + 1, at + LONGEST_RUN)) yield cut(token.offset, next.offset);
    const kind = subject.checked.syntax.tokens.kinds.at(token.kind);
    if (kind) yield splice(input, token, subject.speller.lexemes.textOf(kind, kind.states[0], 0));
    const end = token.offset + token.length;
    yield splice(input, { offset: end, length: (tokens.at(at + 1)?.offset ?? end) - end }, ' ');
  }
  yield input.trim();
  // A single space stays, since it makes the result easier to read.
  for (let size = input.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < input.length; at += size) {
      if (!input.slice(at, at + size).includes(' ') || size > 2) yield cut(at, at + size);
    }
  }
}
