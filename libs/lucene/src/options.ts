import type { NumericType } from './query/ranges';
import { type Analyzer, lowerCase, splitOnWhitespace } from './text/analyzer';
import { DateReader, type DateResolution, RESOLUTION_DIGITS } from './text/dates';

type ByField<T> = Readonly<Record<string, T>>;

interface CommonOptions {
  /** What holds between clauses that have no operator. 'OR' by default. */
  defaultOperator?: 'OR' | 'AND';
  /** Makes the terms of words and phrases. By default it splits on white space. */
  analyzer?: Analyzer;
  /** Is applied to prefixes, wildcards, fuzzy terms, regular expressions and bounds, which are not analysed. */
  normalizer?: (text: string, field: string) => string;
  /** Lower-cases those, after the normalizer. Off by default. */
  lowercaseExpandedTerms?: boolean;
  /** The slop of a phrase that gives none. 0 by default. */
  phraseSlop?: number;
  /** For a `~` without a number: that many edits, or below 1 a share of the term that must match. 2 by default. */
  fuzzyMinSim?: number;
  /** How many characters at the start of a fuzzy term must match exactly. 0 by default. */
  fuzzyPrefixLength?: number;
  /** Lets a term start with `*` or `?`. Off by default. */
  allowLeadingWildcard?: boolean;
  /** Keeps the gaps that stop words leave in a phrase. On by default. */
  enablePositionIncrements?: boolean;
  /** The most clauses that one BooleanQuery may have. 1024 by default. */
  maxClauseCount?: number;
  /** The longest query that is read, in UTF-16 units. A million by default. */
  maxLength?: number;
  /** The language tag by which dates and numbers are read. The host's by default. */
  locale?: string;
  /** The zone in which dates are meant. The host's by default. */
  timeZone?: string;
  /** With this, a bound that is a date becomes a term such as 20240131. */
  dateResolution?: DateResolution;
  /** The same for single fields. */
  dateResolutions?: ByField<DateResolution>;
  /** A boost for each field. */
  boosts?: ByField<number>;
}

export interface QueryParserOptions extends CommonOptions {
  /** Gives the analyzer one word at a time, and not a whole run of plain words. Off by default. */
  splitOnWhitespace?: boolean;
  /** Makes a phrase of a word that has several terms. It implies `splitOnWhitespace`. Off by default. */
  autoGeneratePhraseQueries?: boolean;
  /** Makes a phrase of a synonym that has several words. Off by default. */
  autoGenerateMultiTermSynonymsPhraseQuery?: boolean;
}

export interface StandardQueryParserOptions extends CommonOptions {
  /** The fields that hold numbers. */
  numericFields?: ByField<NumericType>;
}

/** A value is sound if it passes the test. The text says what would. */
type Rule = [test: (value: unknown) => boolean, wanted: string];

const ofType = (type: string): Rule => [(value) => typeof value === type, `a ${type}`];
const oneOf = (...choices: string[]): Rule => [
  (value) => choices.includes(value as string),
  `one of ${choices.join(', ')}`,
];
const wholeFrom = (least: number): Rule => [
  (value) => Number.isInteger(value) && (value as number) >= least,
  `a whole number from ${least} up`,
];
const byField = ([test, wanted]: Rule): Rule => [
  (value) =>
    Object.prototype.toString.call(value) === '[object Object]' && Object.values(value as object).every(test),
  `an object with ${wanted} for each field`,
];

const FLAG = ofType('boolean');
const SIZE: Rule = [
  (value) => typeof value === 'number' && value >= 0 && Math.fround(value) < Infinity,
  'a finite number from 0 up',
];
const RESOLUTION = oneOf(...Object.keys(RESOLUTION_DIGITS));

const COMMON_RULES: Record<keyof CommonOptions, Rule> = {
  defaultOperator: oneOf('OR', 'AND'),
  analyzer: ofType('function'),
  normalizer: ofType('function'),
  lowercaseExpandedTerms: FLAG,
  phraseSlop: wholeFrom(0),
  fuzzyMinSim: SIZE,
  fuzzyPrefixLength: wholeFrom(0),
  allowLeadingWildcard: FLAG,
  enablePositionIncrements: FLAG,
  maxClauseCount: wholeFrom(1),
  maxLength: wholeFrom(1),
  locale: ofType('string'),
  timeZone: ofType('string'),
  dateResolution: RESOLUTION,
  dateResolutions: byField(RESOLUTION),
  boosts: byField(SIZE),
};

