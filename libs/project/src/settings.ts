import type { Settings, SettingValue } from '@jjlab/model';

/**
 * `base` with `override` laid over it. Options, fields and answers merge one by one, and lists are replaced whole.
 */
export function mergeSettings(base: Settings = {}, override: Settings = {}): Settings {
  const given = Object.entries(override).filter(([, value]) => value !== undefined);
  const merged: Settings = { ...base, ...Object.fromEntries(given) };
  if (base.options && override.options) {
    const options = [...Object.entries(base.options), ...Object.entries(override.options)];
    merged.options = Object.fromEntries(options.map(([name, value]) => [name.toUpperCase(), value]));
  }
  // Arguments belong to the production that they were written for.
  if (base.start !== undefined && merged.start !== base.start && !override.arguments) delete merged.arguments;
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
