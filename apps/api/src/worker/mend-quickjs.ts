// Where QuickJS differs from V8 in a way that a grammar can notice. This runs inside the guest.

/** QuickJS's wording of the commonest faults, and V8's, which the command line shows. */
const WORDINGS: [RegExp, string][] = [
  [/cannot read property '(.*)' of (null|undefined)$/, "Cannot read properties of $2 (reading '$1')"],
  [/cannot set property '(.*)' of (null|undefined)$/, "Cannot set properties of $2 (setting '$1')"],
  [/cannot (read|set) property of (null|undefined)$/, 'Cannot $1 properties of $2'],
  [/'([\w$]+)' is not defined$/, '$1 is not defined'],
  [/^BigInt division by zero$/, 'Division by zero'],
];

/** QuickJS drops the digits of a numeral after about this many, and so can round down what lies above a half. */
const KEPT_DIGITS = 36;

export function reworded<Fault extends { message: string }>(fault: Fault): Fault {
  return { ...fault, message: WORDINGS.reduce((text, [from, to]) => text.replace(from, to), fault.message) };
}

export function mendBuiltIns(): void {
  // Its own leaves some negative numbers negative.
  BigInt.asUintN = (bits, value) => value & ((1n << BigInt(bits)) - 1n);
  // All instances start from one image, and would draw the same numbers. The constants are Knuth's.
  let state = BigInt(Date.now());
  Math.random = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  };
  const rounding: ProxyHandler<(text?: unknown) => number> = {
    apply(convert, _self, args: [unknown?]) {
      const [text] = args;
      const rough = convert(...args);
      return typeof text === 'string' && text.length > KEPT_DIGITS ? roundedWell(text, rough) : rough;
    },
  };
  const parseFloat = new Proxy(Number.parseFloat as () => number, rounding);
  Object.assign(Number, { parseFloat });
  Object.assign(globalThis, { Number: new Proxy(Number, rounding), parseFloat });
}

/** Gives `rough` or the next double away from zero, by comparing the numeral with the point half way between them. */
function roundedWell(text: string, rough: number): number {
  const [, whole, fraction, exponent = '0'] = /^\s*[+-]?(\d*)\.?(\d*)(?:e([+-]?\d+))?/i.exec(text) ?? [];
  if (rough === 0 || !Number.isFinite(rough)) return rough;
  const double = Float64Array.of(Math.abs(rough));
  const bits = new BigUint64Array(double.buffer);
  const scale = bits[0] >> 52n;
  const mantissa = (bits[0] & (2n ** 52n - 1n)) + (scale > 0n ? 2n ** 52n : 0n);
  const twos = (scale > 0n ? scale : 1n) - 1076n;
  const tens = BigInt(exponent) - BigInt(fraction.length);
  const power = (base: bigint, times: bigint): bigint => (times > 0n ? base ** times : 1n);
  const value = BigInt(whole + fraction) * power(10n, tens) * power(2n, -twos);
  const half = (2n * mantissa + 1n) * power(2n, twos) * power(10n, -tens);
  if (value > half || (value === half && mantissa % 2n === 1n)) bits[0]++;
  return Math.sign(rough) * double[0];
}
