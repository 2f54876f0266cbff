// The faults of JavaCC that jjlab does not repeat, each with the way to take it out. docs/javacc.md has an example of each.
import {
  type Block,
  type Expansion,
  type Sequence,
  action,
  isInState,
  sequence,
  expansionsIn,
  type Grammar,
  literal,
  type Regex,
  type Rule,
  regexesIn,
  rulesOf,
  type Sample,
} from '../generate/model';
import { lineOfRule } from '../generate/print';
import type { Mismatch } from './compare';
import type { Answer, Patch } from '../javacc/protocol';

export interface KnownFault {
  name: string;
  /** Mend the Java. Without `applies`, they are always made, and match only where the fault is. */
  patches?: Patch[];
  /** Whether the fault's cause is present. */
  applies?(sample: Sample, seen: { answer: Answer; mismatches: Mismatch[] }): boolean;
  /** The mismatches in diagnostics that it can cause. While there is another, it is not tried. */
  diagnostics?: string[];
  /** Says the same in a way that JavaCC gets right, and keeps the lines. */
  rewrite?(grammar: Grammar): void;
  /** For a fault that cannot be taken out: whether it is the cause of this one mismatch. */
  explains?(mismatch: Mismatch, grammar: Grammar): boolean;
}

const regexesOf = (grammar: Grammar): Regex[] => rulesOf(grammar).flatMap(({ regex }) => regexesIn(regex));
const expansionsOf = ({ productions }: Grammar): Expansion[] =>
  productions.flatMap(({ body }) => expansionsIn(body));

function become<Part extends object = Regex>(part: NoInfer<Part>, other: NoInfer<Part>): void {
  for (const key of Object.keys(part)) Reflect.deleteProperty(part, key);
  Object.assign(part, other);
}

const met = (name: string): string => `oracle.Probe.met("${name}")`;
const inParser = (pattern: RegExp, replacement: string): Patch => ({
  file: 'parser',
  pattern: pattern.source,
  replacement,
});
const inTokenManager = (pattern: RegExp, replacement: string): Patch => ({
  file: 'tokenManager',
  pattern: pattern.source,
  replacement,
});

const ignoresCase = ({ options, blocks }: Grammar): boolean =>
  options.includes('IGNORE_CASE = true') || blocks.some((it) => it.ignoreCase);

function sharesState(one: Block, other: Block): boolean {
  return (one.states ?? ['DEFAULT']).some((state) => state === '*' || isInState(other, state));
}

/** A copy with each reference written out. */
function inlined(regex: Regex, grammar: Grammar): Regex {
  if ('parts' in regex) return { ...regex, parts: regex.parts.map((it) => inlined(it, grammar)) };
  if ('body' in regex) return { ...regex, body: inlined(regex.body, grammar) };
  const named = regex.type === 'reference' && rulesOf(grammar).find(({ label }) => label === regex.name);
  return named ? inlined(named.regex, grammar) : structuredClone(regex);
}

/** Each letter of a range whose other case is one character, and has this letter for its other case. */
function lettersIn(range: string): string[] {
  const [low, high] = [range.charCodeAt(0), range.charCodeAt(1)];
  const others = (char: string): string[] =>
    [char.toLowerCase(), char.toUpperCase()].filter((it) => it !== char);
  const isInRange = (char: string): boolean => range[0] <= char && char <= range[1];
  return Array.from({ length: high - low + 1 }, (_, index) => String.fromCharCode(low + index)).filter(
    (char) =>
      others(char).some((other) => other.length === 1 && !isInRange(other) && others(other).includes(char)),
  );
}

/** The sequences with a LOOKAHEAD that looks at tokens, and is not straight inside a choice, option or loop. */
function misplacedIn(grammar: Grammar): Sequence[] {
  const all = expansionsOf(grammar);
  const placed = new Set(
    all.flatMap((it) =>
      it.type === 'choice' && it.parts.length > 1 ? it.parts : it.type === 'repetition' ? [it.body] : [],
    ),
  );
  return all
    .filter((it) => it.type === 'sequence')
    .filter((it) => it.lookahead && !placed.has(it) && (it.lookahead.scanned ?? it.lookahead.amount));
}

/** The sequences in which JAVACODE follows a LOOKAHEAD that has no expansion. */
function guardedCodeIn(grammar: Grammar): Sequence[] {
  const isCode = (part: Expansion): boolean =>
    part.type === 'call' && grammar.productions.some(({ name, body }) => name === part.name && !body);
  return expansionsOf(grammar)
    .filter((it) => it.type === 'sequence')
    .filter((it) => it.lookahead && !it.lookahead.scanned && isCode(it.parts[0]));
}

