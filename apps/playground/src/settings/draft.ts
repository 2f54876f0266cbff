// The settings as they are typed. A draft can hold what settings cannot, such as a row without a name or a name
// that is there twice. Such a row stays in sight with its fault, and is left out of the settings.
import type { Settings, SettingValue } from '@jjlab/model';
import { withoutSpaces } from '@jjlab/project';

export interface Row {
  /** Unused for an argument. */
  name: string;
  value: string;
}

export type Section = 'arguments' | 'fields' | 'answers' | 'options';
export type Draft = Record<Section, Row[]>;

/** A value that is written as JSON writes it is itself. Any other text is Java, so `1.0` stays a double. */
export function readValue(text: string): SettingValue {
  const trimmed = text.trim();
  try {
    const value = JSON.parse(trimmed) as SettingValue;
    if ((typeof value !== 'object' || value === null) && JSON.stringify(value) === trimmed) return value;
  } catch {
    // It is no JSON.
  }
  return { java: trimmed };
}

export function isJava(value: SettingValue): value is { java: string } {
  return typeof value === 'object' && value !== null;
}

function writeValue(value: SettingValue): string {
  return isJava(value) ? value.java : JSON.stringify(value);
}

/** An option's string needs no quotes. */
function readOption(text: string): string | number | boolean {
  const value = readValue(text);
  return isJava(value) ? value.java : (value ?? 'null');
}

function rowsOf(values: Record<string, SettingValue> = {}): Row[] {
  return Object.entries(values).map(([name, value]) => ({ name, value: writeValue(value) }));
}

export function draftOf(settings: Settings = {}): Draft {
  return {
    arguments: (settings.arguments ?? []).map((value) => ({ name: '', value: writeValue(value) })),
    fields: rowsOf(settings.fields),
    answers: rowsOf(settings.answers),
    options: rowsOf(settings.options),
  };
}

export function identityOf(section: Section, name: string): string {
  return section === 'options' ? name.trim().toUpperCase() : withoutSpaces(name).replace(/\(\)$/, '');
}

/** For each row, why it is left out of the settings, if it is. */
export function faultsOf(section: Section, rows: Row[]): (string | undefined)[] {
  if (section === 'arguments') {
    const gap = rows.findIndex(({ value }) => value.trim() === '');
    return rows.map((_row, index) => {
      if (gap < 0 || index < gap) return undefined;
      return index === gap ? 'It needs a value.' : `It is not used until argument ${gap + 1} has a value.`;
    });
  }
  const taken = new Set<string>();
  return rows.map(({ name, value }) => {
    const identity = identityOf(section, name);
    if (identity === '') return 'It needs a name.';
    if (value.trim() === '') return 'It needs a value.';
    if (taken.has(identity)) return `${name.trim()} is set above already.`;
    taken.add(identity);
    return undefined;
  });
}

/** The settings with one section replaced by its usable rows. */
export function withRows(settings: Settings | undefined, section: Section, rows: Row[]): Settings {
  const faults = faultsOf(section, rows);
  const usable = rows.filter((_row, index) => faults[index] === undefined);
  const { [section]: _replaced, ...others } = settings ?? {};
  if (usable.length === 0) return others;
  if (section === 'arguments') return { ...others, arguments: usable.map(({ value }) => readValue(value)) };
  const read = section === 'options' ? readOption : readValue;
  return {
    ...others,
    [section]: Object.fromEntries(usable.map(({ name, value }) => [name.trim(), read(value)])),
  };
}

/** How many things the Settings tab holds. */
export function countSettings(settings: Settings = {}): number {
  const { arguments: values = [], fields, answers, options, lexicalState, stream, repeat } = settings;
  const keys = [fields, answers, options].flatMap((section) => Object.keys(section ?? {}));
  const { entry, main, inputFile, dialect } = settings;
  return (
    values.length +
    keys.length +
    [lexicalState, stream, repeat, entry, main, inputFile, dialect].filter(Boolean).length
  );
}
