import abstractCharStream from './abstract-char-stream.ts?raw';
import binaryCharStream from './binary-char-stream.ts?raw';
import byteCharStream from './byte-char-stream.ts?raw';
import bytes from './bytes.ts?raw';
import charStream from './char-stream.ts?raw';
import javaCharStream from './java-char-stream.ts?raw';
import pieceDecoder from './piece-decoder.ts?raw';
import simpleCharStream from './simple-char-stream.ts?raw';
import sourceText from './source-text.ts?raw';
import stringCharStream from './string-char-stream.ts?raw';
import unicodeEscapes from './unicode-escapes.ts?raw';

/** The files that ship with a generated parser, each after those that it imports. */
export const CHARSTREAM_SOURCES: readonly string[] = [
  charStream,
  sourceText,
  abstractCharStream,
  simpleCharStream,
  stringCharStream,
  unicodeEscapes,
  javaCharStream,
  bytes,
  pieceDecoder,
  byteCharStream,
  binaryCharStream,
];
