import { LAST_DIGIT_BASE, MORE_DIGIT_BASE } from '@jjlab/runtime';

/** The runtime's `packing.ts` states the format. */
export function packNumbers(numbers: readonly number[]): string {
  let packed = '';
  for (let rest of numbers) {
    for (; rest > 31; rest >>>= 5) packed += String.fromCharCode(MORE_DIGIT_BASE + (rest & 31));
    packed += String.fromCharCode(LAST_DIGIT_BASE + rest);
  }
  return packed;
}

export function packAscending(numbers: readonly number[]): string {
  return packNumbers(numbers.map((number, index) => (index === 0 ? number : number - numbers[index - 1])));
}
