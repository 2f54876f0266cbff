// Named time zones, as far as the realm's `Intl` knows them. QuickJS has none.

type NameStyle = 'short' | 'long' | 'longOffset';

const zoneFormats = new Map<string, Intl.DateTimeFormat>();
const LATEST_DATE = 8e15;

export function hasZones(): boolean {
  return typeof Intl !== 'undefined';
}

export function localZone(): string {
  return (hasZones() && new Intl.DateTimeFormat().resolvedOptions().timeZone) || 'UTC';
}

function zoneFormat(timeZone: string, timeZoneName: NameStyle, locale: string): Intl.DateTimeFormat {
  const key = `${timeZone} ${timeZoneName} ${locale}`;
  const format = zoneFormats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  zoneFormats.set(key, format);
  return format;
}

/** `Intl` ignores letter case, and Java does not. */
export function isZone(id: string): boolean {
  try {
    const known = zoneFormat(id, 'longOffset', 'en-US').resolvedOptions().timeZone;
    return (
      known === id || (known.toLowerCase() !== id.toLowerCase() && /^[A-Z][^/]*(\/[A-Z][^/]*)*$/.test(id))
    );
  } catch {
    return false;
  }
}

export function zoneName(id: string, millis: number, style: NameStyle, locale: string): string {
  const parts = zoneFormat(id, style, locale).formatToParts(
    Math.max(-LATEST_DATE, Math.min(millis, LATEST_DATE)),
  );
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? id;
}

/** In seconds. */
export function zoneOffset(id: string, millis: number): number {
  const name = zoneName(id, millis, 'longOffset', 'en-US');
  const [hours = 0, minutes = 0, seconds = 0] = name.match(/\d+/g)?.map(Number) ?? [];
  const size = hours * 3600 + minutes * 60 + seconds;
  return name.includes('+') ? size : 0 - size;
}
