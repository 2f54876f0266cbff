import type { Place, Span } from './schemas/places';
import type { SettingPath } from './schemas/settings';
import type { GrammarSource, Project } from './schemas/sources';

/** The text of the file that a place names. */
export function textOf({ grammar, files = {}, settingsFile }: GrammarSource, file?: string): string {
  if (file === undefined) return grammar;
  if (file === settingsFile?.name) return settingsFile.text;
  return Object.hasOwn(files, file) ? files[file] : '';
}

/** For a place in a template, that in the grammar which was made of it. Any other stays as it is. */
export function inGrammar<At extends Place>(place: At): At {
  const { file: _, generated, ...rest } = place;
  return generated ? ({ ...rest, ...generated } as At) : place;
}

/** Where the settings file gives a setting. There is no such place if the value in force comes from elsewhere. */
export function findSetting(
  { settings, settingsFile }: GrammarSource,
  path: SettingPath,
): { name: string; text: string; span: Span } | undefined {
  // The names of options ignore case.
  const keyOf = (keys: SettingPath): string =>
    JSON.stringify(keys[0] === 'options' ? keys.map((it) => String(it).toUpperCase()) : keys);
  const entry = settingsFile?.entries.find((it) => keyOf(it.path) === keyOf(path));
  const inForce = path.reduce<unknown>((value, key) => (value as Record<string, unknown>)?.[key], settings);
  if (!settingsFile || entry?.json !== JSON.stringify(inForce) || !entry) return undefined;
  return { name: settingsFile.name, text: settingsFile.text, span: entry.span };
}

/** The part of a project that its parser is built from. Stored links depend on the order of the fields. */
export function sourcePartOf({
  grammar,
  fileName,
  settings,
  files,
  grammarOptions,
  resources,
}: Project): Project {
  return { grammar, fileName, settings, files, grammarOptions, resources };
}

/** Without any further field, since that would travel too. */
export function sharedPartOf(project: Project): Project {
  return { ...sourcePartOf(project), input: project.input, tests: project.tests };
}

/** What may be the qualified names of classes in some resources, each once. */
export function dottedNamesIn(texts: readonly string[]): string[] {
  return [...new Set(texts.flatMap((it) => it.match(/(?<![\w.])[a-zA-Z_]\w*(\.[a-zA-Z_]\w*)+/g) ?? []))];
}
