/** Part of a Java array, whose bytes are signed. */
export function bytesOut(source: readonly number[], offset: number, count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let i = 0; i < count; i++) bytes[i] = source[offset + i];
  return bytes;
}

/** Copies into a Java array, and gives the count, or -1 if there is nothing. */
export function bytesIn(bytes: Uint8Array, target: number[], offset: number): number {
  for (let i = 0; i < bytes.length; i++) target[offset + i] = (bytes[i] << 24) >> 24;
  return bytes.length || -1;
}

/** Each character is a byte. */
export function bytesOfBinary(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
