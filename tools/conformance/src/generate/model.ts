// A generated grammar. It shares no code with jjlab's own model, so that a fault there cannot hide itself.
// The shrinker may drop any item of a list and any optional property, and put a part in the place of its whole.

export type Regex =
  | { type: 'string'; text: string }
  /** An entry is one character, or the two ends of a range. */
  | { type: 'list'; negated?: true; entries: string[] }
  | { type: 'reference'; name: string }
  | { type: 'concatenation' | 'union'; parts: Regex[] }
  /** Without `max` there is no bound. */
  | { type: 'repeat'; body: Regex; min: number; max?: number };

export interface Rule {
  label?: string;
  isPrivate?: true;
  regex: Regex;
  /** Java statements. */
  code?: string[];
  next?: string;
}

export type Role = 'TOKEN' | 'SKIP' | 'MORE' | 'SPECIAL_TOKEN';

export interface Block {
  role: Role;
  /** `*` stands for all. */
  states?: string[];
  ignoreCase?: true;
  /** It is written after the productions. */
  isLate?: true;
  rules: Rule[];
}

export interface Lookahead {
  amount?: number;
  scanned?: Expansion;
  condition?: string;
}

export interface Sequence {
  type: 'sequence';
  lookahead?: Lookahead;
  parts: Expansion[];
}

export type Expansion =
  | { type: 'terminal'; regex: Regex; target?: string }
  | { type: 'call'; name: string; args: string; target?: string }
  | { type: 'action'; code: string[] }
  | Sequence
  | { type: 'choice'; parts: Expansion[] }
  | { type: 'repetition'; operator: '[]' | '?' | '*' | '+'; body: Expansion }
  | { type: 'try'; body: Expansion; handlers: string[] }
  | { type: 'node'; body: Expansion; node: string }
  /** Text that may be no JavaCC at all. */
  | { type: 'verbatim'; text: string };

export interface Production {
  name: string;
  returns: string;
  parameters: string;
  /** A JJTree annotation, without its `#`. */
  annotation?: string;
  throws?: boolean;
  /** The declarations; for JAVACODE, the whole body. */
  code?: string[];
  /** Null for JAVACODE. */
  body: Expansion | null;
}

export interface Grammar {
  jjtree?: true;
  /** As in `LOOKAHEAD = 2`. */
  options: string[];
  members: string[];
  tokenMembers: string[];
  blocks: Block[];
  /** The first is `Start`. */
  productions: Production[];
}

export interface Sample {
  grammar: Grammar;
  inputs: string[];
}

export const literal = (text: string): Regex => ({ type: 'string', text });
export const reference = (name: string): Regex => ({ type: 'reference', name });
export const list = (...entries: string[]): Regex => ({ type: 'list', entries });
export const except = (...entries: string[]): Regex => ({ type: 'list', negated: true, entries });
export const concatenation = (...parts: Regex[]): Regex => ({ type: 'concatenation', parts });
export const repeat = (body: Regex, min: number): Regex => ({ type: 'repeat', body, min });
export const terminal = (regex: Regex): Expansion => ({ type: 'terminal', regex });
export const sequence = (...parts: Expansion[]): Sequence => ({ type: 'sequence', parts });
export const choice = (...parts: Expansion[]): Expansion => ({ type: 'choice', parts });
export const action = (...code: string[]): Expansion => ({ type: 'action', code });
export const EOF = terminal(reference('EOF'));

export function rulesOf({ blocks }: Grammar): Rule[] {
  return blocks.flatMap(({ rules }) => rules);
}

export function isInState({ states = ['DEFAULT'] }: Block, state: string): boolean {
  return states.includes(state) || states.includes('*');
}

/** The expansion and all that it holds, lookaheads included. */
function expansionsIn(expansion: Expansion | null | undefined): Expansion[] {
  if (!expansion) return [];
  const parts = 'parts' in expansion ? expansion.parts : 'body' in expansion ? [expansion.body] : [];
  const scanned = expansion.type === 'sequence' ? expansion.lookahead?.scanned : undefined;
  return [expansion, ...[scanned, ...parts].flatMap(expansionsIn)];
}

export const expansionsOf = ({ productions }: Grammar): Expansion[] =>
  productions.flatMap(({ body }) => expansionsIn(body));

export function regexesIn(regex: Regex): Regex[] {
  const parts = 'parts' in regex ? regex.parts : 'body' in regex ? [regex.body] : [];
  return [regex, ...parts.flatMap(regexesIn)];
}
