export { isDirect } from './abstract-char-stream';
export { LineIndex } from './line-index';
export * from './public';
export type { SourceText } from './source-text';
export { UnescapedText } from './unicode-escapes';
