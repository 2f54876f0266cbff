// A grammar as it is written. Offsets count UTF-16 units in the file's text.

import type { Span } from '@jjlab/model';

export type { Span };

export interface Name extends Span {
  text: string;
}

/** Embedded code without its delimiters. `text` is the file's text from `start` to `end`, escapes and all. */
export interface Code extends Span {
  text: string;
}

export type OptionValue = string | number | boolean;

export interface OptionSetting {
  name: Name;
  value: OptionValue;
  valueSpan: Span;
}

export type CharRange = readonly [low: number, high: number];

export type Regex = Span &
  (
    | { type: 'string'; text: string }
    | { type: 'characters'; negated: boolean; ranges: CharRange[] }
    | { type: 'reference'; name: Name }
    | { type: 'sequence'; parts: Regex[] }
    | { type: 'choice'; parts: Regex[] }
    | { type: 'repeat'; body: Regex; min: number; max: number }
  );

export interface TokenDefinition extends Span {
  type: 'definition';
  label?: Name;
  isPrivate: boolean;
  regex: Regex;
}

/** A string, or anything in angle brackets. */
export type TokenPattern = TokenDefinition | (Span & ({ type: 'reference'; name: Name } | { type: 'eof' }));

export type TokenRole = 'TOKEN' | 'SKIP' | 'MORE' | 'SPECIAL_TOKEN';

export interface TokenRule extends Span {
  pattern: TokenPattern;
  action?: Code;
  nextState?: Name;
}

export interface TokenBlock extends Span {
  type: 'tokens';
  role: TokenRole;
  /** Empty for DEFAULT alone. */
  states: Name[] | 'all';
  ignoreCase: boolean;
  rules: TokenRule[];
}

export interface Lookahead extends Span {
  amount?: number;
  expansion?: Expansion;
  condition?: Code;
}

/** JJTree's `#Name`, `#Name(count or condition)` or `#Name(>count)`. */
export interface NodeAnnotation extends Span {
  name: Name;
  rule?: Code;
  isGreaterThan: boolean;
}

export interface Terminal extends Span {
  type: 'terminal';
  pattern: TokenPattern;
  target?: Code;
  /** In `text = <NAME>.image`, the field that is assigned in place of the token. */
  field?: Name;
}

export interface Call extends Span {
  type: 'call';
  name: Name;
  args: Code;
  target?: Code;
}

export interface Action extends Span {
  type: 'action';
  code: Code;
}

/** A LOOKAHEAD that stands where there is no choice. Only its condition counts. */
export interface Guard extends Span {
  type: 'guard';
  lookahead: Lookahead;
}

export interface Sequence extends Span {
  type: 'sequence';
  /** Only on an alternative, or on the body of an option or a loop. */
  lookahead?: Lookahead;
  units: Expansion[];
}

export interface Choice extends Span {
  type: 'choice';
  alternatives: Sequence[];
}

export interface Repetition extends Span {
  type: 'repetition';
  /** `[...]` is `?` too. */
  operator: '?' | '*' | '+';
  body: Expansion;
}

export interface CatchClause extends Span {
  parameter: Code;
  body: Code;
}

export interface Try extends Span {
  type: 'try';
  body: Expansion;
  catches: CatchClause[];
  finalizer?: Code;
}

export interface NodeScope extends Span {
  type: 'node';
  body: Expansion;
  annotation: NodeAnnotation;
}

export type Expansion = Terminal | Call | Action | Guard | Sequence | Choice | Repetition | Try | NodeScope;

export interface Production extends Span {
  type: 'production';
  name: Name;
  returnType: Code;
  parameters: Code;
  /** Whether it has a `throws` clause. */
  throws?: true;
  annotation?: NodeAnnotation;
  /** The declarations; for JAVACODE, the whole body. */
  code: Code;
  /** Absent for JAVACODE, and where the body could not be read. */
  expansion?: Expansion;
}

export type CodeLanguage = 'java' | 'typescript';

export interface Grammar {
  text: string;
  language: CodeLanguage;
  options: OptionSetting[];
  parserName?: Name;
  /** What stands between PARSER_BEGIN and PARSER_END. */
  parserCode?: Code;
  tokenManagerCode?: Code;
  items: (TokenBlock | Production)[];
  /** The JJTree annotations anywhere in the file. */
  annotations: NodeAnnotation[];
  /** Names that text skipped after a syntax error may define. */
  unreadNames: Set<string>;
}
