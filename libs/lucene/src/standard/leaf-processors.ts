import { ParseException } from '@jjlab/runtime';
import type { Settings } from '../options';
import type { NumericType } from '../query/ranges';
import { checkLeadingWildcard } from '../rules';
import { analyze, byPosition, isOnePosition } from '../text/analyzer';
import {
  convert,
  neighbour,
  type NumberSymbols,
  numberSymbols,
  readNumber,
  withLatinDigits,
} from '../text/numbers';
import { fieldOf, type LeafNode, mapNodes, type Processor, type QueryNode } from './nodes';

function onLeaves(change: (node: LeafNode, field: string) => QueryNode | null): Processor {
  return (tree) => mapNodes(tree, (node) => ('field' in node ? change(node, fieldOf(node)) : node));
}

function groupOf(kind: 'list' | 'or', children: QueryNode[]): QueryNode {
  return { kind: 'group', child: { kind, children } };
}

export function defaultFields({ fields }: Settings): Processor {
  return (tree) =>
    mapNodes(tree, (node) => {
      if (!('field' in node) || node.field !== null) return node;
      const copies = fields.map((field) => ({ ...node, field }));
      return copies.length === 1 ? copies[0] : groupOf('or', copies);
    });
}

/** However the star is written, even in quotes or with a backslash. */
export const matchAll: Processor = (tree) =>
  onLeaves((node, field) => {
    if (field !== '*' || node.kind === 'regexp') return node;
    if (node.kind === 'range' && [node.lower, node.upper].some((bound) => (bound ?? '*') === '*')) {
      throw new ParseException('A range on the field * cannot have the bound *');
    }
    return 'text' in node && node.text === '*' ? { kind: 'matchAll', place: node.place } : node;
  })(tree);

const EXTREMES: Record<NumericType, [number, number] | [bigint, bigint]> = {
  int: [-(2 ** 31), 2 ** 31 - 1],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  float: [-Infinity, Infinity],
  double: [-Infinity, Infinity],
};

export function numericRanges({ numericFields, locale }: Settings): Processor {
  if (numericFields.size === 0) return (tree) => tree;
  const symbols = numberSymbols(locale);
  return onLeaves((node, field) => {
    const type = numericFields.get(field);
    if (!type || node.kind === 'regexp') return node;
    const range = { ...node, kind: 'pointRange', type } as const;
    if ('text' in node) {
      const value = numberOf(node.text, field, type, symbols);
      return { ...range, lower: value, upper: value };
    }
    if (node.kind !== 'range') return node;
    const [lower, upper] = [node.lower, node.upper].map((bound, side) =>
      bound === null ? EXTREMES[type][side] : numberOf(bound, field, type, symbols),
    );
    return {
      ...range,
      lower: node.includeLower ? lower : neighbour(lower, type, 1),
      upper: node.includeUpper ? upper : neighbour(upper, type, -1),
    };
  });
}

function numberOf(text: string, field: string, type: NumericType, symbols: NumberSymbols): number | bigint {
  const number = readNumber(withLatinDigits(text), symbols);
  if (!number) throw new ParseException(`The field ${field} needs a number`);
  return convert(number.value, type);
}

export function dateRanges(settings: Settings): Processor {
  return onLeaves((node, field) => {
    const dateOf = settings.datesOf(field);
    if (node.kind !== 'range' || !dateOf) return node;
    const lower = node.lower && dateOf(node.lower, false);
    // Unlike the classic parser, it gives up on both bounds if the first is no date.
    if (node.lower && !lower) return node;
    return { ...node, lower, upper: node.upper && (dateOf(node.upper, node.includeUpper) ?? node.upper) };
  });
}

/** Even one that is escaped, if the term has a wildcard elsewhere. */
export function leadingWildcards(settings: Settings): Processor {
  return onLeaves((node) => {
    checkLeadingWildcard(
      settings,
      (node.kind === 'wildcard' || node.kind === 'prefix') && /^[*?]/.test(node.text),
    );
    return node;
  });
}

/** Unlike the classic parser, it takes no notice of a token's length, and makes plain clauses of synonyms. */
export function analysis(settings: Settings): Processor {
  return onLeaves((node, field) => {
    if (node.kind !== 'term' && node.kind !== 'phrase') return node;
    const { place } = node;
    const tokens = analyze(settings.analyzer, field, node.text);
    const { terms, positions } = byPosition(tokens, settings.enablePositionIncrements);
    if (node.kind === 'phrase' && tokens.length > 0 && !isOnePosition(tokens)) {
      return {
        kind: 'analyzedPhrase',
        field,
        terms,
        positions,
        slop: node.slop ?? settings.phraseSlop,
        place,
      };
    }
    if (tokens.length === 1) return { ...node, text: tokens[0].term };
    const choices = terms.map((texts): QueryNode => {
      const children = texts.map((text): QueryNode => ({ kind: 'term', field, text, place }));
      return children.length === 1 ? children[0] : { kind: 'or', children };
    });
    if (choices.length === 0) return null;
    if (isOnePosition(tokens)) return { kind: 'group', child: choices[0] };
    const required = (child: QueryNode): QueryNode => ({ kind: 'modifier', modifier: '+', child });
    return groupOf('list', settings.requiresAll ? choices.map(required) : choices);
  });
}

export function fieldBoosts({ boosts }: Settings): Processor {
  const boostLeaves = onLeaves((node, field) => {
    const boost = boosts.get(field);
    return boost === undefined ? node : { kind: 'boost', boost, child: node };
  });
  // Lucene forgets the boost if the whole query is one quoted term with a slop.
  return (tree) =>
    tree.kind !== 'analyzedPhrase' && 'slop' in tree && tree.slop !== undefined ? tree : boostLeaves(tree);
}
