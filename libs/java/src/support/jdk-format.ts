/** A decimal without a sign, worth 0.`digits` × 10^`point`. The digits of zero are empty. */
interface DecimalDigits {
  digits: string;
  point: number;
}

function readDecimalDigits(text: string, keepsScale: boolean): DecimalDigits {
  const [mantissa, exponent = '0'] = text.split('E');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  const point = (digits.length || 1) - fraction.length + Number(exponent);
  return { digits, point: digits || keepsScale ? point : 1 };
}

function keepDigitsHalfUp({ digits, point }: DecimalDigits, count: number): DecimalDigits {
  if (count >= digits.length) return { digits, point };
  const kept = digits.slice(0, Math.max(count, 0));
  if (count < 0 || digits[count] < '5') return { digits: kept, point: kept ? point : 1 };
  const raised = String(BigInt(kept) + 1n);
  return { digits: raised, point: point + raised.length - kept.length };
}

function fixedNotation(number: DecimalDigits, decimals: number): string {
  const { digits, point } = keepDigitsHalfUp(number, number.point + decimals);
  const whole = Math.max(point, 1);
  const padded = ('0'.repeat(whole - point) + digits).padEnd(whole + decimals, '0');
  return padded.slice(0, whole) + (decimals > 0 ? `.${padded.slice(whole, whole + decimals)}` : '');
}

function scientificNotation(number: DecimalDigits, decimals: number): string {
  const { digits, point } = keepDigitsHalfUp(number, decimals + 1);
  const exponent = String(Math.abs(point - 1)).padStart(2, '0');
  return `${fixedNotation({ digits, point: 1 }, decimals)}e${point < 1 ? '-' : '+'}${exponent}`;
}

/** The conversions `f`, `e` and `g`. Java rounds the printed digits of a number, not its binary value. */
export function formatDecimal(
  unsigned: string,
  conversion: string,
  precision: number,
  isBig: boolean,
): string {
  const number = readDecimalDigits(unsigned, isBig && conversion !== 'f');
  if (conversion === 'f') return fixedNotation(number, precision);
  if (conversion === 'e') return scientificNotation(number, precision);
  const significant = Math.max(precision, 1);
  // A BigDecimal's notation is chosen before it is rounded.
  const rounded = isBig ? number : keepDigitsHalfUp(number, significant);
  const isScaledZero = isBig && !number.digits && number.point !== 1;
  const isModerate = !isScaledZero && rounded.point > -4 && rounded.point <= significant;
  return isModerate
    ? fixedNotation(rounded, significant - rounded.point)
    : scientificNotation(rounded, significant - 1);
}

export function groupThousands(number: string): string {
  return number.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}
