import charStream from './char-stream.ts?raw';
import lineIndex from './line-index.ts?raw';
import sourceText from './source-text.ts?raw';
import stringCharStream from './string-char-stream.ts?raw';
import unicodeEscapes from './unicode-escapes.ts?raw';

/** The files that ship with a generated parser, each after those that it imports. */
export const CHARSTREAM_SOURCES: readonly string[] = [
  charStream,
  lineIndex,
  unicodeEscapes,
  sourceText,
  stringCharStream,
];
