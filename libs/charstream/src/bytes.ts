/** Hands out bytes in order, as `fs.readSync` does. */
export interface ByteReader {
  /** Fills the start of `buffer`, and gives the number of bytes: 0 at the end. */
  read(buffer: Uint8Array): number;
  close?(): void;
}

/** Bytes that can be read at any offset, such as an open file. */
export interface ByteFile {
  readonly length: number;
  /** Fills the start of `buffer` with the bytes from `offset` on, and gives their number. */
  readAt(buffer: Uint8Array, offset: number): number;
  close?(): void;
}

/** One character for each byte. */
export function latin1Of(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192) as unknown as number[]);
  return text;
}
