import { isAfterReInit, type Mismatch } from '../compare/compare';
import {
  type Block,
  expansionsOf,
  type Grammar,
  isInState,
  literal,
  type Regex,
  regexesIn,
  type Rule,
  rulesOf,
} from '../generate/model';
import { lineOfRule } from '../generate/print';
import { become, inTokenManager, type KnownFault, met } from './known-fault';

const regexesOf = (grammar: Grammar): Regex[] => rulesOf(grammar).flatMap(({ regex }) => regexesIn(regex));

const mayBeEmpty = (it: Regex): boolean =>
  (it.type === 'repeat' && it.min === 0) || (it.type === 'string' && !it.text);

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

export const FAULTS_IN_TOKENS: KnownFault[] = [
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
    name: 'zero-count',
    applies: ({ grammar }) => regexesOf(grammar).some((it) => it.type === 'repeat' && it.max === 0),
    rewrite(grammar) {
      for (const it of regexesOf(grammar))
        if (it.type === 'repeat' && it.max === 0)
          become<Regex>(it, { type: 'repeat', body: literal(''), min: 0, max: 1 });
    },
  },
  {
    name: 'twin-strings',
    applies: ({ grammar }, { answer: { javacErrors = [] } }) =>
      ignoresCase(grammar) &&
      javacErrors.some((it) => /^SampleTokenManager.*(else if|duplicate case)/.test(it)),
    rewrite(grammar) {
      const texts = rulesOf(grammar).map(({ regex }) => regex.type === 'string' && regex.text.toUpperCase());
      const isTwin = (regex: Regex): boolean =>
        regex.type === 'string' && texts.filter((it) => it === regex.text.toUpperCase()).length > 1;
      for (const { regex } of stringRulesIn(grammar)) if (isTwin(regex)) wrap(regex);
    },
  },
  {
    name: 'unwarned-across-states',
    explains({ aspect, diagnostic, message = '' }, grammar) {
      const [, label] = /^<(\w+)> is a token of its own/.exec(message) ?? [];
      if (aspect !== 'extra unmatchable-token' || !label) return false;
      const isInvolved = (rule: Rule): boolean =>
        rule.label === label || diagnostic === `unmatchable-token ${lineOfRule(grammar, rule)}`;
      return grammar.blocks.some(
        ({ states = [], rules }) => (states.length > 1 || states[0] === '*') && rules.some(isInvolved),
      );
    },
  },
  {
    name: 'private-alternative',
    explains({ aspect, diagnostic, javacc }, grammar) {
      const warnings = String(javacc).matchAll(
        /Line (\d+), Column \d+: Regular Expression choice : (\w+) can never/g,
      );
      const isPrivate = (label: string): boolean =>
        rulesOf(grammar).some((it) => it.label === label && it.isPrivate);
      const here = [...warnings].filter(([, line]) => diagnostic === `unmatchable-token ${line}`);
      return (
        aspect === 'missing unmatchable-token' &&
        here.length > 0 &&
        here.every(([, , label]) => isPrivate(label))
      );
    },
  },
  {
    name: 'unwarned-in-mixed-state',
    explains({ aspect, diagnostic, message = '' }, grammar) {
      if (aspect !== 'extra unmatchable-token' || !message.includes('matches the same text')) return false;
      const isMeant = (rule: Rule): boolean =>
        diagnostic === `unmatchable-token ${lineOfRule(grammar, rule)}`;
      // A string that is in no block stands in a production.
      const block = grammar.blocks.find(({ rules }) => rules.some(isMeant)) ?? { role: 'TOKEN', rules: [] };
      return grammar.blocks.some(
        (other) => other.ignoreCase !== block.ignoreCase && sharesState(block, other),
      );
    },
  },
  {
    // The patch above takes for granted that MORE has gathered something.
    name: 'empty-after-more',
    applies: (_, { answer }) => answer.met?.includes('empty-after-more') ?? false,
    patches: [inTokenManager(/isAfterMore = true;/, 'isAfterMore |= jjmatchedPos >= 0;')],
  },
  {
    name: 'empty-token-position',
    applies: ({ grammar }) =>
      grammar.options.includes('JAVA_UNICODE_ESCAPE = true') && regexesOf(grammar).some(mayBeEmpty),
    patches: [
      inTokenManager(/static boolean isAfterMore;/, '$0 static int lastLine, lastColumn;'),
      inTokenManager(
        /isAfterMore = false;/,
        '$0 if (input_stream.bufpos < 0) { lastLine = 1; lastColumn = 0; } ' +
          'else if (input_stream.getEndLine() > 0) { lastLine = input_stream.getEndLine(); lastColumn = input_stream.getEndColumn(); }',
      ),
      inTokenManager(
        /beginLine = endLine = (input_stream.getEndLine\(\))/,
        'beginLine = endLine = $1 == 0 ? lastLine : $1',
      ),
      inTokenManager(/beginColumn = endColumn = /, '$0input_stream.getEndLine() == 0 ? lastColumn : '),
    ],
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
    applies: ({ grammar }) => regexesOf(grammar).some(mayBeEmpty),
    patches: [inTokenManager(/if \(jjmatchedPos == 0\)/, 'if (jjmatchedPos <= 0)')],
  },
  {
    name: 'no-unicode-input',
    diagnostics: ['extra unmatchable-token'],
    applies: ({ grammar, inputs }) =>
      !grammar.options.includes('UNICODE_INPUT = true') && inputs.some((it) => /[\u0100-\uffff]/.test(it)),
    rewrite: ({ options }) => void options.push('UNICODE_INPUT = true'),
  },
  {
    name: 'shared-list',
    diagnostics: ['missing empty-token'],
    applies({ grammar }) {
      const shared = regexesOf(grammar).flatMap((it) =>
        it.type === 'reference' && it.name !== 'EOF' ? [inlined(it, grammar)] : [],
      );
      const hasOwnCase = grammar.blocks.some((it) => it.ignoreCase);
      return shared.some((it) => hasOwnCase || (it.type === 'list' && it.entries.length === 0));
    },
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
    diagnostics: ['missing unmatchable-token'],
    applies: ({ grammar }) => ignoresCase(grammar) && negatedAlternativesIn(grammar).length > 0,
    rewrite: (grammar) => negatedAlternativesIn(grammar).forEach(wrap),
  },
  {
    name: 'confused-automaton',
    applies({ grammar }, { mismatches }) {
      // A SKIP or MORE that is cut wrongly shows only in what its action prints.
      const prints = grammar.blocks.some(
        ({ role, rules }) => (role === 'SKIP' || role === 'MORE') && rules.some(({ code }) => code),
      );
      return (
        mismatches.some((it) => cutsDifferently(it) || (prints && it.aspect === 'output')) &&
        stringRulesIn(grammar).length > 0
      );
    },
    rewrite: (grammar) => stringRulesIn(grammar).forEach(({ regex }) => wrap(regex)),
  },
  {
    name: 'empty-match-outlives-reinit',
    applies: (_, { mismatches }) => mismatches.some(isAfterReInit),
    patches: [
      inTokenManager(
        /jjbeenHere[\s\S]*curLexState = defaultLexState;/,
        '$0 java.util.Arrays.fill(jjbeenHere, false);',
      ),
    ],
  },
];
