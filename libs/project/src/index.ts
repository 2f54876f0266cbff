export { inputBytes, inputDecoding } from './encoding';
export { placeInFiles, type FilePlace } from './file-place';
export { readFiles, type FileRole, type NamedText, type ReadFiles } from './from-files';
export { decodeLink, encodeLink, LinkError } from './link';
export { describeMisfits, grammarSourceSchema, projectSchema, settingsJsonSchema } from './schema';
export { mergeSettings, withoutSpaces } from './settings';
export type { GrammarSource, Project, Settings, SettingValue } from './settings';
export { parseSettings, SettingsError } from './settings-file';
export { grammarFileName, projectFiles, projectName } from './to-files';
