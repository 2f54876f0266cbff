// Tables are written as strings of whole numbers. Each character carries five bits, lowest first:
// '#' to 'B' ends a number, and ']' to '|' says that more follows. None needs an escape in double quotes.
export const LAST_DIGIT_BASE = 35;
export const MORE_DIGIT_BASE = 93;

export function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  for (let i = 0, value = 0, shift = 0; i < packed.length; i++) {
    const char = packed.charCodeAt(i);
    if (char >= MORE_DIGIT_BASE) {
      value |= (char - MORE_DIGIT_BASE) << shift;
      shift += 5;
    } else {
      numbers.push(value | ((char - LAST_DIGIT_BASE) << shift));
      value = shift = 0;
    }
  }
  return numbers;
}

/** An ascending list is packed as the steps between its members. */
export function unpackAscending(packed: string): number[] {
  let last = 0;
  return unpackNumbers(packed).map((step) => (last += step));
}

/** For each token kind, the number (from 1) of the packed set that holds it, or else 0. */
export function branchTable(kindCount: number, ...sets: string[]): Uint16Array {
  const table = new Uint16Array(kindCount);
  sets.forEach((set, index) => unpackAscending(set).forEach((kind) => (table[kind] = index + 1)));
  return table;
}
