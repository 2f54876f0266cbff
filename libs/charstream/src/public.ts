// What the package exports as `jjlab/charstream`.
export { AbstractCharStream } from './abstract-char-stream';
export { BinaryCharStream } from './binary-char-stream';
export { ByteCharStream, type ByteStreamOptions, type LineEnd } from './byte-char-stream';
export type { ByteFile, ByteReader } from './bytes';
export type { CharStream, Provider, StreamOptions } from './char-stream';
export { JavaCharStream } from './java-char-stream';
export { OffsetCharStream, SimpleCharStream } from './simple-char-stream';
export { StringCharStream } from './string-char-stream';
