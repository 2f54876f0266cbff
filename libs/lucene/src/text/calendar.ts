// Java's GregorianCalendar, which is Julian before 15 October 1582. The year 0 is 1 BC.

export const DAY = 86_400_000;
const GREGORIAN_START = Date.UTC(1582, 9, 15);
const FOUR_JULIAN_YEARS = 1461 * DAY;
/** From 1901 to 2099 both calendars have a leap day every four years, and the Julian is this far behind. */
const JULIAN_LAG = 13 * DAY;

/** The start of a day in UTC. A month or a day beyond its range is carried over. NaN beyond JavaScript's dates. */
export function startOfDay(year: number, month: number, day: number): number {
  const months = year * 12 + month - 1;
  const days = (day - 1) * DAY;
  const gregorian = new Date(0).setUTCFullYear(0, months, 1) + days;
  if (!(gregorian < GREGORIAN_START)) return gregorian;
  const cycles = Math.floor(months / 48) - 500;
  return Date.UTC(2000, months - (cycles + 500) * 48) + cycles * FOUR_JULIAN_YEARS + JULIAN_LAG + days;
}

/** The year of the era, and the rest of the time in UTC as MMddHHmmssSSS. */
export function fieldsOf(time: number): { year: number; rest: string } {
  const isJulian = time < GREGORIAN_START;
  const cycles = isJulian ? Math.floor((time - Date.UTC(2000, 0)) / FOUR_JULIAN_YEARS) : 0;
  const date = new Date(isJulian ? time - cycles * FOUR_JULIAN_YEARS - JULIAN_LAG : time);
  const year = date.getUTCFullYear() + 4 * cycles;
  return { year: year > 0 ? year : 1 - year, rest: date.toISOString().slice(-19).replace(/\D/g, '') };
}

/** A time zone as java.util.TimeZone has it. */
export class Zone {
  readonly #format: Intl.DateTimeFormat;

  constructor(timeZone: string | undefined) {
    this.#format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  /** The instant at which clocks show `wallTime`. Of two it is the later, and a skipped time moves forward. */
  instantOf(wallTime: number): number {
    const late = wallTime - this.offsetAt(wallTime + DAY);
    return late + this.offsetAt(late) === wallTime ? late : wallTime - this.offsetAt(wallTime - DAY);
  }

  offsetAt(time: number): number {
    // Java has no history before 1900, and takes today's standard time.
    if (time < Date.UTC(1900, 0)) {
      const year = new Date().getUTCFullYear();
      return Math.min(this.offsetAt(Date.UTC(year, 0)), this.offsetAt(Date.UTC(year, 6)));
    }
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\W)(\d+):(\d+)(?::(\d+))?/.exec(this.#format.format(time)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }
}
