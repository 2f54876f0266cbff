import { locating, readSyntax } from '../errors';
import { type Settings, settingsOf, type StandardQueryParserOptions } from '../options';
import type { Query } from '../query/query';
import { buildQuery } from './build';
import {
  analysis,
  dateRanges,
  defaultFields,
  fieldBoosts,
  leadingWildcards,
  matchAll,
  numericRanges,
} from './leaf-processors';
import type { Processor, QueryNode } from './nodes';
import { operators, singleOperands } from './operator-processors';
import { LuceneStandard } from './parser.generated';
import { treeOf } from './syntax-tree';

/** Lucene's flexible parser. `parse` is `parseSyntax`, `process` and `build`, each of which can be used alone. */
export class StandardQueryParser {
  /** The steps of `process`, in order. Add your own, or take some out. */
  readonly processors: Processor[];
  readonly #settings: Settings;

  constructor(defaultField: string | readonly string[], options: StandardQueryParserOptions = {}) {
    const settings = settingsOf('standard', defaultField, options);
    this.#settings = settings;
    this.processors = [
      defaultFields(settings),
      matchAll,
      numericRanges(settings),
      dateRanges(settings),
      leadingWildcards(settings),
      analysis(settings),
      fieldBoosts(settings),
      operators(settings, this instanceof PrecedenceQueryParser),
      singleOperands,
    ];
  }

  /** Throws a ParseException where Lucene refuses. If nothing is left to search for, the query matches nothing. */
  parse(text: string): Query {
    return locating(text, () => this.build(this.process(this.parseSyntax(text))));
  }

  /** The tree of what was written, before the options have their say. */
  parseSyntax(text: string): QueryNode {
    return locating(text, () => treeOf(readSyntax(text, this.#settings.maxLength, LuceneStandard), null));
  }

  process(tree: QueryNode): QueryNode {
    return this.processors.reduce((result, processor) => processor(result), tree);
  }

  /** Takes a processed tree, in which each leaf has its field and the signs say what is required. */
  build(tree: QueryNode): Query {
    return buildQuery(this.#settings, tree);
  }
}

/** The standard parser, in which AND binds more tightly than OR: `a AND b OR c` is `(a AND b) OR c`. */
export class PrecedenceQueryParser extends StandardQueryParser {}
