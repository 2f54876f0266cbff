export { decodeLink, encodeLink, LinkError } from './link';
export { describeMisfits, grammarSourceSchema, settingsJsonSchema } from './schema';
export { mergeSettings } from './settings';
export type { GrammarSource, Project, Settings } from './settings';
export { parseSettings, SettingsError } from './settings-file';
