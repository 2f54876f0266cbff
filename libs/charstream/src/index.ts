export type { CharStream, Provider } from './char-stream';
export { LineIndex } from './line-index';
export { SourceText } from './source-text';
export { StringCharStream } from './string-char-stream';
export { UnescapedText } from './unicode-escapes';