function negatedAlternativesIn(grammar: Grammar): Regex[] {
  const alternatives = regexesOf(grammar).flatMap((it) => (it.type === 'union' ? it.parts : []));
  return alternatives.filter(
    (it) => inlined(it, grammar).type === 'list' && 'negated' in inlined(it, grammar),
  );
}

/** The rules that are a string which no production spells out. */
function stringRulesIn(grammar: Grammar): Rule[] {
  const spelled = expansionsOf(grammar).flatMap((it) =>
    it.type === 'terminal' && it.regex.type === 'string' ? [it.regex.text] : [],
  );
  return rulesOf(grammar).filter(
    ({ regex, isPrivate }) => regex.type === 'string' && !isPrivate && !spelled.includes(regex.text),
  );
}

/** `(r){1}` matches what `r` does, but JavaCC makes no special case of it. */
function wrap(regex: Regex): void {
  become(regex, { type: 'repeat', body: { ...regex }, min: 1, max: 1 });
}

/** Whether the input is cut into other tokens, and not merely into tokens with other images. */
function cutsDifferently({ aspect, javacc, jjlab }: Mismatch): boolean {
  const cuts = (lines: unknown): string =>
    (lines as string[]).map((line) => line.replace(/".*"/s, '')).join();
  return aspect === 'lexical error position' || (aspect === 'tokens' && cuts(javacc) !== cuts(jjlab));
}

