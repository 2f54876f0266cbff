import { isAfterReInit } from '../compare/compare';
import {
  action,
  type Expansion,
  expansionsOf,
  type Grammar,
  type Sequence,
  sequence,
} from '../generate/model';
import { become, inParser, type KnownFault, met } from './known-fault';

/** The sequences with a LOOKAHEAD that is not straight inside a choice, option or loop. */
function misplacedIn(grammar: Grammar): Sequence[] {
  const all = expansionsOf(grammar);
  const placed = new Set(
    all.flatMap((it) =>
      it.type === 'choice' && it.parts.length > 1 ? it.parts : it.type === 'repetition' ? [it.body] : [],
    ),
  );
  return all.filter((it) => it.type === 'sequence').filter((it) => it.lookahead && !placed.has(it));
}

/** The calls of JAVACODE, except those that borrow their first tokens from a LOOKAHEAD straight before them. */
function codeCallsIn(grammar: Grammar): Expansion[] {
  const all = expansionsOf(grammar);
  const borrowing = all.flatMap((it) =>
    it.type === 'sequence' && it.lookahead?.scanned ? [it.parts[0]] : [],
  );
  const isCode = (it: Expansion): boolean =>
    it.type === 'call' && grammar.productions.some(({ name, body }) => name === it.name && !body);
  return all.filter((it) => isCode(it) && !borrowing.includes(it));
}

export const FAULTS_IN_PRODUCTIONS: KnownFault[] = [
  {
    name: 'dead-case',
    patches: [
      inParser(/break;\s*\}\{/, 'if ("" != null) break; } if ("" == null) {'),
      inParser(/(switch \([^{]*jj_nt[^{]*\) \{)\s*\{/, '$1 case -2: {'),
    ],
  },
  {
    name: 'endless-message',
    // It can take minutes over listing again what is listed already.
    patches: [
      inParser(
        /if \(jj_rescan\) \{/,
        `if (jj_rescan && !(jj_expentries.size() > 2000 && ${met('endless-message')})) {`,
      ),
    ],
  },
  {
    name: 'lookahead-before-javacode',
    applies: ({ grammar }, { answer: { log } }) =>
      /StackOverflowError\s+org.javacc.parser.ParseEngine/.test(log) && codeCallsIn(grammar).length > 0,
    rewrite(grammar) {
      for (const it of codeCallsIn(grammar)) become<Expansion>(it, sequence(action(), { ...it }));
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
    name: 'no-nodes',
    applies: (_, { answer: { javacErrors = [] } }) =>
      javacErrors.some((it) => /^JJTSampleState.*class Node/s.test(it)),
    rewrite: ({ productions }) =>
      void productions.push({
        name: 'Unused',
        returns: 'void',
        parameters: '',
        annotation: 'N0',
        body: action(),
      }),
  },
  {
    name: 'unchecked-recursion',
    explains: ({ aspect, javacc, jjlab }, { options }) =>
      aspect.endsWith(' crash') &&
      options.includes('SANITY_CHECK = false') &&
      String(javacc).includes('StackOverflowError') &&
      (String(javacc).includes('ParseEngine') || String(jjlab).includes('recursive-token')),
  },
  {
    name: 'unwarned-javacode',
    explains: ({ aspect, message = '' }) =>
      aspect === 'extra unreachable-alternative' && message.includes('starts with JAVACODE'),
  },
  {
    name: 'misplaced-lookahead',
    diagnostics: ['missing choice-conflict'],
    applies: ({ grammar }) => misplacedIn(grammar).length > 0,
    rewrite(grammar) {
      for (const it of misplacedIn(grammar)) {
        it.parts.unshift({ ...sequence(action()), lookahead: { ...it.lookahead, amount: 0 } });
        delete it.lookahead;
      }
    },
  },
  {
    name: 'scan-outlives-reinit',
    applies: (_, { mismatches }) => mismatches.some(isAfterReInit),
    patches: [
      inParser(/void ReInit\([^)]*\) \{(?=[\s\S]*jj_lookingAhead \?)/, '$0 jj_lookingAhead = false;'),
    ],
  },
  {
    name: 'void-unit',
    applies: ({ grammar }) => expansionsOf(grammar).some((it) => it.type === 'node' && it.node === 'void'),
    rewrite(grammar) {
      for (const it of expansionsOf(grammar))
        if (it.type === 'node' && it.node === 'void') become<Expansion>(it, sequence(it.body));
    },
  },
];

/** jjlab runs scans again only for code that can see a ParseException. So this is taken out after all else. */
export const RESCAN: KnownFault = {
  name: 'rescan',
  applies: (_, { answer }) => answer.usesScanning === true,
  patches: [
    inParser(
      /jj_lookingAhead = true;(?=[\s\S]*boolean jj_rescan)/,
      `if (jj_rescan && ${met('rescan')}) throw jj_ls; $0`,
    ),
  ],
};
