import type { Case } from './cases';
import { DATE_FORMS, QueryWriter } from './query-writer';
import { Random } from './random';

type Setup = Omit<Case, 'text'>;

const PARSERS = [
  'classic',
  'classic',
  'classic',
  'multiField',
  'extendable',
  'standard',
  'standard',
  'precedence',
] as const;
const RESOLUTIONS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'] as const;
const ZONES = [
  'UTC',
  'America/New_York',
  'Europe/Berlin',
  'Asia/Kolkata',
  'America/Sao_Paulo',
  'Australia/Sydney',
];

function setupOf(random: Random): Setup {
  const parser = random.pick(PARSERS);
  const isStandard = parser === 'standard' || parser === 'precedence';
  const setup: Setup = { parser };
  const sometimes = <Name extends keyof Setup>(
    percent: number,
    name: Name,
    choices: readonly Setup[Name][],
  ): void => {
    if (random.chance(percent)) setup[name] = random.pick(choices);
  };
  sometimes(parser === 'multiField' ? 100 : isStandard ? 30 : 0, 'fields', [
    ['title', 'body'],
    ['title'],
    ['f', 'title', 'date'],
  ]);
  sometimes(parser === 'multiField' ? 50 : isStandard ? 25 : 0, 'boosts', [
    { title: 2 },
    { title: 0.1, body: 1, f: 1e7 },
  ]);
  sometimes(parser === 'extendable' ? 50 : 0, 'delimiter', ['-', '#']);
  if (random.chance(30)) return setup;
  sometimes(65, 'analyzer', ['rewriting', 'rewriting', 'rewriting', 'keyword']);
  sometimes(50, 'allowLeadingWildcard', [true]);
  sometimes(25, 'lowercaseExpandedTerms', [true]);
  sometimes(25, 'phraseSlop', [1, 3]);
  sometimes(20, 'fuzzyMinSim', [0, 0.5, 0.7, 1, 1.5]);
  sometimes(15, 'fuzzyPrefixLength', [1, 3]);
  sometimes(20, 'enablePositionIncrements', [false]);
  sometimes(10, 'maxClauseCount', [1, 2, 3, 5]);
  sometimes(10, 'omit', ['f', 'title']);
  sometimes(12, 'dateResolution', RESOLUTIONS);
  sometimes(10, 'dateResolutions', [{ date: 'day' }, { f: 'millisecond', title: 'month' }]);
  if (isStandard) {
    sometimes(25, 'numericFields', [
      { i: 'int', l: 'long', x: 'float', d: 'double' },
      { title: 'int', d: 'double' },
    ]);
  } else {
    sometimes(30, 'splitOnWhitespace', [true]);
    sometimes(setup.splitOnWhitespace ? 50 : 0, 'autoGeneratePhraseQueries', [true]);
    sometimes(20, 'autoGenerateMultiTermSynonymsPhraseQuery', [true]);
  }
  if (setup.dateResolution ?? setup.dateResolutions ?? setup.numericFields) {
    sometimes(60, 'locale', Object.keys(DATE_FORMS));
    sometimes(60, 'timeZone', ZONES);
  }
  return setup;
}

/** `count` texts with their options. Each query is a case under both default operators. */
export function generateCases(seed: number, count: number): Case[] {
  const random = new Random(seed);
  return Array.from({ length: count }).flatMap((): Case[] => {
    const setup = setupOf(random);
    const writer = new QueryWriter(random, setup);
    const kind = random.below(100);
    if (kind < 1) return [{ parser: 'escape', text: writer.noise() }];
    if (kind < 2)
      return [{ parser: 'extensionField', delimiter: random.pick([':', '-']), text: writer.noise() }];
    const text = kind < 72 ? writer.query() : kind < 92 ? writer.brokenQuery() : writer.noise();
    return [
      { ...setup, text },
      { ...setup, defaultOperator: 'AND', text },
    ];
  });
}