const RULES: {
  classic: Record<keyof QueryParserOptions, Rule>;
  standard: Record<keyof StandardQueryParserOptions, Rule>;
} = {
  classic: {
    ...COMMON_RULES,
    splitOnWhitespace: FLAG,
    autoGeneratePhraseQueries: FLAG,
    autoGenerateMultiTermSynonymsPhraseQuery: FLAG,
  },
  standard: { ...COMMON_RULES, numericFields: byField(oneOf('int', 'long', 'float', 'double')) },
};

/** A parser's options, checked and with their defaults. Maps keep a field named `constructor` harmless. */
export interface Settings {
  fields: readonly string[];
  /** Whether the fields were given as a list, even of one. */
  isMultiField: boolean;
  requiresAll: boolean;
  analyzer: Analyzer;
  normalize(field: string, text: string): string;
  phraseSlop: number;
  fuzzyMinSim: number;
  fuzzyPrefixLength: number;
  allowLeadingWildcard: boolean;
  enablePositionIncrements: boolean;
  maxClauseCount: number;
  maxLength: number;
  locale: string | undefined;
  /** Null unless the field holds dates. The function gives null for a text that is none. */
  datesOf(field: string): ((text: string, atEndOfDay: boolean) => string | null) | null;
  boosts: ReadonlyMap<string, number>;
  numericFields: ReadonlyMap<string, NumericType>;
  splitOnWhitespace: boolean;
  autoPhrases: boolean;
  autoSynonymPhrases: boolean;
}

export function settingsOf(
  parser: keyof typeof RULES,
  defaultField: string | readonly string[],
  options: QueryParserOptions & StandardQueryParserOptions,
): Settings {
  const fields = [defaultField].flat();
  if (fields.length === 0 || fields.some((field) => typeof field !== 'string')) {
    throw new TypeError('The default field must be a string, or a list of at least one');
  }
  const rules = new Map(Object.entries(RULES[parser]));
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = rules.get(name);
    if (!rule) throw new TypeError(`The ${parser} parser has no option ${name}`);
    if (!rule[0](value)) throw new TypeError(`The option ${name} must be ${rule[1]}`);
  }
  const { normalizer, lowercaseExpandedTerms, locale, dateResolution } = options;
  const autoPhrases = options.autoGeneratePhraseQueries ?? false;
  if (autoPhrases && options.splitOnWhitespace === false) {
    throw new TypeError('The option autoGeneratePhraseQueries needs splitOnWhitespace');
  }
  const resolutions = new Map(Object.entries(options.dateResolutions ?? {}));
  const dates = dateResolution || resolutions.size > 0 ? new DateReader(locale, options.timeZone) : null;
  return {
    fields,
    isMultiField: typeof defaultField !== 'string',
    requiresAll: options.defaultOperator === 'AND',
    analyzer: options.analyzer ?? splitOnWhitespace,
    normalize(field, text) {
      const normal = normalizer ? normalizer(text, field) : text;
      return lowercaseExpandedTerms ? lowerCase(normal) : normal;
    },
    phraseSlop: options.phraseSlop ?? 0,
    fuzzyMinSim: Math.fround(options.fuzzyMinSim ?? 2),
    fuzzyPrefixLength: options.fuzzyPrefixLength ?? 0,
    allowLeadingWildcard: options.allowLeadingWildcard ?? false,
    enablePositionIncrements: options.enablePositionIncrements ?? true,
    maxClauseCount: options.maxClauseCount ?? 1024,
    maxLength: options.maxLength ?? 1_000_000,
    locale,
    datesOf(field) {
      const resolution = resolutions.get(field) ?? dateResolution;
      return dates && resolution ? (text, atEndOfDay) => dates.termOf(text, resolution, atEndOfDay) : null;
    },
    boosts: new Map(Object.entries(options.boosts ?? {})),
    numericFields: new Map(Object.entries(options.numericFields ?? {})),
    splitOnWhitespace: options.splitOnWhitespace ?? autoPhrases,
    autoPhrases,
    autoSynonymPhrases: options.autoGenerateMultiTermSynonymsPhraseQuery ?? false,
  };
}
