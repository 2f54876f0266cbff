import { expect, it } from 'vitest';
import { doubleText, floatText } from './jdk-numbers';

// The texts are what OpenJDK 17 prints.
it.each([
  [2 ** -126, '1.17549435E-38'],
  [2 ** -95, '2.5243549E-29'],
  [2 ** -149, '1.4E-45'],
  [2 ** -3, '0.125'],
  [-(2 ** 65), '-3.6893488E19'],
  [2 ** 66, '7.3786976E19'],
  [Math.fround(3.4028235e38), '3.4028235E38'],
])('prints the float %d as Java 17 does', (value, text) => expect(floatText(value)).toBe(text));

it.each([
  [2e23, '1.9999999999999998E23'],
  [4.159e21, '4.1590000000000003E21'],
  [1e22, '1.0E22'],
  [2 ** -1069, '1.58E-322'],
  [Number.MIN_VALUE, '4.9E-324'],
  [Number.MAX_VALUE, '1.7976931348623157E308'],
])('prints the double %d as Java 17 does', (value, text) => expect(doubleText(value)).toBe(text));
