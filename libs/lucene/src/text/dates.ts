import { DAY, fieldsOf, startOfDay, Zone } from './calendar';
import { convert, type NumberSymbols, numberSymbols, readNumber, withLatinDigits } from './numbers';

export type DateResolution = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond';

/** How many digits follow the year. */
export const RESOLUTION_DIGITS: Record<DateResolution, number> = {
  year: 0,
  month: 2,
  day: 4,
  hour: 6,
  minute: 8,
  second: 10,
  millisecond: 13,
};

/** Some way short of the end of JavaScript's dates. */
const MAX_TIME = 8e15;

/** Reads dates in a locale's short form, leniently as Java does, and writes them as Lucene's DateTools. */
export class DateReader {
  readonly #parts: Intl.DateTimeFormatPart[];
  readonly #symbols: NumberSymbols;
  readonly #zone: Zone;

  constructor(locale: string | undefined, timeZone: string | undefined) {
    this.#parts = new Intl.DateTimeFormat(locale, { dateStyle: 'short', calendar: 'gregory' }).formatToParts(
      0,
    );
    this.#symbols = numberSymbols(locale);
    this.#zone = new Zone(timeZone);
  }

  /** The term for the day's first millisecond, or its last. Null if the text does not start with a date. */
  termOf(text: string, resolution: DateResolution, atEndOfDay: boolean): string | null {
    const day = this.#read(withLatinDigits(text));
    if (day === null || !(Math.abs(day) < MAX_TIME)) return null;
    let time = this.#zone.instantOf(day);
    if (atEndOfDay) {
      // A zone can skip a whole day, so the end is that of the day on which the start fell.
      const start = Math.floor((time + this.#zone.offsetAt(time)) / DAY) * DAY;
      time = this.#zone.instantOf(start + DAY - 1);
    }
    const { year, rest } = fieldsOf(time);
    return String(year).padStart(4, '0') + rest.slice(0, RESOLUTION_DIGITS[resolution]);
  }

  #read(text: string): number | null {
    const fields: Record<string, number> = {};
    let rest = text;
    let lacksCentury = false;
    for (const { type, value } of this.#parts) {
      if (type === 'literal') {
        // Where newer forms have a narrow space, Java 17's have a plain one.
        if (!rest.startsWith(value.replaceAll('\u202f', ' '))) return null;
        rest = rest.slice(value.length);
        continue;
      }
      rest = rest.replace(/^[ \t]+/, '');
      const number = readNumber(rest, this.#symbols, true);
      if (!number) return null;
      if (type === 'year') lacksCentury = number.length === 2 && /^\d\d/.test(rest);
      fields[type] = Number(convert(number.value, 'int'));
      rest = rest.slice(number.length);
    }
    const { year, month, day } = fields;
    if (!lacksCentury) return startOfDay(year, month, day);
    // Two digits mean a year from 80 years ago to 20 years ahead.
    const earliest = new Date();
    earliest.setUTCFullYear(earliest.getUTCFullYear() - 80);
    const first = earliest.getUTCFullYear();
    const fullYear = first + ((year - (first % 100) + 100) % 100);
    const isTooEarly = fullYear === first && startOfDay(fullYear, month, day) < earliest.getTime();
    return startOfDay(isTooEarly ? fullYear + 100 : fullYear, month, day);
  }
}