export const KNOWN_FAULTS: KnownFault[] = [
  {
    name: 'dead-case',
    patches: [
      inParser(/break;\s*\}\{/, 'if ("" != null) break; } if ("" == null) {'),
      inParser(/(switch \([^{]*jj_nt[^{]*\) \{)\s*\{/, '$1 case -2: {'),
    ],
  },
  {
    name: 'eof-image',
    patches: [
      inTokenManager(
        /jjmatchedKind = 0;\s*jjmatchedPos = -1;\s*matchedToken = jjFillToken\(\);/,
        `$0 if (!matchedToken.image.isEmpty() && ${met('eof-image')}) matchedToken.image = "";`,
      ),
    ],
  },
  {
    name: 'empty-after-more',
    patches: [
      inTokenManager(/public class SampleTokenManager[^{]*\{/, '$0 static boolean isAfterMore;'),
      inTokenManager(/EOFLoop :\s*for \(;;\)\s*\{/, '$0 isAfterMore = false;'),
      inTokenManager(/curPos = 0;\s*jjmatchedKind = 0x7fffffff;/, '$0 isAfterMore = true;'),
      inTokenManager(
        /if \(jjmatchedPos < 0\)(?=\s*\{\s*if \(image == null\))/,
        `if (jjmatchedPos < 0 && !(isAfterMore && ${met('empty-after-more')}))`,
      ),
    ],
  },
  {
    name: 'rescan',
    patches: [
      inParser(
        /jj_lookingAhead = true;(?=[\s\S]*boolean jj_rescan)/,
        `if (jj_rescan && ${met('rescan')}) throw jj_ls; $0`,
      ),
    ],
  },
  {
    name: 'zero-count',
    applies: ({ grammar }) => regexesOf(grammar).some((it) => it.type === 'repeat' && it.max === 0),
    rewrite(grammar) {
      for (const it of regexesOf(grammar))
        if (it.type === 'repeat' && it.max === 0)
          become(it, { type: 'repeat', body: literal(''), min: 0, max: 1 });
    },
  },
  {
    name: 'lookahead-before-javacode',
    applies: ({ grammar }, { answer: { log } }) =>
      log.includes('Crash: java.lang.StackOverflowError') && guardedCodeIn(grammar).length > 0,
    rewrite(grammar) {
      for (const it of guardedCodeIn(grammar))
        it.lookahead = { amount: 0, ...it.lookahead, scanned: sequence(sequence(action())) };
    },
  },
  {
    name: 'deep-ambiguity-check',
    applies: (_, { answer: { log } }) =>
      /Crash: java.lang.StackOverflowError\s+org.javacc.parser.LookaheadWalk/.test(log),
    rewrite(grammar) {
      grammar.options = [
        ...grammar.options.filter((it) => !it.includes('AMBIGUITY_CHECK')),
        'CHOICE_AMBIGUITY_CHECK = 1',
      ];
    },
  },
  {
    name: 'loop-without-exit',
    applies: (_, { answer: { javacErrors = [] } }) =>
      javacErrors.some((it) => it.includes('unreachable statement')),
    patches: [inParser(/(label_\d+):\s*while \(true\) \{/, '$0 if ("" == null) break $1;')],
  },
  {
    name: 'unwarned-in-mixed-state',
    explains: ({ aspect, diagnostic }, grammar) =>
      aspect === 'extra unmatchable-token' &&
      grammar.blocks.some(
        (block) =>
          block.rules.some(
            (rule) =>
              rule.regex.type === 'string' && diagnostic === `unmatchable-token ${lineOfRule(grammar, rule)}`,
          ) &&
          grammar.blocks.some((other) => other.ignoreCase !== block.ignoreCase && sharesState(block, other)),
      ),
  },
  {
    name: 'unwarned-javacode',
    explains: ({ aspect, message = '' }) =>
      aspect === 'extra unreachable-alternative' && message.includes('starts with JAVACODE'),
  },
  {
    name: 'void-unit',
    applies: ({ grammar }) => expansionsOf(grammar).some((it) => it.type === 'node' && it.node === 'void'),
    rewrite(grammar) {
      for (const it of expansionsOf(grammar))
        if (it.type === 'node' && it.node === 'void') become<Expansion>(it, sequence(it.body));
    },
  },
  {
    name: 'misplaced-lookahead',
    diagnostics: ['missing choice-conflict'],
    applies: ({ grammar }) => misplacedIn(grammar).length > 0,
    rewrite(grammar) {
      for (const it of misplacedIn(grammar))
        it.lookahead = it.lookahead?.condition ? { condition: it.lookahead.condition } : undefined;
    },
  },
  {
    name: 'string-after-more',
    applies: ({ grammar: { blocks } }) =>
      blocks.some(({ role }) => role === 'MORE') && blocks.some(({ states }) => states),
    patches: [
      inTokenManager(/\(im == null\)/, '(im == null || isAfterMore)'),
      inTokenManager(
        /image.append\(jjstrLiteralImages\[\d+\]\);/,
        'if (isAfterMore) image.append(input_stream.GetSuffix(jjimageLen + jjmatchedPos + 1)); else $0',
      ),
    ],
  },
  {
    name: 'prefix-beside-empty',
    applies: ({ grammar }) =>
      regexesOf(grammar).some(
        (it) => (it.type === 'repeat' && it.min === 0) || (it.type === 'string' && !it.text),
      ),
    patches: [inTokenManager(/if \(jjmatchedPos == 0\)/, 'if (jjmatchedPos <= 0)')],
  },
  {
    name: 'no-unicode-input',
    applies: ({ grammar, inputs }) =>
      !grammar.options.includes('UNICODE_INPUT = true') && inputs.some((it) => /[\u0100-\uffff]/.test(it)),
    rewrite: ({ options }) => void options.push('UNICODE_INPUT = true'),
  },
  {
    name: 'shared-list',
    applies: ({ grammar }) =>
      grammar.blocks.some((it) => it.ignoreCase) &&
      regexesOf(grammar).some(({ type }) => type === 'reference'),
    rewrite(grammar) {
      for (const rule of rulesOf(grammar)) rule.regex = inlined(rule.regex, grammar);
    },
  },
  {
    name: 'unfolded-range',
    applies: ({ grammar }) =>
      ignoresCase(grammar) &&
      regexesOf(grammar).some((it) => it.type === 'list' && it.entries.some((entry) => entry.length > 1)),
    rewrite(grammar) {
      for (const it of regexesOf(grammar))
        if (it.type === 'list')
          it.entries.push(...it.entries.filter((entry) => entry.length > 1).flatMap(lettersIn));
    },
  },
  {
    name: 'negated-list-in-choice',
    applies: ({ grammar }) => ignoresCase(grammar) && negatedAlternativesIn(grammar).length > 0,
    rewrite: (grammar) => negatedAlternativesIn(grammar).forEach(wrap),
  },
  {
    name: 'lost-move',
    applies: ({ grammar }, { mismatches }) =>
      mismatches.some(cutsDifferently) && stringRulesIn(grammar).length > 0,
    rewrite: (grammar) => stringRulesIn(grammar).forEach(({ regex }) => wrap(regex)),
  },
];
