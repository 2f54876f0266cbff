export { inputBytes, inputDecoding } from './encoding';
export { FileError } from './file-error';
export { readFiles, type FileRole, type NamedText, type ReadFiles } from './from-files';
export { decodeLink, encodeLink, LinkError } from './link';
export { type ProjectFiles, withTexts } from './project-files';
export { readProject, readProjectWith, readSettings, settingsNameOf } from './read-source';
export { mergeSettings, withoutSpaces } from './settings';
export { parseSettings, parseSettingsFile, SettingsError } from './settings-file';
export { grammarFileName, projectFiles, projectName } from './to-files';
