import type { QueryParserOptions } from '../options';
import type { Query } from '../query/query';
import { escape } from '../text/escapes';
import { QueryParser } from './query-parser';

export interface ExtensionQuery {
  /** The field without the key. */
  field: string;
  /** The word or the phrase, unescaped and not analysed. */
  rawQueryString: string;
  topLevelParser: ExtendableQueryParser;
}

/** Gives the query for a clause, or null to drop it. It can throw a ParseException. */
export type ParserExtension = (query: ExtensionQuery) => Query | null;

/** Handlers by key, and the form of a field's name that calls one: `field`, the delimiter, `key`. */
export class Extensions {
  readonly delimiter: string;
  readonly #handlers = new Map<string, ParserExtension>();

  constructor(delimiter = ':') {
    if (typeof delimiter !== 'string' || delimiter.length !== 1) {
      throw new TypeError('The delimiter must be one character');
    }
    this.delimiter = delimiter;
  }

  add(key: string, extension: ParserExtension): this {
    this.#handlers.set(key, extension);
    return this;
  }

  getExtension(key: string): ParserExtension | undefined {
    return this.#handlers.get(key);
  }

  /** Splits at the first delimiter. If nothing stands before that, the field is the default one. */
  splitExtensionField(defaultField: string, field: string): { field: string; key: string | null } {
    const at = field.indexOf(this.delimiter);
    return at < 0
      ? { field, key: null }
      : { field: field.slice(0, at) || defaultField, key: field.slice(at + 1) };
  }

  escapeExtensionField(field: string): string {
    return escape(field);
  }

  /** The name to write in a query, escaped. Without a field it means the default one. */
  buildExtensionField(key: string, field = ''): string {
    return this.escapeExtensionField(field + this.delimiter + key);
  }
}

/** Hands the words and phrases of a field such as `title\:key` to the handler of that key. */
export class ExtendableQueryParser extends QueryParser {
  readonly extensions: Extensions;
  readonly #defaultField: string;

  constructor(defaultField: string, options: QueryParserOptions & { extensions?: Extensions } = {}) {
    const { extensions = new Extensions(), ...rest } = options;
    super(defaultField, rest);
    this.extensions = extensions;
    this.#defaultField = defaultField;
  }

  protected override getFieldQuery(name: string, text: string, quoted: boolean): Query | null {
    const { field, key } = this.extensions.splitExtensionField(this.#defaultField, name);
    const extension = key === null ? undefined : this.extensions.getExtension(key);
    if (!extension) return super.getFieldQuery(name, text, quoted);
    return extension({ field, rawQueryString: text, topLevelParser: this });
  }
}
