export { decodeLink, encodeLink, LinkError } from './link';
export { describeMisfits, grammarSourceSchema, settingsSchema } from './schema';
export { mergeSettings } from './settings';
export type { GrammarSource, Project, Settings } from './settings';
