// What the package exports as `jjlab/charstream`.
export type { CharStream, Provider } from './char-stream';
export { StringCharStream } from './string-char-stream';
