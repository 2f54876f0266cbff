// Mistakes that are made on purpose. JavaCC says whether each is one.
import type { Dice } from './dice';
import {
  action,
  type Block,
  concatenation,
  type Expansion,
  expansionsOf,
  type Grammar,
  list,
  literal,
  reference,
  type Regex,
  type Rule,
  rulesOf,
  sequence,
  terminal,
} from './model';

const BAD_OPTIONS = [
  'NO_SUCH_OPTION = true',
  'LOOKAHEAD = true',
  'LOOKAHEAD = 0',
  'CACHE_TOKENS = 1',
  'STATIC = true',
  'IGNORE_CASE = "yes"',
];
const BAD_TEXT = [
  '(',
  ')',
  ']',
  '|',
  '*',
  '<',
  '"a',
  '( )',
  'P1',
  'LOOKAHEAD()',
  '<>',
  'try { "a" }',
  '{ int }',
  '[ "a" ]*',
];

export function addMistake(dice: Dice, grammar: Grammar): void {
  const { blocks, productions, options } = grammar;
  const sequences = expansionsOf(grammar).filter((it) => it.type === 'sequence');
  const insert = (unit: Expansion): void => {
    const { parts } = dice.pick(sequences);
    parts.splice(dice.below(parts.length + 1), 0, unit);
  };
  const declare = (rule: Rule, block: Partial<Block> = {}): void =>
    void blocks.splice(dice.below(blocks.length + 1), 0, {
      role: 'TOKEN',
      rules: [rule],
      ...(dice.percent(30) && { isLate: true }),
      ...block,
    });
  const callOf = (name: string): Expansion => ({ type: 'call', name, args: '' });
  const rule = dice.pick(rulesOf(grammar));
  const label = dice.pick(rulesOf(grammar).flatMap((it) => it.label ?? []));
  const production = dice.pick(productions.filter(({ body, parameters }) => body && !parameters));
  const use = (): Regex => (dice.percent(50) ? reference('NEW') : literal('new'));
  const operator = dice.pick(['[]', '?', '*', '+'] as const);

  dice.pick<() => unknown>([
    () => insert(callOf('Missing')),
    () => insert(terminal(reference('MISSING'))),
    () =>
      declare({
        label: 'NEW',
        regex: concatenation(literal('n'), reference(dice.pick(['MISSING', 'NEW', 'EOF']))),
      }),
    () => (rule.next = 'MISSING'),
    () => declare({ label: dice.pick([label, label, 'DEFAULT']), regex: literal('new') }),
    () => declare({ regex: rule.regex }, dice.percent(50) ? { ignoreCase: true } : {}),
    () =>
      declare(
        { regex: literal(dice.pick(['A', 'IF', 'a', 'Ab'])) },
        dice.percent(60) ? { ignoreCase: true } : {},
      ),
    () => declare({ label: 'NEW', regex: { type: 'union', parts: [reference(label), literal('new')] } }),
    () => declare({ regex: literal('new') }, { states: ['DEFAULT', 'DEFAULT'] }),
    () =>
      declare(
        { regex: reference('EOF'), code: [] },
        dice.pick([{}, { states: ['*'] }, { role: 'SKIP', states: ['*'] }]),
      ),
    () => declare({ regex: dice.pick([list(), list('za')]) }),
    () => (declare({ label: 'NEW', isPrivate: true, regex: literal('new') }), insert(terminal(use()))),
    () => (
      declare(
        { label: 'NEW', regex: literal('new') },
        { role: dice.pick(['SKIP', 'MORE', 'SPECIAL_TOKEN'] as const) },
      ),
      insert(terminal(use()))
    ),
    () =>
      declare({
        label: 'NEW',
        isPrivate: true,
        regex: literal('new'),
        ...(dice.percent(50) ? { code: ['seen++;'] } : { next: 'DEFAULT' }),
      }),
    () => productions.push({ ...production, body: sequence(terminal(literal('a'))) }),
    () => dice.pick(sequences).parts.unshift(callOf(production.name)),
    () =>
      (production.body = {
        type: 'choice',
        parts: dice.shuffled([
          sequence(callOf(production.name), terminal(literal('a'))),
          production.body ?? action(),
        ]),
      }),
    () =>
      insert({
        type: 'repetition',
        operator,
        body: dice.pick<Expansion>([
          action(),
          callOf(production.name),
          { type: 'repetition', operator: '*', body: terminal(literal('a')) },
        ]),
      }),
    () => options.push(dice.pick(BAD_OPTIONS)),
    () => insert({ type: 'verbatim', text: dice.pick(BAD_TEXT) }),
  ])();
}
