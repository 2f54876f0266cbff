export { placeInFiles, type FilePlace } from './file-place';
export { decodeLink, encodeLink, LinkError } from './link';
export { describeMisfits, grammarSourceSchema, settingsJsonSchema } from './schema';
export { mergeSettings, withoutSpaces } from './settings';
export type { GrammarSource, Project, Settings, SettingValue } from './settings';
export { parseSettings, SettingsError } from './settings-file';
