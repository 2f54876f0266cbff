import type { Settings, SettingValue } from '@jjlab/model';

const WAYS_IN = ['start', 'entry', 'main'] as const;

/**
 * `base` with `override` laid over it. Options, fields and answers merge one by one, and lists are replaced whole.
 * Of `start`, `entry` and `main`, only the one that `override` gives stays.
 */
export function mergeSettings(base: Settings = {}, override: Settings = {}): Settings {
  const given = Object.entries(override).filter(([, value]) => value !== undefined);
  const merged: Settings = { ...base, ...Object.fromEntries(given) };
  if (base.options && override.options) {
    const options = [...Object.entries(base.options), ...Object.entries(override.options)];
    merged.options = Object.fromEntries(options.map(([name, value]) => [name.toUpperCase(), value]));
  }
  const [old, chosen] = [base, override].map((it) => WAYS_IN.find((way) => it[way] !== undefined));
  if (chosen) {
    for (const way of WAYS_IN) if (override[way] === undefined) delete merged[way];
    // Arguments belong to the way in that they were written for. Without one, that is any start production.
    const isSame = old ? base[old] === override[old] : chosen === 'start';
    if (!isSame && !override.arguments) delete merged.arguments;
    if (!isSame && old && override.inputFile === undefined) delete merged.inputFile;
  }
  if (base.fields && override.fields) merged.fields = mergeValues(base.fields, override.fields);
  if (base.answers && override.answers) merged.answers = mergeValues(base.answers, override.answers);
  return merged;
}

/** Two keys of `fields` or `answers` name the same thing if they are equal in this form. */
export function withoutSpaces(key: string): string {
  return key.replace(/("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|\s+/g, '$1');
}

/** A replaced entry keeps its place, since later fields may depend on it: `table`, then `table.strict`. */
function mergeValues(
  base: Record<string, SettingValue>,
  override: Record<string, SettingValue>,
): Record<string, SettingValue> {
  const entries = [...Object.entries(base), ...Object.entries(override)];
  return Object.fromEntries(new Map(entries.map((entry) => [withoutSpaces(entry[0]), entry])).values());
}
