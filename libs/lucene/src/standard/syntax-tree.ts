// From what the grammar gives, which is the text as it was written, to nodes with fields and values.
import { blaming, placeOf } from '../errors';
import { similarityOf, slopOf } from '../rules';
import { unescape, withoutQuotes } from '../text/escapes';
import { parseFloat32 } from '../text/numbers';
import type { QueryNode } from './nodes';
import type { Syntax, Written } from './parser.generated';

/** Lucene's standard syntax has this built in, whatever `fuzzyMinSim` says. */
const DEFAULT_EDITS = 2;

/** A negation that stands alone gets a list, without which nothing would be there to exclude it from. */
export function treeOf(syntax: Syntax, field: string | null): QueryNode {
  const node = nodeOf(syntax, field);
  return node.kind === 'modifier' && node.modifier === '-' ? { kind: 'list', children: [node] } : node;
}

function nodeOf(syntax: Syntax, field: string | null): QueryNode {
  switch (syntax.kind) {
    case 'list':
    case 'and':
    case 'or': {
      const children: QueryNode[] = [];
      for (const child of syntax.children) children.push(nodeOf(child, field));
      return { kind: syntax.kind, children };
    }
    case 'modifier':
      return { ...syntax, child: nodeOf(syntax.child, field) };
    case 'field':
      return nodeOf(syntax.child, plain(syntax.field));
    case 'group':
      return { kind: 'group', child: treeOf(syntax.child, field) };
    case 'boost': {
      const boost = parseFloat32(syntax.boost.image) ?? 1;
      return { kind: 'boost', boost, child: nodeOf(syntax.child, field), place: placeOf(syntax.boost) };
    }
    case 'phrase': {
      const { text, tilde } = syntax;
      return {
        kind: 'phrase',
        field,
        text: plain(text, text.image.slice(1, -1)),
        slop: slopOf(tilde?.image),
        place: placeOf(text),
      };
    }
    case 'word':
    case 'regexp':
      return wordOf(syntax, field);
    case 'range': {
      const { open, lower, upper, close } = syntax;
      return {
        kind: 'range',
        field,
        lower: boundOf(lower, withoutQuotes(lower.image)),
        upper: boundOf(upper, withoutQuotes(upper.image)),
        includeLower: open.image === '[',
        includeUpper: close.image === ']',
        place: placeOf(open, close),
      };
    }
    case 'comparison': {
      const { operator, bound } = syntax;
      const value = boundOf(bound, bound.image.startsWith('"') ? bound.image.slice(1, -1) : bound.image);
      return {
        kind: 'range',
        field: plain(syntax.field),
        lower: operator.startsWith('>') ? value : null,
        upper: operator.startsWith('<') ? value : null,
        includeLower: operator !== '>',
        includeUpper: operator !== '<',
        place: placeOf(syntax.field, bound),
      };
    }
  }
}

function wordOf(
  { kind, text: written, tilde }: Extract<Syntax, { text: Written }>,
  field: string | null,
): QueryNode {
  const place = placeOf(written);
  if (kind === 'regexp' && !tilde) return { kind, field, text: written.image.slice(1, -1), place };
  // With a tilde, a regular expression is a word that has slashes in it.
  const text = plain(written);
  const similarity = tilde && blaming(placeOf(tilde), () => similarityOf(tilde.image, DEFAULT_EDITS));
  // As in Lucene, one wildcard makes wildcards of the escaped ones too.
  if (/[*?]/.test(withEscapesMasked(written.image))) {
    return { kind: /^[^*?]+\*$/.test(text) ? 'prefix' : 'wildcard', field, text, place };
  }
  return similarity === undefined
    ? { kind: 'term', field, text, place }
    : { kind: 'fuzzy', field, text, similarity, place };
}

function boundOf(written: Written, image: string): string | null {
  const text = plain(written, image);
  return text === '' || withEscapesMasked(image) === '*' ? null : text;
}

/** `\*` is no wildcard, but `\u002a` is one. */
function withEscapesMasked(image: string): string {
  return unescape(image.replace(/\\[^u]/g, '_'));
}

function plain(written: Written, image = written.image): string {
  return blaming(placeOf(written), () => unescape(image));
}
