// A case, and what jjlab/lucene answers to it, in the form in which Oracle.java gives Lucene's answer.
import {
  type AnalyzedToken,
  type Analyzer,
  ExtendableQueryParser,
  Extensions,
  ParseException,
  PrecedenceQueryParser,
  type Query,
  QueryParser,
  type QueryParserOptions,
  splitOnWhitespace,
  StandardQueryParser,
  type StandardQueryParserOptions,
  TermQuery,
} from '@jjlab/lucene';

export type Options = Omit<QueryParserOptions & StandardQueryParserOptions, 'analyzer' | 'normalizer'>;

export interface Case extends Options {
  parser: 'classic' | 'multiField' | 'extendable' | 'standard' | 'precedence' | 'escape' | 'extensionField';
  text: string;
  /** `keyword` keeps the text whole, and so shows which words were given to it together. */
  analyzer?: 'keyword' | 'rewriting';
  fields?: string[];
  delimiter?: string;
  /** The argument of toString. */
  omit?: string;
}

/** The query's text and its classes, or a refusal. Only for a syntax error does Lucene give a column. */
export type Answer = { text: string; shape?: string } | { refused: true; column?: number };

/** What the rewriting analyser makes of a word, as term/increment/length. Nothing leaves a gap. */
export const REWRITES: Record<string, string> = {
  the: '',
  of: '',
  fast: 'fast/1/1 quick/0/1',
  big: 'large/1/1 big/0/1 \ud83d\udc18/0/1 \uff22/0/1 big/0/1',
  'wi-fi': 'wi/1/1 fi/1/1',
  'rock-of-ages': 'rock/1/1 ages/2/1',
  tv: 'tv/1/1 telly/0/1 set/1/1',
  ny: 'new/1/1 ny/0/2 york/1/1',
  dns: 'dns/1/3 domain/0/1 name/1/1 system/1/1 service/0/1',
  usa: 'united/1/1 u/0/2 usa/0/4 states/1/3 s/1/1 a/1/1',
};

function rewriting(text: string): AnalyzedToken[] {
  const tokens: AnalyzedToken[] = [];
  let gap = 0;
  for (const word of splitOnWhitespace(text)) {
    const rewrite = Object.hasOwn(REWRITES, word) ? REWRITES[word] : null;
    if (rewrite === '') gap++;
    const parts =
      rewrite === null ? [[word, '1', '1']] : (rewrite.match(/\S+/g) ?? []).map((it) => it.split('/'));
    for (const [term, increment, length] of parts) {
      tokens.push({ term, positionIncrement: Number(increment) + gap, positionLength: Number(length) });
      gap = 0;
    }
  }
  return tokens;
}

const ANALYZERS: Record<NonNullable<Case['analyzer']>, Analyzer> = { keyword: (text) => [text], rewriting };

function shapeOf(query: Query): string {
  if (query.kind === 'boolean') return `(${query.clauses.map((clause) => shapeOf(clause.query)).join(' ')})`;
  if (query.kind === 'boost') return `${shapeOf(query.query)}^`;
  const name = query.constructor.name.replace('Query', '');
  return query.kind === 'fuzzy' ? name + query.prefixLength : name;
}

export function answerTo({ parser, text, analyzer, fields, delimiter, omit, ...given }: Case): Answer {
  const extensions = new Extensions(delimiter).add(
    'ext',
    (it) => new TermQuery(it.field, `<${it.rawQueryString}>`),
  );
  if (parser === 'escape') return { text: QueryParser.escape(text) };
  if (parser === 'extensionField') {
    const { field, key } = extensions.splitExtensionField('f', text);
    return {
      text: `${field} ${key} ${extensions.buildExtensionField('key', text)} ${extensions.escapeExtensionField(text)}`,
    };
  }
  const options = { locale: 'en-US', timeZone: 'UTC', ...given, analyzer: analyzer && ANALYZERS[analyzer] };
  const Parser = {
    classic: QueryParser,
    multiField: QueryParser,
    standard: StandardQueryParser,
    precedence: PrecedenceQueryParser,
  };
  const reader =
    parser === 'extendable'
      ? new ExtendableQueryParser('f', { ...options, extensions })
      : new Parser[parser](fields ?? 'f', options);
  try {
    const query = reader.parse(text);
    return { text: query.toString(omit), shape: shapeOf(query) };
  } catch (error) {
    if (!(error instanceof ParseException) || error.line < 1) throw error;
    return { refused: true, column: luceneColumnOf(error, text) };
  }
}

/**
 * Lucene's column is an offset. For a syntax error it is that of the token. For a lexical error it is the end of the
 * text that no token matches, where we give its start, and at the end of the input one more, or 0 on a new line.
 */
function luceneColumnOf({ currentToken, offset, length }: ParseException, text: string): number {
  if (currentToken) return offset;
  if (offset + length < text.length) return offset + length;
  return /[\r\n]$/.test(text) ? 0 : text.length + 1;
}

/** The cases to which jjlab/lucene gives another answer, shortest first. */
export function disagreements(answered: [Case, Answer][]): { case: Case; lucene: Answer; ours: Answer }[] {
  return answered
    .map(([it, lucene]) => ({ case: it, lucene, ours: answerTo(it) }))
    .filter(({ lucene, ours }) =>
      'refused' in lucene && lucene.column === undefined
        ? !('refused' in ours)
        : JSON.stringify(lucene) !== JSON.stringify(ours),
    )
    .sort((a, b) => a.case.text.length - b.case.text.length);
}
