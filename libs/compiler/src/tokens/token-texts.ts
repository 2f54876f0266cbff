import type { Regex } from '@jjlab/grammar';
import { charSetOf, complement } from './char-set';
import { PLAIN_CHARACTERS } from './token-matcher';
import type { TokenTable } from './token-table';

type Characters = Regex & { type: 'characters' };

/** Decides what a regular expression leaves open. */
export interface TextChoices {
  part(count: number): number;
  turns(min: number, max: number): number;
  /** `plain` is never empty. `edges` holds the first and the last character of each range. */
  character(plain: string, edges: string): string;
}

const FIRST_CHOICES: TextChoices = { part: () => 0, turns: (min) => min, character: (plain) => plain[0] };

const known = new WeakMap<Characters, [plain: string, edges: string]>();

function charactersOf(list: Characters): [plain: string, edges: string] {
  let found = known.get(list);
  if (found) return found;
  const set = list.negated ? complement(charSetOf(list.ranges)) : charSetOf(list.ranges);
  const holds = (char: string): boolean =>
    set.some(([low, high]) => low <= char.charCodeAt(0) && char.charCodeAt(0) <= high);
  const edges = set.map((range) => String.fromCharCode(...range)).join('');
  known.set(list, (found = [[...PLAIN_CHARACTERS].filter(holds).join('') || edges || '\0', edges]));
  return found;
}

/** A text that the expression matches. Another token may still win on it. */
export function textOfRegex(regex: Regex, tokens: TokenTable, choices: TextChoices = FIRST_CHOICES): string {
  const textOf = (part: Regex): string => textOfRegex(part, tokens, choices);
  switch (regex.type) {
    case 'string':
      return regex.text;
    case 'characters':
      return choices.character(...charactersOf(regex));
    case 'reference': {
      const referred = tokens.labels.get(regex.name.text)?.regex;
      return referred ? textOf(referred) : '';
    }
    case 'sequence':
      return regex.parts.map(textOf).join('');
    case 'choice':
      return textOf(regex.parts[choices.part(regex.parts.length)]);
    case 'repeat':
      return Array.from({ length: choices.turns(regex.min, regex.max) }, () => textOf(regex.body)).join('');
  }
}
