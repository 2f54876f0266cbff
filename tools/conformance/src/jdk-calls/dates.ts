// Random patterns and texts for dates and messages. Some have a slip.
import type { Dice } from '../generate/dice';
import { slip, words } from './languages';

const DAY = 86_400_000;
/** Leap days, ends of years, and the changes of the clocks in Europe and America. */
const DAYS = words`2024-02-29 2023-01-31 2020-12-31 2021-01-03 1999-12-31 1970-01-01 2021-03-14 2021-03-28 2021-10-31 2021-11-07`;
const LEGACY_FIELDS = words`yyyy yy y MM M MMM MMMM dd d HH H hh h k K mm ss SSS S a E EEEE D F w W u G Z X XXX z`;
const MODERN_FIELDS = words`yyyy yy uuuu u MM M MMM MMMM dd d HH H hh h k K mm ss SSS S n a E EEEE D Q QQQ G Z X xxx XXX VV z O w YYYY e [HH] ppd`;
const COMMON_PATTERNS = [
  'yyyy-MM-dd',
  'dd/MM/yyyy',
  'yyyyMMdd',
  'HH:mm:ss',
  'h:mm a',
  'MMM d, yyyy',
  "yyyy-MM-dd'T'HH:mm:ssXXX",
  'yyyy-MM-dd HH:mm:ss.SSS',
];

export const ZONES = words`UTC UTC GMT GMT+02:00 Europe/Berlin America/New_York Australia/Sydney`;

export const millis = (dice: Dice): number =>
  (dice.percent(60) ? Date.parse(dice.pick(DAYS)) : dice.between(3_000, 22_000) * DAY) +
  dice.pick([0, dice.below(48) * 1_800_000, dice.below(DAY)]);

const pattern = (fields: string[]) => (dice: Dice) =>
  dice.percent(55)
    ? dice.pick(COMMON_PATTERNS)
    : slip(dice, dice.several(1, 4, () => dice.pick(fields)).join(dice.pick(['-', ' ', "'t'", ':'])), "'T.");

export const legacyPattern = pattern(LEGACY_FIELDS);
export const modernPattern = pattern(MODERN_FIELDS);

/** It is in the ISO form of the class, or fits one of the common patterns. */
export function dateText(dice: Dice, owner: string): string {
  const iso = new Date(millis(dice)).toISOString();
  const [year, month, day] = iso.slice(0, 10).split('-');
  const date = dice.percent(90)
    ? iso.slice(0, 10)
    : `${year}-${dice.pick(words`02-30 13-01 00-10 04-31 02-29`)}`;
  const time = dice.percent(95)
    ? iso.slice(11, dice.pick([16, 19, 19, 23]))
    : dice.pick(words`24:00:00 23:60:00`);
  const offset = dice.pick(words`Z Z +02:00 -05:30`);
  const amounts = (units: string): string =>
    [...units].map((unit) => (dice.percent(55) ? dice.pick(words`1 2 -3 15 0 100`) + unit : '')).join('');
  const forms: Record<string, string> = {
    LocalDate: date,
    'java.sql.Date': date,
    LocalTime: time,
    Time: time,
    LocalDateTime: `${date}T${time}`,
    Timestamp: `${date} ${time}`,
    Instant: `${date}T${time}${offset}`,
    OffsetDateTime: `${date}T${time}${offset}`,
    ZonedDateTime: `${date}T${time}${offset}${dice.pick(['', '[Europe/Berlin]'])}`,
    Year: year,
    YearMonth: date.slice(0, 7),
    Period: `P${amounts('YMWD')}`,
    Duration: `P${amounts('D')}T${amounts('HM')}${dice.pick(['', '1.5S', '-0.25S', '90S'])}`,
  };
  const others = [
    date,
    `${day}/${month}/${year}`,
    year + month + day,
    time,
    '3:07 PM',
    `Feb ${day}, ${year}`,
    forms.Instant,
    forms.Timestamp,
  ];
  return slip(dice, (dice.percent(60) && forms[owner]) || dice.pick(others), ' -:1x');
}

export function messagePattern(dice: Dice): string {
  const style = (): string =>
    dice.pick([
      ...['', '', '', ',number', ',number,integer', ', number, percent', ',number,#.0', ',number,currency'],
      ...[',date', ',time,short', ',date,yyyy', ',choice,0#none|1#one|1<{0} of them'],
    ]);
  const part = (): string =>
    dice.percent(60) ? `{${dice.pick('0012')}${style()}}` : dice.pick(['a', ' ', "''", "'{'", ', ']);
  return slip(dice, dice.several(1, 3, part).join(''), "{}',");
}

export const choicePattern = (dice: Dice): string =>
  slip(
    dice,
    dice.pick(['0#none|1#one|1<many', "-1#minus|0#it''s|2.5<'a|b'", '-\u221e<low|0\u2264high']),
    "|#<'",
  );
